import { expect, test } from 'vitest';
import { cityOf, gridRoads, roadsOf } from '../../../test/support/roads';
import { BackgroundBuilder } from '../../importers/osm/background-builder';
import { STEPS_PER_DEGREE } from '../addresses/types';
import { pointAt } from '../network/geometry';
import { estimateResidents } from './estimate';

/** Eleven streets each way, about 110 m apart. */
const BLOCK = 0.001;
const grid = gridRoads(11);
const [x, y] = [grid.x, grid.y].map((values) => values.map((metres) => (metres / 100) * BLOCK));
const town = cityOf({ ...grid, geographic: true, x, y, length: undefined });

const square = (west, south, side) =>
  [0, 0, 1, 0, 1, 1, 0, 1, 0, 0].map((step, at) => ((at % 2 ? south : west) + step * side) * BLOCK);
const spots = (columns) =>
  Array.from({ length: 50 * 5 * columns }, (_, at) => [
    Math.floor(at / 50) / 5 + 0.05,
    (at % 50) / 5 + 0.05,
  ]);

function withShapes(kind, rings) {
  const builder = new BackgroundBuilder();
  for (const ring of rings) builder.addShape(kind, [ring]);
  return { ...town, background: builder.finish() };
}

/** How many times as many live in the west as in the east. */
function westOverEast(city) {
  const { edge, offset, people } = estimateResidents(city);
  const [west, east] = [(at) => at < 4.5, (at) => at > 5.5].map((holds) =>
    people.reduce(
      (sum, count, at) =>
        sum +
        count * holds(pointAt(city.network, { edge: edge[at], offset: offset[at] }).x / BLOCK),
      0,
    ),
  );
  return west / east;
}

test('with streets alone, people are spread evenly, and marked as estimated', () => {
  expect(westOverEast(town)).toBeCloseTo(1, 1);
  expect(estimateResidents(town).estimated).toBe(true);
});

test('few live in an industrial estate, and a town of nothing else still has people', () => {
  expect(westOverEast(withShapes('works', [square(-6, -0.5, 11)]))).toBeCloseTo(0.05, 2);
  expect(westOverEast(withShapes('works', [square(-1, -1, 12)]))).toBeCloseTo(1, 1);
});

test('people follow the buildings where all are drawn, and not sheds', () => {
  const houses = (east) => spots(10).map(([at, up]) => square(at, up, at < 5 ? 0.14 : east));
  expect(westOverEast(withShapes('building', houses(0.07)))).toBeGreaterThan(2.5);
  const sheds = spots(5).map(([at, up]) => square(at, up, 0.03));
  expect(westOverEast(withShapes('building', sheds))).toBeCloseTo(1, 1);
});

test('house numbers in half of a town do not empty the other half', () => {
  const [x, y] = [0, 1].map((axis) =>
    Int32Array.from(spots(5), (spot) => spot[axis] * BLOCK * STEPS_PER_DEGREE),
  );
  const ratio = westOverEast({ ...town, addresses: { x, y } });
  expect(ratio).toBeGreaterThan(1.3);
  expect(ratio).toBeLessThan(2);
});

test('nobody lives on a motorway', () => {
  const roads = roadsOf(
    [
      [0, 0],
      [0.01, 0],
    ],
    [[0, 1, undefined, { name: null, kind: 'motorway' }]],
  );
  expect(estimateResidents(cityOf({ ...roads, geographic: true })).people).toHaveLength(0);
});
