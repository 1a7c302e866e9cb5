import { expect, test } from 'vitest';
import { cityOf, roadsOf } from '../../../test/support/roads';
import { pointAt } from '../network/geometry';
import { Snapper } from '../network/snap';
import { Doorways } from './doorways';

// Two streets 120 m apart, with a yard between them and another far beyond.
const rows = [
  [0, { name: 'High Street', kind: 'residential' }],
  [40, { name: null, kind: 'service' }],
  [120, { name: 'Mill Road', kind: 'residential' }],
  [400, { name: null, kind: 'service' }],
];
const { network } = cityOf(
  roadsOf(
    rows.flatMap(([y]) => [
      [0, y],
      [500, y],
    ]),
    rows.map(([, way], row) => [2 * row, 2 * row + 1, 500, way]),
  ),
);
const doorways = new Doorways(network, null, new Snapper(network));

test.each([
  ['a shopfront street that is close, and not the yard behind', 35, {}, 0],
  ['the street of its address', 35, { street: 'Mill Rd' }, 120],
  [
    'the street of its main entrance',
    35,
    { premises: { rings: [], entrances: [{ x: 250, y: 100 }], areMain: true } },
    120,
  ],
  ['the nearest road, where no street is close', 380, { street: 'High Street' }, 400],
  ['the very road that it was put on', 40, {}, 40],
])('a door joins %s', (_, y, hints, joined) => {
  expect(pointAt(network, doorways.join({ x: 250, y }, hints)).y).toBe(joined);
});
