import { expect, it } from 'vitest';
import { parseGeometry } from './geometry-text';

// The hexadecimal is GDAL's.
it.each([
  [
    'a line with heights and measures',
    '0000000bba000000023ff000000000000040000000000000004008000000000000401000000000000040140000000000004018000000000000401c0000000000004020000000000000',
    {
      type: 'LineString',
      coordinates: [
        [1, 2],
        [5, 6],
      ],
    },
  ],
  [
    'a surface of straight curves',
    '010c00000001000000010a0000000100000001090000000200000001020000000200000000000000000000000000000000000000000000000000f03f0000000000000000010200000003000000000000000000f03f00000000000000000000000000000000000000000000f03f00000000000000000000000000000000',
    {
      type: 'MultiPolygon',
      coordinates: [
        [
          [
            [0, 0],
            [1, 0],
            [1, 0],
            [0, 1],
            [0, 0],
          ],
        ],
      ],
    },
  ],
  [
    "PostGIS's point with its system",
    '0101000020d7080000000000000000f03f0000000000000040',
    { type: 'Point', coordinates: [1, 2], srid: 2263 },
  ],
])('reads %s', (_, hex, expected) => {
  expect(parseGeometry(hex)).toEqual(expected);
  expect(parseGeometry(hex.slice(0, 48))).toBeNull();
});

it('follows an arc along its circle', () => {
  const { coordinates } = parseGeometry(
    '01080000000300000000000000000000000000000000000000000000000000f03f000000000000f03f00000000000000400000000000000000',
  );
  expect(coordinates.map(([x, y]) => Math.hypot(x - 1, y))).toEqual(
    Array(17).fill(expect.closeTo(1, 9)),
  );
  expect(coordinates[8]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
});
