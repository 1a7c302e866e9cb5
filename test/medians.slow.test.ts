import { expect, test } from 'vitest';
import { Planner } from '../src/engine/plan/planner';
import { orlibCase, orlibOptima } from './support/orlib';
import { hasShared } from './support/shared';

test.skipIf(!hasShared('OR-Library'))(
  'at least 24 of the 26 p-median instances reach the optimum, the rest 0.1%, and every bound 2%',
  () => {
    const optimal = orlibOptima().filter(([name, optimum]) => {
      const { city, scenario } = orlibCase(name);
      const { score, bound } = new Planner(city).solve(scenario).solution;
      expect(Math.round(score), name).toBeGreaterThanOrEqual(optimum);
      expect(score, name).toBeLessThanOrEqual(1.001 * optimum);
      expect(bound, name).toBeLessThanOrEqual(optimum + 1e-6);
      expect(bound, name).toBeGreaterThanOrEqual(0.98 * optimum);
      return Math.round(score) === optimum;
    });
    expect(optimal.length).toBeGreaterThanOrEqual(24);
  },
  900_000,
);
