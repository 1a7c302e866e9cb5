import { expect, it } from 'vitest';
import { describeGap, gapMeaning } from './gapWords';

it.each([
  [140, null, '140 m worse'],
  [-30, null, '30 m better'],
  [0.2, null, 'As good'],
  [12, 0.764, '24% worse'],
  [51, -1e-12, '100% worse'],
  [60, -0.2, '120% worse'],
  [0.2, 0.9, '10% worse'],
  [-3, 1.05, '5% better'],
  [4, 0.999, 'As good'],
  [0, 1, 'As good'],
])('a gap of %d with a share of %s reads “%s”', (gap, share, words) => {
  expect(describeGap({ gap, share }, (metres) => `${Math.round(metres)} m`)).toBe(words);
});

it('a gap is explained in the unit that it is given in', () => {
  const meaning = (travel) => gapMeaning({ goal: 'score', travel, gapOfNothing: null });
  expect(meaning('distance')).toContain('“100 m worse”');
  expect(meaning('walk')).toMatch(/^“1 min worse”.* 1 min nearer/);
});
