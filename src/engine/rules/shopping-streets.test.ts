import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce } from '../../../test/support/brute-force';
import { cityOf, gridRoads, roadsOf, scenarioOf, STREET } from '../../../test/support/roads';
import { newScenario } from '../trades/advice';
import { Planner } from '../plan/planner';

const at = (x, y, category = 'Bakery') => ({ x, y, category });
const codesOf = ({ notices }) => notices.map(({ code }) => code);
const rectangle = (west, south, east, north) => ({
  polygons: [
    [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ],
    ],
  ],
});

/** Asks as a new scenario would, for a site near the school. */
function solve(city, { rules, ...more } = {}) {
  const usual = newScenario(city);
  const asked = { ...usual, reach: 3000, positive: [{ id: 'school', influence: 1 }], ...more };
  return new Planner(city).solve(scenarioOf({}, { ...asked, rules: { ...usual.rules, ...rules } }))
    .solution;
}

describe('a high street in the south, and a school and a garage in the north', () => {
  const school = at(500, 1000, 'School');
  const shops = Object.fromEntries([400, 450, 500, 550, 600].map((x) => [`s${x}`, at(x, 0)]));
  const town = cityOf(gridRoads(11), { ...shops, school, garage: at(500, 900, 'Car repair') });

  test('the site is among the shops, for one garage is no shopping street', () => {
    const solution = solve(town);
    expect(solution.sites[0]).toMatchObject({ x: 500, y: expect.closeTo(75) });
    expect(codesOf(solution)).toEqual([]);
  });

  test('cover is not held to them', () => {
    const solution = solve(town, { goal: 'cover', reach: 100 });
    expect([solution.score, codesOf(solution)]).toEqual([-1, ['no-rivals']]);
  });

  test('a scenario without the rule is told that its site is lonely', () => {
    const solution = solve(town, { rules: { shoppingStreets: false } });
    expect([solution.score, codesOf(solution)]).toEqual([0, ['off-shopping-streets']]);
  });

  test.each([
    [150, 200, { value: 400, unit: 'metres' }],
    [600, 1000, undefined],
  ])(
    'a search area from %i m north widens the search no more than needed',
    (south, y, distance) => {
      const searchAreas = [rectangle(-50, south, 1050, 1050)];
      const { sites, notices } = solve(town, { rules: { searchAreas } });
      expect(sites[0].y).toBeCloseTo(y);
      expect(notices).toEqual([{ code: 'search-widened', distance }]);
    },
  );

  test('a map with too few businesses is searched whole, and says so', () => {
    const solution = solve(cityOf(gridRoads(11), { school, a: at(0, 0), b: at(20, 0) }));
    expect([solution.score, codesOf(solution)]).toEqual([0, ['too-few-businesses']]);
  });

  test('premises are ranked wherever they are, unless they break a rule of the user’s', () => {
    const planner = new Planner(town);
    const shortlist = [0, 1000].map((x) => ({ id: `x${x}`, name: '', x, y: 1000 }));
    const rules = { shoppingStreets: true, keepOut: [rectangle(-50, 950, 50, 1050)] };
    const plan = planner.solve(scenarioOf({ school: 1 }, { shortlist, rules }));
    expect(plan.rankShortlist()).toMatchObject([
      { id: 'x1000', brokenRules: [], unmetDefaults: [{ code: 'shoppingStreets' }] },
      { id: 'x0', brokenRules: [{ code: 'keepOut' }] },
    ]);
  });
});

test('a retail park counts, although it is on a service road, and a lone yard does not', () => {
  const service = { name: null, kind: 'service' };
  const roads = roadsOf(
    [
      [0, 0],
      [1000, 0],
      [0, 500],
      [1000, 500],
    ],
    [
      [0, 1, 1000],
      [0, 2, 500, service],
      [1, 3, 500, service],
    ],
  );
  const siteFor = (x) => {
    const shops = { a: at(10, 400), b: at(10, 420), c: at(10, 440), d: at(980, 0), e: at(960, 0) };
    const yard = { f: at(990, 400), g: at(990, 420) };
    return solve(cityOf(roads, { ...shops, ...yard, school: at(x, 420, 'School') })).sites[0];
  };
  expect(siteFor(0)).toMatchObject({ x: 0, y: expect.closeTo(420) });
  expect(siteFor(1000)).toMatchObject({ x: 1000, y: 0 });
});

test('an island with its own roads and places is searched, where the user’s area is on it', () => {
  const roads = roadsOf(
    [
      [0, 0],
      [1000, 0],
      [0, 900],
      [300, 900],
    ],
    [
      [0, 1, 1000],
      [2, 3, 300],
    ],
  );
  const schools = {
    school: at(0, 0, 'School'),
    b: at(500, 0, 'School'),
    c: at(200, 900, 'School'),
  };
  const categories = [{ category: 'School', influence: 1 }];
  const searchAreas = [rectangle(-50, 800, 400, 1000)];
  const { sites } = solve(cityOf(roads, schools), { categories, rules: { searchAreas } });
  expect(sites[0]).toMatchObject({ x: expect.closeTo(200), y: 900 });
});

test('the best site among shops, and apart from rivals, is that of a brute force', () => {
  const roads = gridRoads(4);
  const nodes = Array.from(roads.x, (x, node) => [x, roads.y[node]]);
  const segments = Array.from(roads.from, (from, edge) => [from, roads.to[edge], 100, STREET]);
  const spot = fc.record({
    edge: fc.nat(segments.length - 1).map(String),
    offset: fc.nat(20).map((steps) => 5 * steps),
  });
  const pointOf = ({ edge, offset }) =>
    [0, 1].map((axis) => {
      const [a, b] = [0, 1].map((end) => nodes[segments[edge][end]][axis]);
      return a + ((b - a) * offset) / 100;
    });
  let held = 0;
  fc.assert(
    fc.property(
      fc.array(spot, { minLength: 6, maxLength: 10 }),
      spot,
      spot,
      (spots, school, rival) => {
        const shops = [
          ...spots.map((one) => ({ ...one, category: 'Butcher' })),
          { ...rival, category: 'Bakery' },
        ];
        const city = cityOf(roads, { ...shops, school: { ...school, category: 'School' } });
        const solution = solve(city, { trade: 'Bakery', rules: { rivalGap: 60 } });
        fc.pre(codesOf(solution).length === 0);
        const { distance, pointsOn } = bruteForce({ nodes, segments });
        const isAllowed = (point, slack) => {
          const [first, second] = shops.map((shop) => distance(point, shop)).sort((a, b) => a - b);
          const [[x, y], [u, v]] = [point, rival].map(pointOf);
          return (
            first <= 75 + slack && second <= 150 + slack && Math.hypot(x - u, y - v) >= 60 - slack
          );
        };
        const best = segments
          .flatMap((_, edge) => pointsOn(String(edge), 1))
          .filter((point) => isAllowed(point, -1e-3))
          .reduce((least, point) => Math.min(least, distance(point, school)), Infinity);
        expect(isAllowed(solution.sites[0].inFile, 1e-3)).toBe(true);
        expect(solution.score).toBeCloseTo(distance(solution.sites[0].inFile, school), 3);
        expect(solution.score).toBeLessThanOrEqual(best + 1e-6);
        if (solution.score > 0) held++;
      },
    ),
    { numRuns: 60 },
  );
  expect(held).toBeGreaterThan(20);
});
