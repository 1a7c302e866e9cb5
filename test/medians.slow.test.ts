import { expect, test } from 'vitest';
import { Planner } from '../src/engine/plan/planner';
import { orlibCase, orlibOptima } from './support/orlib';
import { hasShared } from './support/shared';

// docs/performance.md claims both, and gives the bound's shortfall to two figures, as 1%.
test.skipIf(!hasShared('OR-Library'))(
  'all 26 p-median instances reach the published optimum, with a bound at most 1% below it',
  () => {
    const optima = orlibOptima();
    expect(optima).toHaveLength(26);
    for (const [name, optimum] of optima) {
      const { city, scenario } = orlibCase(name);
      const { score, bound } = new Planner(city).solve(scenario).solution;
      expect(Math.round(score), name).toBe(optimum);
      expect(bound, name).toBeLessThanOrEqual(optimum + 1e-6);
      expect(1 - bound / optimum, name).toBeLessThan(0.0105);
    }
  },
  900_000,
);
