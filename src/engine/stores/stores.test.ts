import { expect, test } from 'vitest';
import { peopledTown } from '../../../test/support/peopled-town';
import { scenarioOf } from '../../../test/support/roads';
import { parseScenario } from '../scenario/scenario';
import { Planner } from '../plan/planner';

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
