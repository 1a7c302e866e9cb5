import { expect, it } from 'vitest';
import { describeGap } from './gapWords';

it.each([
  [140, null, '140 m worse'],
  [-30, null, '30 m better'],
  [0.2, null, 'As good'],
  [12, 0.764, '12 m worse · 76%'],
  [51, -1e-12, '51 m worse · 0%'],
  [60, -0.2, '60 m worse · −20%'],
  [0.2, 0.9, '90% as good'],
  [0, 1, 'As good'],
])('a gap of %d with a share of %s reads “%s”', (gap, share, words) => {
  expect(describeGap({ gap, share }, (metres) => `${Math.round(metres)} m`)).toBe(words);
});
