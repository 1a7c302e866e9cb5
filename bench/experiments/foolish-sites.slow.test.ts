import { describe, expect, test } from 'vitest';
import { Planner } from '../../src/engine/plan/planner';
import { hasShared } from '../../test/support/shared';
import { judgeSites, QUESTIONS, shareRanked, startingScenarios, unguarded } from './foolish-sites';
import { TOWNS } from './towns';

describe.skipIf(!hasShared('the default sites in real towns'))('with no setting changed', () => {
  test.each(['Krems', 'Princeton'])(
    '%s gets no foolish site, and ranks its shops',
    async (name) => {
      const planner = new Planner(await TOWNS[name]());
      const starts = startingScenarios(planner);
      const folliesOf = (change) =>
        Object.values(QUESTIONS)
          .map((ask) => starts.map((start) => change(ask(start, planner.city))))
          .flatMap((scenarios) => judgeSites(planner, scenarios))
          .flatMap(({ follies }) => follies);
      expect(folliesOf((scenario) => scenario)).toEqual([]);
      expect(folliesOf(unguarded)).not.toEqual([]);
      expect(shareRanked(planner, starts[0])).toBeGreaterThanOrEqual(0.95);
    },
  );
});
