import { expect, it } from 'vitest';
import { withLayout, withMeaning, withOrder } from './corrections';

it('moves a meaning that only one column can have, and shares the others', () => {
  const given = { columns: { a: 'lat', b: 'ignore' } };
  expect(withMeaning(given, 'c', 'lat').columns).toEqual({ b: 'ignore', c: 'lat' });
  expect(withMeaning(given, 'c', 'ignore').columns).toEqual({ a: 'lat', b: 'ignore', c: 'ignore' });
});

it('keeps an order only while its column is ordered', () => {
  const ordered = withOrder(withOrder({}, 'size', ['s', 'l']), 'tier', ['b', 'a']);
  expect(ordered.columns).toEqual({ size: 'ordered', tier: 'ordered' });
  expect(withMeaning(ordered, 'size', 'words').order).toEqual({ tier: ['b', 'a'] });
});

it('forgets the columns, and nothing else, when their names may change', () => {
  const given = { ...withOrder({}, 'size', ['s', 'l']), decimalMark: ',' };
  expect(withLayout(given, { header: false })).toEqual({
    decimalMark: ',',
    header: false,
    columns: {},
    order: {},
  });
});
