import { expect, test } from 'vitest';
import { cityOf, gridRoads } from '../../../../test/support/roads';
import { busyBox } from './busyBox';

test('one long road out of town is left out of the view, and the town is not', () => {
  const roads = gridRoads(15);
  const last = roads.x.length - 1;
  const { network } = cityOf({
    ...roads,
    x: Float64Array.of(...roads.x, 50_000),
    y: Float64Array.of(...roads.y, 1400),
    from: Int32Array.of(...roads.from, last),
    to: Int32Array.of(...roads.to, last + 1),
    way: Int32Array.of(...roads.way, 0),
  });
  expect(network.box[2]).toBe(50_000);
  expect(busyBox(network)).toEqual([0, 0, 1400, 1400]);
});
