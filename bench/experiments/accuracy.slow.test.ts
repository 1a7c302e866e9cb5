import { expect, test } from 'vitest';
import { bestMatching, clusteringAccuracy } from './accuracy';
import { mean } from './statistics';

test('two found groups cannot both stand for one planted group', () => {
  expect(
    bestMatching([
      [6, 0, 0, 0],
      [4, 1, 0, 0],
      [0, 9, 10, 0],
    ]),
  ).toBe(17);
});

test("EM recovers the paper's synthetic groups, and k-means does not", () => {
  expect(mean(clusteringAccuracy({ places: 100 }))).toBeGreaterThanOrEqual(0.98);
  expect(mean(clusteringAccuracy({ places: 100, clustering: 'k-means' }))).toBeLessThan(0.9);
});
