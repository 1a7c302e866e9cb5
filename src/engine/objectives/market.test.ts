import { expect, test } from 'vitest';
import { cityOf, roadsOf, scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';

test('people on one long road come to a store on it by the short road beside it', () => {
  const ends = [
    [0, 0],
    [100, 0],
  ];
  const roads = roadsOf(ends, [
    [0, 1, 1000],
    [0, 1, 50],
  ]);
  // Whichever of the two is the larger gets the store, and the other is 70 away from it.
  for (const [a, b] of [
    [9, 1],
    [1, 9],
  ]) {
    const city = cityOf(roads, { a: { edge: '0', offset: 10 }, b: { edge: '0', offset: 990 } });
    const scenario = scenarioOf({ a, b }, { goal: 'market', half: 70, elsewhere: 1 });
    expect(new Planner(city).solve(scenario).solution.score).toBeCloseTo(-(9 / 2 + 1 / 3), 2);
  }
});
