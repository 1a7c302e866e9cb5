import { expect, it } from 'vitest';
import { readFigure } from './readFigure';

it.each([
  ['410,000', 410_000],
  ['410.000', 410_000],
  ['1.234.567,5 €', 1_234_567.5],
  ['12.5', 12.5],
  ['-3', -3],
  ['', undefined],
])('reads sales of "%s"', (typed, value) => {
  expect(readFigure(typed, 'sales')).toEqual({ value });
});

it.each([
  ['lots', 'sales', /not a number/],
  ['1.2.2024', 'sales', /not a number/],
  ['1e16', 'sales', /too large/],
  ['-3', 'size', /above 0/],
])('refuses "%s" as %s', (typed, field, reason) => {
  expect(readFigure(typed, field).refusal).toMatch(reason);
});
