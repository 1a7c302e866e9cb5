import { expect, test } from 'vitest';
import { cityOf, roadsOf, scenarioOf, STREET } from '../../../test/support/roads';
import { Planner } from '../plan/planner';

const named = (name) => ({ ...STREET, name });
const roads = roadsOf(
  [
    [0, 0],
    [2000, 0],
    [0, 200],
  ],
  [
    [0, 1, 2000, named('Long Road')],
    [0, 2, 200, named('Side Street')],
  ],
);

test.each([
  [40, 'Side Street'],
  [400, 'Side Street'],
  [600, null],
])('a site %i m from the corner has the cross street %s', (x, crossStreet) => {
  const { sites } = new Planner(cityOf(roads, { shop: { x, y: 0 } })).solve(
    scenarioOf({ shop: 1 }),
  ).solution;
  expect(sites[0]).toMatchObject({ street: 'Long Road', crossStreet });
});
