import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardCase, constrainedCase, searchOptions } from '../../../test/support/arbitraries';
import { bruteForce } from '../../../test/support/brute-force';
import { cityOf, gridRoads, roadsOf, scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';
import { seededRandom } from '../random';
import { PLACES_WORTH_UPDATING } from './scorers';
import { search } from './search';
import { ALGORITHMS } from './types';

// Inputs are small integers, so scores are exact and are compared without any tolerance.
const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity) + 0;

function expectOptimal(given, solutions, step) {
  const brute = bruteForce(given);
  const anchor = given.places[solutions[0].places.find((place) => place.connected).id];
  const candidates = brute
    .partOf(anchor)
    .flatMap((edge) => brute.pointsOn(edge, step))
    .filter(brute.allowed)
    .map((point) => ({ ...point, score: brute.score(point) }));
  for (const { sites, separation } of solutions) {
    let open = candidates;
    for (const { score, inFile } of sites) {
      expect(score + 0).toBe(least(open.map((point) => point.score)));
      expect(score + 0).toBe(brute.score(inFile) + 0);
      expect(open.some((point) => brute.distance(point, inFile) === 0)).toBe(true);
      open = open.filter((point) => brute.distance(point, inFile) >= separation);
    }
    expect(sites.length === given.scenario.top || open.length === 0).toBe(true);
  }
}

describe.each(['simd', 'plain'])('the %s kernel', (kernel) => {
  const solveAll = ({ city, scenario }, options) => {
    const planner = new Planner(city, kernel);
    expect(planner.scorers.rows().kernel.name).toBe(kernel);
    expect(planner.scorers.blocks().kernel.name).toBe(kernel);
    return ALGORITHMS.map(
      (algorithm) => planner.solve(scenario, { ...options, algorithm }).solution,
    );
  };

  test('all three algorithms equal a brute force on awkward graphs', () => {
    fc.assert(
      fc.property(awkwardCase, searchOptions, (given, options) => {
        expectOptimal(given, solveAll(given, options), 1 / 2);
      }),
      { numRuns: 500 },
    );
  });

  test('so do reach, areas, rules and runners-up, in any combination', () => {
    const seen = { onAreaBoundary: 0, noSite: 0, severalSites: 0 };
    fc.assert(
      fc.property(constrainedCase, searchOptions, (given, options) => {
        const solutions = solveAll(given, options);
        expectOptimal(given, solutions);
        const [{ sites }] = solutions;
        // Only an area's boundary can fall between the half units.
        if (sites.some(({ inFile }) => inFile.offset % 0.5 !== 0)) seen.onAreaBoundary++;
        if (sites.length === 0) seen.noSite++;
        if (sites.length > 1) seen.severalSites++;
      }),
      { numRuns: 500 },
    );
    expect(least(Object.values(seen))).toBeGreaterThan(10);
  });

  test('no bound on a node or an edge exceeds its true minimum, with a reach or without', () => {
    fc.assert(
      fc.property(awkwardCase, fc.nat(16), (given, reach) => {
        const { network, tree } = given.city;
        const scenario = { ...given.scenario, reach: reach > 8 ? reach - 8 : undefined };
        const brute = bruteForce({ ...given, scenario });
        const planner = new Planner(given.city, kernel);
        const plan = planner.solve(scenario);
        const minima = Array.from(network.edgeLength, (_, edge) => {
          const steps = network.pointSegment.subarray(
            ...network.firstPoint.subarray(edge, edge + 2),
          );
          const points = [...steps].flatMap((step) =>
            brute.pointsOn(`${step < 0 ? ~step : step}`, 0.5),
          );
          return least(points.map(brute.score));
        });
        minima.forEach((minimum, edge) => {
          const bounds = plan.explainEdge(edge);
          if (!bounds) return;
          const { theorem5, slopeBound, chordBound, sum } = bounds;
          expect(Math.max(theorem5, slopeBound, chordBound)).toBeLessThanOrEqual(minimum);
          expect(least(sum.map(([, score]) => score))).toBe(minimum);
        });
        tree.parent.forEach((_, node) => {
          const minimum = least(minima.slice(tree.edgeStart[node], tree.edgeEnd[node]));
          for (const kind of ['paper', 'tight']) {
            const bounds = plan.explainNode(node, kind);
            if (!bounds) continue;
            expect(Math.max(bounds.theorem2, bounds.slopeBound)).toBeLessThanOrEqual(minimum);
          }
        });
      }),
      { numRuns: 600 },
    );
  });
});

test('the search runs on the part with the most tagged places, then the longest', () => {
  fc.assert(
    fc.property(awkwardCase, (given) => {
      const brute = bruteForce(given);
      const { places } = new Planner(given.city).solve(given.scenario).solution;
      const merit = ({ id }) =>
        1000 * brute.placesWith(given.places[id]).length +
        brute.partOf(given.places[id]).reduce((sum, edge) => sum + given.segments[edge][2], 0);
      const searched = places.filter((place) => place.connected);
      expect(merit(searched[0])).toBe(Math.max(...places.map(merit)));
      expect(searched.map(({ id }) => id).sort()).toEqual(
        brute.placesWith(given.places[searched[0].id]).sort(),
      );
    }),
  );
});

test('the two kernels agree to the last bit, whatever the influences', () => {
  fc.assert(
    fc.property(constrainedCase, searchOptions, ({ city, scenario }, options) => {
      const uneven = (tags) => tags.map((tag, at) => ({ ...tag, influence: Math.exp(at % 7) / 3 }));
      const [simd, plain] = ['simd', 'plain'].map((kernel) => {
        const planner = new Planner(city, kernel);
        const plan = planner.solve(
          { ...scenario, positive: uneven(scenario.positive), negative: uneven(scenario.negative) },
          { ...options, trace: true },
        );
        const { sites, trace } = plan.solution;
        return { sites, trace, tint: plan.tint().gaps };
      });
      expect(simd).toEqual(plain);
    }),
  );
});

test('with no memory to spare for rows, the answer is the same', () => {
  fc.assert(
    fc.property(awkwardCase, fc.nat(4000), ({ city, scenario }, budget) => {
      const planner = new Planner(city);
      const { sites } = planner.solve({ ...scenario, reach: undefined }).solution;
      planner.scorers.rows().closeTo(0);
      expect(search(planner.scorers.rows(), planner.city.frontage(), {}, budget).best.score).toBe(
        sites[0].score,
      );
    }),
  );
});

test('after each small edit among many places, the sites are those of a fresh search', () => {
  const edits = fc.array(fc.tuple(fc.nat(299), fc.integer({ min: -400, max: 900 })), {
    minLength: 1,
  });
  fc.assert(
    fc.property(fc.integer(), edits, searchOptions, (seed, changes, options) => {
      const random = seededRandom(seed);
      const ids = Array.from({ length: PLACES_WORTH_UPDATING + 44 }, (_, at) => `p${at}`);
      const each = (make) => Object.fromEntries(ids.map((id) => [id, make()]));
      const city = cityOf(
        gridRoads(14),
        each(() => ({ x: 1300 * random(), y: 1300 * random() })),
      );
      const influences = each(() => 3 * random() - 1.2);
      // A hole in the middle, where the best junction would be, leaves the best site inside an edge.
      const [low, high] = [650 - 400 * random(), 650 + 400 * random()];
      const hole = [
        [low, low],
        [high, low],
        [high, high],
        [low, high],
      ];
      const rules = { keepOut: seed % 2 ? [{ polygons: [[hole]] }] : [] };
      const planner = new Planner(city);
      const plan = planner.solve(scenarioOf(influences));
      plan.tint();
      for (const [pick, tenths] of changes) {
        if (tenths % 3 === 0) delete influences[ids[pick]];
        else influences[ids[pick]] = tenths / 10;
        const scenario = scenarioOf(influences, { top: 2, rules });
        const [updated, fresh] = [planner, new Planner(city)].map((one) =>
          one
            .solve(scenario, options)
            .solution.sites.map(({ x, y, score }) => [x, y, score.toPrecision(11)]),
        );
        expect(planner.scorers.rows().scored).toBe(true);
        expect(updated).toEqual(fresh);
      }
    }),
    { numRuns: 30 },
  );
});

test('on awkward graphs too, the site after each edit is that of a brute force', () => {
  fc.assert(
    fc.property(awkwardCase, fc.integer(), (given, seed) => {
      const random = seededRandom(seed);
      const { nodes, segments, leafSize } = given;
      const spots = bruteForce(given).placesWith(given.places.p0);
      const ids = Array.from({ length: PLACES_WORTH_UPDATING }, (_, at) => `p${at}`);
      const spotOf = (at) => spots[at % spots.length];
      const each = (make) => Object.fromEntries(ids.map((id, at) => [id, make(at)]));
      const places = each((at) => given.places[spotOf(at)]);
      // Fractions, since whole influences are never rounded.
      const draw = (at) => given.influences[spotOf(at)] + random();
      const influences = each(draw);
      const brute = bruteForce({ ...given, places, influences, scenario: {} });
      const points = brute.partOf(places.p0).flatMap((edge) => brute.pointsOn(edge, 1 / 2));
      const toSpots = points.map((point) => ids.map((id) => brute.distance(point, places[id])));
      const planner = new Planner(cityOf(roadsOf(nodes, segments), places, { leafSize }));
      const plan = planner.solve(scenarioOf(influences));
      plan.tint();
      for (let at = 0; at < 10; at++) {
        influences[ids[at]] = draw(at);
        const [site] = planner.solve(scenarioOf(influences)).solution.sites;
        const weights = Object.values(influences);
        const scores = toSpots.map((row) => row.reduce((sum, far, p) => sum + far * weights[p], 0));
        expect(planner.scorers.rows().scored).toBe(true);
        expect(brute.score(site.inFile)).toBeCloseTo(least(scores), 8);
      }
    }),
    { numRuns: 80 },
  );
});

test('rounding in the updated scores never prunes the best junction', () => {
  // Three arms meet at node 1. The long road, whose bound is low, has its rows computed first.
  const nodes = [0, 10, 20, 20, 30, 30, 30, 30, -1000, -10].map((x, y) => [x, y]);
  const branches = [0, 1, 1, 2, 2, 3, 3].map((from, at) => [from, at + 1, 10]);
  const segments = [[8, 0, 1000], [9, 0, 10], ...branches];
  const spots = [{ edge: '0', offset: 100 }, { node: '4' }, { node: '6' }];
  const ids = Array.from({ length: PLACES_WORTH_UPDATING + 2 }, (_, at) => `p${at}`);
  const each = (make) => Object.fromEntries(ids.map((id, at) => [id, make(at)]));
  const places = each((at) => spots[at % 3]);
  const planner = new Planner(cityOf(roadsOf(nodes, segments), places, { leafSize: 9 }));
  const random = seededRandom(1);
  const influences = each(() => 1 + random());
  const plan = planner.solve(scenarioOf(influences));
  plan.tint();
  for (const id of ids.slice(0, 50)) {
    influences[id] = 1 + random();
    expect(planner.solve(scenarioOf(influences)).solution.sites).toMatchObject([{ x: 10, y: 1 }]);
    expect(planner.scorers.rows().scored).toBe(true);
  }
});
