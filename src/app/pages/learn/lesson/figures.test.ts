import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addingUp, columnFigure, figure, shortFigure, tickFigure } from './figures';

test('figures have a true minus, no negative zero, and the precision that a reader can use', () => {
  const values = [-460, -0, 8.5, 0.012345, 1310.4, 3122579.2];
  expect(values.map(figure)).toEqual(['−460', '0', '8.5', '0.01235', '1310', '3,122,579']);
  expect([-12_346, -3122579].map(shortFigure)).toEqual(['−12,350', '−3.123M']);
  expect([-0.001, -1.5].map((value) => columnFigure(value, 0.01))).toEqual(['0.00', '−1.50']);
});

test('no two ticks of an axis read alike', () => {
  expect([-3012, -3012.2, -3012.4, 0.1 + 0.2].map(tickFigure)).toEqual(['−3012', '', '', '0.3']);
});

test('rounded parts add up to the rounded total, and none moves by a whole step', () => {
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9999, max: 9999 }), { minLength: 1 }), (parts) => {
      const rounded = addingUp(parts, sum(parts), 100);
      expect(Math.abs(sum(rounded) - sum(parts))).toBeLessThanOrEqual(50);
      rounded.forEach((part, at) => {
        expect(Math.abs(part % 100)).toBe(0);
        expect(Math.abs(part - parts[at])).toBeLessThan(100);
      });
    }),
  );
});
