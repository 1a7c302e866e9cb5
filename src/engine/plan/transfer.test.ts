import { expect, test } from 'vitest';
import { cityOf, roadsOf, scenarioOf } from '../../../test/support/roads';
import { Planner } from './planner';
import { changedFields, packSolution, unpackSolution } from './transfer';

const roads = roadsOf(
  [
    [0, 0],
    [100, 0],
    [0, 50],
    [90, 50],
  ],
  [
    [0, 1],
    [2, 3],
  ],
);
const city = cityOf(roads, { a: { x: 10, y: 0 }, b: { x: 60, y: 0 }, island: { x: 0, y: 50 } });

test('a solution crosses whole, with places that were added by hand or are not connected', () => {
  const ownPlaces = [{ id: 'own', name: 'Own', x: 30, y: 1 }];
  const scenario = scenarioOf(
    { island: 1, own: 2 },
    { ownPlaces, negative: ['a', { id: 'b', influence: 0.5 }] },
  );
  const solution = new Planner(city).solve(scenario);
  const packed = packSolution(solution);
  expect(packed.whole.map(({ id }) => id)).toEqual(['island', 'own']);
  expect(unpackSolution(structuredClone(packed), city)).toEqual(solution);
});

test('only the fields that changed cross, and a field that is gone is cleared', () => {
  const before = scenarioOf({ a: 1 }, { reach: 20 });
  const { reach: _, ...after } = { ...before, top: 2 };
  expect(changedFields(before, after)).toStrictEqual({ reach: undefined, top: 2 });
});
