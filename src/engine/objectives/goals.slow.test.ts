import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { goalCase, searchOptions } from '../../../test/support/arbitraries';
import { bruteGoals } from '../../../test/support/brute-goals';
import { Planner } from '../plan/planner';
import { seededRandom } from '../random';
import { GOAL_NAMES } from '../goals';

const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity) + 0;

/** `score` and `cover` add up halves of small integers, and so are compared exactly. */
function expectBest(goal, score, best) {
  if (goal !== 'market') return expect(score + 0).toBe(best);
  expect(score).toBeLessThanOrEqual(best * 0.999 + 1e-12);
}

function allowedPoints(given, brute) {
  const { searchAreas, keepOut, zones } = given.scenario.rules;
  // Only an area's boundary can fall between the half units.
  const step = searchAreas.length + keepOut.length + zones.length > 0 ? undefined : 1 / 2;
  return given.kept.flatMap((edge) => brute.pointsOn(edge, step)).filter(brute.allowed);
}

describe.each(['simd', 'plain'])('the %s kernel', (kernel) => {
  test('finds the best site of a brute force under every goal, with rules', () => {
    const solved = { score: 0, cover: 0, market: 0 };
    fc.assert(
      fc.property(goalCase, searchOptions, (given, options) => {
        const brute = bruteGoals(given);
        const { sites, score, bound } = new Planner(given.city, kernel).solve(
          given.scenario,
          options,
        ).solution;
        const points = allowedPoints(given, brute);
        expect(sites.length).toBe(Math.min(1, points.length));
        if (points.length === 0) return;
        const best = least(points.map((point) => brute.score([point])));
        expectBest(given.scenario.goal, score, best);
        expect(score).toBeCloseTo(brute.score([sites[0].inFile]), 9);
        expect(bound).toBeLessThanOrEqual(best + 1e-12);
        if (score !== 0) solved[given.scenario.goal]++;
      }),
      { numRuns: 400 },
    );
    expect(least(Object.values(solved))).toBeGreaterThan(15);
  });

  test('has no bound above the true minimum', () => {
    fc.assert(
      fc.property(goalCase, (given) => {
        const { network, tree } = given.city;
        const brute = bruteGoals(given);
        const planner = new Planner(given.city, kernel);
        const plan = planner.solve(given.scenario);
        const minima = Array.from(network.edgeLength, (_, edge) => {
          const steps = network.pointSegment.subarray(
            ...network.firstPoint.subarray(edge, edge + 2),
          );
          const points = [...steps].flatMap((step) =>
            brute.pointsOn(`${step < 0 ? ~step : step}`, 0.5),
          );
          return least(points.map((point) => brute.score([point])));
        });
        minima.forEach((minimum, edge) => {
          const { theorem5, slopeBound, chordBound, terms, rest } = plan.explainEdge(edge);
          expect(Math.max(theorem5, slopeBound, chordBound)).toBeLessThanOrEqual(minimum + 1e-12);
          expect(
            terms.reduce((sum, { value }) => sum + value, rest.value) + 1e-9,
          ).toBeGreaterThanOrEqual(theorem5);
        });
        for (const kind of ['paper', 'tight']) {
          for (let node = 1; node < tree.parent.length; node++) {
            const { theorem2, slopeBound, terms, rest } = plan.explainNode(node, kind);
            const minimum = least(minima.slice(tree.edgeStart[node], tree.edgeEnd[node]));
            expect(Math.max(theorem2, slopeBound)).toBeLessThanOrEqual(minimum + 1e-12);
            // The terms are found again by Dijkstra, so this checks the sweep's sum.
            const sum = terms.reduce((total, { value }) => total + value, rest.value);
            const margin = given.scenario.goal === 'market' ? 2e-4 * Math.abs(sum) : 0;
            expect(Math.abs(sum - theorem2)).toBeLessThanOrEqual(margin + 1e-12);
          }
        }
      }),
      { numRuns: 80 },
    );
  });
});

test('the two kernels agree to the last bit under every goal', () => {
  fc.assert(
    fc.property(goalCase, searchOptions, ({ city, scenario }, options) => {
      const positive = scenario.positive.map((tag, at) => ({
        ...tag,
        influence: Math.exp(at % 7) / 3,
      }));
      const [simd, plain] = ['simd', 'plain'].map((kernel) => {
        const planner = new Planner(city, kernel);
        const plan = planner.solve({ ...scenario, positive }, { ...options, trace: true });
        const { sites, trace } = plan.solution;
        return { sites, trace, tint: plan.tint().gaps };
      });
      expect(simd).toEqual(plain);
    }),
    { numRuns: 200 },
  );
});

test('after each edit, only the changes are swept, and the answer is that of a fresh search', () => {
  let partial = 0;
  fc.assert(
    fc.property(goalCase, fc.integer(), ({ city, scenario: first }, seed) => {
      const random = seededRandom(seed);
      const pick = (list) => list[Math.floor(random() * list.length)];
      const planner = new Planner(city);
      let scenario = { ...first, reach: first.reach ?? 6 };
      planner.solve(scenario);
      for (let edit = 0; edit < 8; edit++) {
        const { id } = pick(city.places);
        const without = (list) => list.filter((tag) => tag.id !== id || id === 'p0');
        const cleared = {
          positive: without(scenario.positive),
          negative: without(scenario.negative),
          mine: without(scenario.mine),
        };
        const list = pick(['positive', 'negative', 'mine', 'none', 'categories']);
        scenario = { ...scenario, ...cleared };
        if (list === 'categories')
          scenario.categories = [{ category: 'School', influence: 6 * random() - 3 }];
        else if (list !== 'none' && id !== 'p0')
          scenario[list] = [...scenario[list], { id, influence: 9 * random() }];
        if (random() < 0.2)
          scenario = { ...scenario, goal: pick(GOAL_NAMES), half: pick([0.5, 2, 9]) };
        const [updated, fresh] = [planner, new Planner(city)].map((one) => {
          const plan = one.solve(scenario);
          return { score: plan.solution.score ?? 0, tint: plan.tint().gaps };
        });
        const margin = scenario.goal === 'market' ? 1e-3 * Math.abs(fresh.score) : 0;
        expect(Math.abs(updated.score - fresh.score)).toBeLessThanOrEqual(margin + 1e-9);
        const apart = updated.tint.map((gap, vertex) => Math.abs(gap - fresh.tint[vertex]) || 0);
        expect(Math.max(...apart)).toBeLessThanOrEqual(margin + 1e-4);
        const { swept, lanes } = planner.scorers.field();
        if (swept > 0 && swept <= 3 && lanes.count > 10) partial++;
      }
    }),
    { numRuns: 150 },
  );
  expect(partial).toBeGreaterThan(200);
});

test('several stores score as the definition says, and no set of a brute force is below their bound', () => {
  let optimal = 0;
  let cases = 0;
  fc.assert(
    fc.property(
      goalCase.filter(({ kept }) => kept.length <= 14),
      fc.integer({ min: 2, max: 3 }),
      (given, stores) => {
        const brute = bruteGoals(given);
        const { sites, score, bound, together, notices } = new Planner(given.city).solve({
          ...given.scenario,
          stores,
        }).solution;
        const allowed = allowedPoints(given, brute);
        expect(sites.length > 0).toBe(allowed.length > 0);
        if (allowed.length === 0 || notices.some(({ code }) => code === 'fewer-stores-allowed'))
          return;
        const placed = sites.map(({ inFile }) => inFile);
        expect(score).toBeCloseTo(brute.score(placed), 4);
        expect(together.settled).toBe(true);
        expect(together.adds.toSorted((a, b) => b - a)).toEqual(
          together.adds.map((adds) => expect.closeTo(adds, 9)),
        );
        const points = allowed
          .filter(({ offset }) => offset % (stores - 1) === 0)
          .slice(0, stores === 2 ? 60 : 22);
        const sets = (count, from) =>
          count === 0
            ? [[]]
            : points
                .slice(from)
                .flatMap((point, at) => sets(count - 1, from + at).map((rest) => [point, ...rest]));
        const best = least(sets(stores, 0).map((set) => brute.score(set)));
        expect(bound).toBeLessThanOrEqual(best + 1e-6);
        cases++;
        if (score <= best + 1e-3 * Math.abs(best) + 1e-4) optimal++;
      },
    ),
    { numRuns: 120 },
  );
  expect(optimal / cases).toBeGreaterThanOrEqual(0.98);
});
