import { expect, test } from 'vitest';
import { peopledTown } from '../../../test/support/peopled-town';
import { scenarioOf } from '../../../test/support/roads';
import { GOAL_NAMES } from '../goals';
import { prepare } from '../problem/problem';
import { buildQuery } from '../problem/query';
import { parseScenario } from '../scenario/scenario';
import { Planner } from '../plan/planner';
import { Resolver } from '../tags/resolve';

const town = peopledTown([[0, 0, 900]], {
  rival: { x: 0, y: 0, category: 'Bakery' },
  office: { x: 2000, y: 2000, category: 'Office' },
});
const MARKET = {
  goal: 'market',
  trade: 'Bakery',
  residents: 1,
  half: 200,
  reach: 800,
  elsewhere: 1,
};
const won = (scenario) => -new Planner(town).solve(scenario).solution.score;

test.each([
  [{}, 900 / 3],
  [{ size: 10 }, 900 * (10 / 12)],
  [{ size: 400, usualSize: 100 }, 900 * (4 / 6)],
  [{ size: 400, usualSize: 100, negative: [{ id: 'rival', size: 500 }] }, 900 * (4 / 10)],
  [{ negative: [{ id: 'rival', size: 500 }] }, 900 / 3],
  [{ visitors: 0.6 }, (0.6 * 900) / 2],
])('with %j, a store wins its share', (settings, people) => {
  expect(won(scenarioOf({}, { ...MARKET, ...settings })) / people).toBeCloseTo(1, 3);
});

test('a scenario of version 2 keeps its answer: an influence was a size, against the new store’s', () => {
  const second = { version: 2, ...MARKET, size: 2, negative: [{ id: 'rival', influence: 6 }] };
  expect(won(parseScenario(second)) / (900 / 5)).toBeCloseTo(1, 3);
});

const chain = peopledTown(
  [
    [0, 0, 900],
    [600, 0, 500],
  ],
  {
    Crumbs: { x: 200, y: 0, category: 'Bakery' },
    'Crumbs West': { x: 600, y: 200, category: 'Bakery' },
    rival: { x: 0, y: 400, category: 'Bakery' },
    kiosk: { x: 400, y: 400, category: 'Kiosk' },
  },
);
const CHAIN = {
  ...MARKET,
  namesakes: 'ours',
  usualSize: 100,
  mine: [{ id: 'Crumbs', size: 250 }],
  negative: [{ id: 'kiosk', size: 20 }],
};

test.each([
  ['market', 'Crumbs ours 2.5, kiosk rival 0.2, Crumbs West ours 1, rival rival 1'],
  ['cover', 'Crumbs ours 2.5, kiosk rival 0.2, Crumbs West rival 1, rival rival 1'],
  ['score', 'Crumbs ours 2.5, Crumbs West rival 1, rival rival 1'],
])('under %s, a plan lists each store with its owner and its draw', (goal, expected) => {
  const stores = new Planner(chain).solve(scenarioOf({}, { ...CHAIN, goal })).stores();
  expect(stores.map(({ id, owner, draw }) => `${id} ${owner} ${draw}`).join(', ')).toBe(expected);
});

test.each(GOAL_NAMES)('under %s, leaving a store out is the same as never having it', (goal) => {
  const planner = new Planner(chain);
  const problemOf = (mine) => {
    const scenario = scenarioOf({}, { ...CHAIN, goal, reach: 300, trade: undefined, mine });
    return prepare(planner, new Resolver(chain, planner.city.placeIndex()).resolve(scenario));
  };
  const [open, never] = [problemOf(['Crumbs', 'Crumbs West']), problemOf(['Crumbs West'])];
  const stores = open.stores.filter(({ id }) => id !== 'Crumbs');
  const closed = buildQuery(planner.city, planner.scorers.blocks, { ...open, stores });
  expect(closed).toEqual(never.query);
  expect(closed).not.toEqual(open.query);
});

test('a store’s figure that is null is one that it lacks, as a script or `review` would write it', () => {
  const mine = [{ id: 'a', size: null, sales: null, format: null }];
  expect(scenarioOf({}, { mine }).mine).toEqual([{ id: 'a' }]);
});
