import fc from 'fast-check';
import { expect, test } from 'vitest';
import { goalCase } from '../../../test/support/arbitraries';
import { bruteGoals } from '../../../test/support/brute-goals';
import { numbered, numberedTown } from '../../../test/support/addresses';
import { HAMLETS } from '../../../test/support/peopled-town';
import { scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';
import { spacingOf } from '../scenario/defaults';

test('new stores keep their spacing, and no pair of a brute force that does is below their bound', () => {
  let [cases, optimal] = [0, 0];
  const small = goalCase.filter(({ kept }) => kept.length <= 10);
  fc.assert(
    fc.property(small, fc.integer({ min: 1, max: 6 }), (given, spacing) => {
      const brute = bruteGoals(given);
      const scenario = { ...given.scenario, stores: 2, spacing };
      const { sites, score, bound } = new Planner(given.city).solve(scenario).solution;
      if (sites.length < 2) return;
      const placed = sites.map(({ inFile }) => inFile);
      expect(brute.distance(...placed)).toBeGreaterThanOrEqual(spacing - 1e-6);
      expect(score).toBeCloseTo(brute.score(placed), 4);
      const points = given.kept.flatMap((edge) => brute.pointsOn(edge, 1)).filter(brute.allowed);
      const best = points
        .flatMap((first, at) => points.slice(at + 1).map((second) => [first, second]))
        .filter((pair) => brute.distance(...pair) >= spacing)
        .reduce((least, pair) => Math.min(least, brute.score(pair)), Infinity);
      expect(bound).toBeLessThanOrEqual(best + 1e-6);
      cases++;
      if (score <= best + 0.01 * Math.abs(best) + 1e-4) optimal++;
    }),
    { numRuns: 100 },
  );
  expect(cases).toBeGreaterThan(15);
  expect(optimal / cases).toBeGreaterThan(0.9);
});

test('two stores that would share a door are set apart', () => {
  const market = { goal: 'market', residents: 1, half: 200, reach: 800, elsewhere: 4, stores: 2 };
  const apart = (spacing) => {
    const [a, b] = new Planner(HAMLETS).solve(scenarioOf({}, { ...market, spacing })).solution
      .sites;
    return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  };
  expect(apart(0)).toBeLessThan(1);
  expect(apart(50)).toBeCloseTo(50, 1);
});

test('the spacing is 100 m on the globe, and elsewhere none', () => {
  expect(spacingOf({}, numberedTown([numbered('High Street', 1)]).network)).toBe(100);
  expect(spacingOf({}, HAMLETS.network)).toBe(0);
});
