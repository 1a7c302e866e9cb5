import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisFor } from '../../shared/findings/premises/axis';
import { joinRanking, letterOf } from '../../shared/findings/premises/entries';
import { mergeShortlists } from './actions';

const premises = (id, more) => ({ id, name: id, x: 0, y: 0, ...more });
const ranked = (id, brokenRules = []) => ({ id, name: 'old', spot: { gap: 1 }, brokenRules });

test('letters run on after Z', () => {
  expect([0, 25, 26, 27, 701, 702].map(letterOf)).toEqual(['A', 'Z', 'AA', 'AB', 'ZZ', 'AAA']);
});

test('a ranking that is an edit behind shows the premises as they are now', () => {
  const shortlist = ['new', 'barred', 'second', 'first'].map((id) => premises(id));
  const ranking = [
    ranked('removed'),
    ranked('first'),
    ranked('second'),
    ranked('barred', ['Rule']),
  ];
  expect(
    joinRanking(shortlist, ranking).map(({ name, letter, rank }) => [name, letter, rank]),
  ).toEqual([
    ['first', 'D', 1],
    ['second', 'C', 2],
    ['barred', 'B', null],
    ['new', 'A', null],
  ]);
});

test('importing a list again updates rents, and another list with the same ids adds to it', () => {
  const first = [premises('1', { rent: 10 }), premises('2', { rent: 20 })];
  expect(mergeShortlists(first, [premises('2', { rent: 25 })])).toEqual([
    first[0],
    premises('2', { rent: 25 }),
  ]);
  const merged = mergeShortlists(first, [premises('1', { x: 5 })]);
  expect(new Set(merged.map(({ id }) => id)).size).toBe(3);
});

test('an axis holds every value between a few ticks, also when all are equal', () => {
  const cents = fc.integer({ min: -1e9, max: 1e9 }).map((value) => value / 100);
  fc.assert(
    fc.property(fc.array(cents, { minLength: 1, maxLength: 4 }), (values) => {
      const { ticks, share } = axisFor(values);
      expect(ticks.length).toBeGreaterThan(1);
      expect(ticks.length).toBeLessThan(8);
      for (const value of values) expect(Math.abs(share(value) - 0.5)).toBeLessThanOrEqual(0.5);
    }),
    { examples: [[[0, 0]], [[1200, 1200]]] },
  );
});
