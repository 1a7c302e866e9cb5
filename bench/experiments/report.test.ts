import { expect, test } from 'vitest';
import { replaceBlock } from './report/page';
import { rankCorrelation } from '../../src/engine/customers/statistics';

test('a block is rewritten in place, and the prose stays', () => {
  const page = 'Before\n<!-- a -->\nold\n<!-- end -->\nBetween\n<!-- b -->\nkept\n<!-- end -->';
  expect(replaceBlock(page, 'a', 'new $&')).toBe(page.replace('\nold\n', () => '\n\nnew $&\n\n'));
  expect(() => replaceBlock(page, 'c', '')).toThrow('<!-- c -->');
  expect(() => replaceBlock(page.replace('<!-- end -->', ''), 'a', '')).toThrow('<!-- end -->');
});

test('rank correlation ignores scale, and shares tied ranks', () => {
  expect(rankCorrelation([1, 10, 1000], [9, 8, -5])).toBeCloseTo(-1, 12);
  expect(rankCorrelation([1, 2, 3, 4], [1, 1, 2, 3])).toBeCloseTo(4.5 / Math.sqrt(5 * 4.5), 12);
});
