import { expect, it } from 'vitest';
import { tintRange } from './tintRange';

const network = { unit: 'metres', span: 30_000 };
const gapsUpTo = (largest, count = 4000) =>
  Float32Array.from({ length: count }, (_, vertex) => (largest * vertex) / count);

it('is the same distance for a spike and for a broad optimum', () => {
  expect(tintRange(network, gapsUpTo(2000))).toBe(tintRange(network, gapsUpTo(20_000)));
});

it('leaves most of the map plain where every gap is small', () => {
  const range = tintRange(network, gapsUpTo(40));
  expect(range).toBeGreaterThan(10);
  expect(range).toBeLessThan(20);
});

it.each([0, NaN])('stays positive where every gap is %d', (gap) => {
  for (const count of [9, 4000])
    expect(tintRange(network, new Float32Array(count).fill(gap))).toBeGreaterThan(0);
});
