import { expect, test } from 'vitest';
import { cityOf, roadsOf } from '../../../../../test/support/roads';
import { leafOf } from '../../../../engine/learn/levels';
import { SPEEDS } from '../lesson/pace';
import { boxForRoad } from './boxes';
import { sceneAt } from './shot';

const stops = Array.from({ length: 3001 }, (_, stop) => 3 * stop);

test.each(SPEEDS)(
  'at %d a second, a view holds its steps and lasts two seconds or more',
  (speed) => {
    const scenes = stops.slice(1).map((step) => [step, ...sceneAt({ stops, speed }, step)]);
    expect(scenes.filter(([step, start, end]) => step <= start || step > end)).toEqual([]);
    const views = new Set(scenes.map(([, start]) => start)).size;
    expect(scenes.length / speed / views).toBeGreaterThanOrEqual(2);
  },
);

test('a road is shown with its leaf, unless it would be a speck there', () => {
  const ends = [
    [1000, 0],
    [-1000, 0],
    [0, 10],
  ];
  const roads = roadsOf(
    [[0, 0], ...ends],
    ends.map((_, at) => [0, at + 1]),
  );
  const city = cityOf(roads, {}, { partition: Int32Array.of(0, 1, 2) });
  const widths = [0, 1, 2].map((edge) => {
    const [west, , east] = boxForRoad(city, leafOf(city.tree, edge), edge);
    return east - west;
  });
  expect(widths.sort((a, b) => a - b)).toEqual([90, 2000, 2000]);
});
