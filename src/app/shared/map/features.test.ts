import { expect, test } from 'vitest';
import { dotFeatures } from './features';

const sizesOf = (...people) =>
  dotFeatures({ toMap: (x, y) => [x, y] }, { x: people, y: people, people }).features.map(
    ({ properties }) => properties.size,
  );

test('a dot’s area follows its people, and a village’s dots are still large enough to see', () => {
  expect(sizesOf(40, 160, 640)).toEqual([1, 2, 4]);
  expect(sizesOf(0.5, 2, 16)).toEqual([0.4, 0.8, 2]);
});
