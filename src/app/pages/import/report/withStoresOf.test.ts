import { expect, it } from 'vitest';
import { importStores, storesWith } from '../../../../../test/support/stores';
import { newScenario } from '../../../../engine/trades/advice';
import { fitsInto, withStoresOf } from './withStoresOf';

const { city, scenario: list } = await importStores(
  storesWith('size,monthly sales', [
    [100, 5],
    [200, 6],
  ]),
  { category: 'Bakery' },
);
const blank = newScenario(city);
const open = { ...list, half: 123, mine: [{ ...list.mine[0], keep: true }, list.mine[1]] };

async function afterImporting(columns, rows) {
  const { scenario } = await importStores(storesWith(columns, rows), { city });
  return withStoresOf(open, structuredClone(scenario), city);
}

it('a blank scenario gets the goal, the trade and the period', () => {
  expect(withStoresOf(blank, list, city)).toEqual({ ...list, name: undefined });
});

it('a table without sales leaves them, and all that was set by hand', async () => {
  expect(await afterImporting('size', [110, 200])).toEqual({
    ...open,
    mine: [{ id: 'A', size: 110, sales: 5, keep: true }, list.mine[1]],
  });
});

it('a blank cell leaves a figure, and a store that becomes a rival loses its sales', async () => {
  const { mine, negative } = await afterImporting('owner,sales', [
    ['us', ''],
    ['rival', ''],
  ]);
  expect([mine, negative]).toEqual([
    [{ id: 'A', size: 100, sales: 5, keep: true }],
    [{ id: 'B', size: 200 }],
  ]);
});

const categories = [{ category: 'School', influence: 9 }];

it.each([
  ['the same stores', open, true],
  ['the same trade under another goal', { ...blank, trade: 'Bakery', categories }, true],
  ['another trade', { ...open, trade: 'Café' }, false],
  ['categories that were set by hand', { ...blank, categories }, false],
  ['a place to be near', { ...blank, positive: [{ id: 'x' }] }, false],
  ['a search for coverage', { ...blank, goal: 'cover', residents: 1 }, false],
  [
    "another store's sales for another period",
    { ...open, salesPeriod: 'year', mine: [{ id: 'x', sales: 1 }] },
    false,
  ],
])('whether the stores fit into a scenario with %s', (_, scenario, fits) => {
  expect(fitsInto(scenario, list)).toBe(fits);
});
