import { expect, test } from 'vitest';
import { cheaperToClose } from './cheaper';

test('stores that sell little on good sites are named beside the closures, unless they are kept or flawed', () => {
  const store = (id, sales, more) => ({
    id,
    sales,
    ours: true,
    flaw: null,
    customers: 100,
    ifClosed: 50,
    ...more,
  });
  const stores = [
    store('chosen', 1000),
    store('alike', 700),
    store('poor', 300),
    store('depot', 5),
    store('kept', 5),
    store('new', 5, { flaw: 'part-year' }),
  ];
  expect(cheaperToClose(stores, ['chosen'], ['kept']).map(({ id }) => id)).toEqual([
    'depot',
    'poor',
  ]);
  expect(cheaperToClose(stores, ['new'], [])).toEqual([]);
});
