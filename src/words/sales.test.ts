import { expect, test } from 'vitest';
import { describeFit, describeNetSales, describeTakings } from './sales';

test('a forecast reads as a range, with the part that our own stores lose', () => {
  const together = { low: 262_400, middle: 390_000, high: 607_000 };
  const takings = { together, each: [together], fromOurs: 90_300 };
  expect(describeTakings({ basis: { code: 'fitted' }, takings }, 'year')).toBe(
    'Forecast: 260,000 to 610,000 a year, of which about 90,000 comes from our own stores.',
  );
});

test.each([
  [5.4, 29_000, 'would rise by up to 29,000 a month.'],
  [410, 28_000, 'would rise by 400 to 28,000 a month.'],
  [-3900, -2100, 'would fall by 2,100 to 3,900 a month.'],
  [-500, -500, 'would fall by about 500 a month.'],
  [-800, 2000, 'could fall by up to 800 a month, or rise by up to 2,000.'],
  [0, 0, 'would stay as they are.'],
])('a change of sales from %d to %d', (low, high, words) => {
  expect(describeNetSales({ low, high }, 'month')).toBe(`Our sales ${words}`);
});

test.each([
  [{ error: 0.5, luck: 0.9 }, 'no better than the median'],
  [{ error: 0.39, luck: 0.001 }, 'too small to be of use'],
  [{ error: 0.2, luck: 0.2 }, 'could be luck'],
])('a fit that earns nothing gives its own reason: %j', (fit, reason) => {
  expect(describeFit({ earned: false, stores: 9, plainError: 0.4, ...fit })).toContain(reason);
});
