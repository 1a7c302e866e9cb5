import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchOptions } from '../../../test/support/arbitraries';
import { bruteTravel, QUARTERS } from '../../../test/support/brute-travel';
import { cityOf, roadsOf, scenarioOf } from '../../../test/support/roads';
import { GOAL_NAMES } from '../goals';
import { straightDistance } from '../network/geometry';
import { Planner } from '../plan/planner';
import { seededRandom } from '../random';

const SIDE = 4;
const STREET = { kind: 'residential' };
const WAYS = [
  STREET,
  STREET,
  { ...STREET, speed: 33 },
  { ...STREET, closed: true },
  { ...STREET, closed: true },
  { kind: 'primary' },
  { kind: 'motorway' },
  { kind: 'pedestrian' },
  { kind: 'steps' },
];
const hasDoors = ({ kind }) => kind !== 'motorway' && kind !== 'steps';

/** A grid of blocks of 550 m, whose roads wind by chance, so that no two routes tie. */
function townOf(seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const nodes = Array.from({ length: SIDE * SIDE }, (_, at) => [
    (at % SIDE) / 200,
    Math.floor(at / SIDE) / 200,
  ]);
  const pairs = nodes.flatMap((_, at) => [
    ...(at % SIDE < SIDE - 1 ? [[at, at + 1]] : []),
    ...(at + SIDE < nodes.length ? [[at + SIDE, at]] : []),
  ]);
  const roads = pairs.map(([a, b], at) => [
    a,
    b,
    560 + 400 * random(),
    { name: `Road ${at}`, ...(at === 0 ? STREET : pick(WAYS)) },
  ]);
  const pavements = [0, 5, 6, 9]
    .filter(() => random() < 0.5)
    .map((at) => [
      at,
      at + SIDE + 1,
      straightDistance(true, ...nodes[at], ...nodes[at + SIDE + 1]),
    ]);
  const [from, to] = [0, 1].map((end) => Int32Array.from(pavements, (ends) => ends[end]));
  const footways = { from, to, square: new Int32Array(from.length) };
  const doors = [...roads.keys()].filter((road) => hasDoors(roads[road][3]));
  // Two approaches can meet exactly halfway, and a door there would belong to either.
  const points = Array.from({ length: 6 }, () => [pick(doors), pick([1, 3])]);
  const places = points.map(([road, quarter], at) => [
    `p${at}`,
    {
      edge: `${road}`,
      offset: (roads[road][2] * quarter) / 4,
      category: at === 0 ? 'School' : 'Shop',
    },
  ]);
  const city = cityOf(
    roadsOf(nodes, roads, { geographic: true, footways }),
    Object.fromEntries(places),
    { leafSize: 3 },
  );
  return { nodes, roads, pavements, doors, points, city };
}

const modes = fc.record({
  travel: fc.constantFrom('walk', 'drive'),
  traffic: fc.constantFrom(1, 1.5),
});
const towns = fc.nat().map(townOf);

test('every trip takes the minutes of a brute force, and its route is as long', () => {
  const seen = { joined: 0, apart: 0, walked: 0 };
  fc.assert(
    fc.property(towns, modes, (town, mode) => {
      const brute = bruteTravel(town, mode);
      const planner = new Planner(town.city);
      town.points.forEach((start, a) => {
        if (!brute.isReached(start)) return;
        const plan = planner.solve(scenarioOf({ [`p${a}`]: 1 }, mode));
        const { places } = plan.solution;
        town.points.forEach((end, b) => {
          const [route, minutes] = [
            plan.route(`p${b}`, places[0].position),
            brute.minutes(start, end),
          ];
          if (minutes === Infinity) expect(route).toBeNull();
          else expect(route.distance).toBeCloseTo(minutes, 4);
          seen[route ? 'joined' : 'apart']++;
          if (route?.walked > 0) seen.walked++;
          const line = route?.stages.flatMap((stage) => stage.line) ?? [];
          if (line.length > 0) expect(line[0][0]).toBeCloseTo(town.city.places[b].x, 6);
          if (line.length > 0) expect(line.at(-1)[1]).toBeCloseTo(town.city.places[a].y, 6);
        });
      });
    }),
    { numRuns: 150 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

const RULES = [
  [],
  [{ kind: 'away', category: 'School', distance: 700 }],
  [{ kind: 'within', category: 'School', distance: 900 }],
];
const WEIGHTS = [3, 5, 2, 4, -2, -1];

function scoreAt(point, { goal, reach = Infinity, half, elsewhere }, { points }, { minutes }) {
  const rivals = points.filter((_, at) => WEIGHTS[at] < 0);
  const pull = (a, b) => (minutes(a, b) <= reach ? 2 ** (-minutes(a, b) / half) : 0);
  return points.reduce((sum, place, at) => {
    const [weight, far] = [WEIGHTS[at], minutes(point, place)];
    if (far === Infinity) return sum;
    if (goal === 'score') return sum + weight * Math.min(reach, far);
    if (weight < 0 || far > reach) return sum;
    if (goal === 'cover')
      return rivals.some((rival) => minutes(rival, place) <= reach) ? sum : sum - weight;
    const others = rivals.reduce((all, rival) => all + pull(rival, place), elsewhere);
    return sum - (weight * pull(point, place)) / (pull(point, place) + others);
  }, 0);
}

test('under every goal and algorithm, no allowed point beats the site, and the rules stay distances', () => {
  const asked = fc.record({
    goal: fc.constantFrom(...GOAL_NAMES),
    distances: fc.constantFrom(...RULES),
    far: fc.boolean(),
  });
  let solved = 0;
  fc.assert(
    fc.property(
      towns,
      modes,
      asked,
      searchOptions,
      (town, mode, { goal, distances, far }, options) => {
        const brute = bruteTravel(town, mode);
        fc.pre(town.points.every(brute.isReached));
        const reach = far && goal !== 'cover' ? undefined : mode.travel === 'walk' ? 14.3 : 3.3;
        const scenario = scenarioOf(
          Object.fromEntries(WEIGHTS.map((weight, at) => [`p${at}`, weight])),
          {
            ...mode,
            goal,
            reach,
            half: 3,
            size: 1,
            rules: { distances },
            top: 2,
            separation: 800,
          },
        );
        if (goal === 'market') scenario.negative = scenario.negative.map(({ id }) => ({ id }));
        const planner = new Planner(town.city);
        const plan = planner.solve(scenario, options);
        const { sites, places, score } = plan.solution;
        const home = town.points[places.findIndex(({ connected }) => connected)];
        const [{ kind, distance } = {}] = distances;
        const keepsRule = (metres, slack = 0) =>
          !kind || (kind === 'away' ? metres >= distance - slack : metres <= distance + slack);
        const scores = town.doors
          .flatMap((road) => QUARTERS.map((quarter) => [road, quarter]))
          .filter(
            (point) =>
              brute.minutes(point, home) < Infinity &&
              brute.minutes([point[0], 2], home) < Infinity,
          )
          .filter((point) => keepsRule(brute.metres(point, town.points[0])))
          .map((point) => scoreAt(point, scenario, town, brute));
        if (scores.length === 0) return;
        const best = Math.min(...scores);
        // A minute is some million ticks, so rounding stays far below this.
        expect(score).toBeLessThanOrEqual(best + 1e-3 + (goal === 'market' ? 1e-3 * -best : 0));
        const { distances: trips, brokenRules } = plan.assess(sites[0]);
        expect(brokenRules).toEqual([]);
        if (goal === 'score') {
          const sum = trips.reduce(
            (all, trip, at) =>
              trip === null ? all : all + WEIGHTS[at] * Math.min(trip, reach ?? Infinity),
            0,
          );
          expect(score).toBeCloseTo(sum, 6);
        }

        const byRoad = new Planner(town.city).solve(
          scenarioOf({ p0: 1, first: 1 }, { ownPlaces: [{ ...sites[0], id: 'first', name: '' }] }),
        );
        expect(keepsRule(byRoad.assess(sites[0]).distances[0], 1e-3)).toBe(true);
        if (sites[1]) expect(byRoad.assess(sites[1]).distances[1]).toBeGreaterThan(800 - 1e-3);
        expect(sites[0].street).toBe(byRoad.assess(sites[0]).street);
        solved++;
      },
    ),
    { numRuns: 300 },
  );
  expect(solved).toBeGreaterThan(250);
});

test('two stores do no worse than any pair of points, within their bound', () => {
  fc.assert(
    fc.property(towns, modes, (town, mode) => {
      const { minutes } = bruteTravel(town, mode);
      fc.pre(town.points.every((point) => minutes(point, town.points[0]) < Infinity));
      const weights = Object.fromEntries(town.points.map((_, at) => [`p${at}`, at + 1]));
      const { score, bound } = new Planner(town.city).solve(
        scenarioOf(weights, { ...mode, stores: 2 }),
      ).solution;
      const points = town.doors.flatMap((road) => QUARTERS.map((quarter) => [road, quarter]));
      const trips = points.map((point) => town.points.map((place) => minutes(point, place)));
      const best = Math.min(
        ...trips.flatMap((a) =>
          trips.map((b) => a.reduce((sum, far, at) => sum + (at + 1) * Math.min(far, b[at]), 0)),
        ),
      );
      expect(score).toBeCloseTo(best, 3);
      expect(bound).toBeLessThanOrEqual(best + 1e-3);
    }),
    { numRuns: 25 },
  );
});

test('a rule allows the same streets in every mode', () => {
  const rules = { distances: [{ kind: 'away', category: 'Shop', distance: 100 }] };
  const allowedLength = (city, mode) => {
    const planner = new Planner(city);
    const plan = planner.solve(scenarioOf({ p0: 1 }, { ...mode, rules }));
    const steps = plan
      .allowedLines()
      .flatMap((line) => line.slice(1).map((end, at) => [...line[at], ...end]));
    return steps.reduce((sum, step) => sum + straightDistance(true, ...step), 0);
  };
  fc.assert(
    fc.property(towns, modes, ({ city }, mode) => {
      expect(allowedLength(city, mode)).toBeCloseTo(allowedLength(city, {}), 1);
    }),
    { numRuns: 100 },
  );
});
