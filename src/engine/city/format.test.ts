import fc from 'fast-check';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { cityOf, gridRoads } from '../../../test/support/roads';
import { InputError } from '../errors';
import { pack } from './container';
import { decodeCity, encodeCity } from './format';

const city = cityOf(gridRoads(8), { 'Café 007': { x: 120, y: 310, category: '=1+1' } });
const file = encodeCity(city);

test('a city comes back whole, with its arrays as views of one buffer', () => {
  const opened = decodeCity(file);
  expect(opened).toEqual(city);
  expect(opened.tree.arcHead.buffer).toBe(opened.network.pointX.buffer);
});

test('the header is as documented', () => {
  const bytes = Buffer.from(file);
  expect(bytes.toString('ascii', 0, 8)).toBe('BESTCITY');
  expect([8, 12, 16].map((at) => bytes.readUInt32LE(at))).toEqual([
    1,
    crc32(file.subarray(16)),
    file.length,
  ]);
});

test('another kind of file, a newer one, a cut one and a changed one each say so', () => {
  expect(() => decodeCity(Buffer.from('<!doctype html>'))).toRefuse(/not a Bestcorner city/);
  expect(() => decodeCity(file.with(8, 2))).toRefuse(/version 2, from a newer Bestcorner/);
  expect(() => decodeCity(file.subarray(0, 500))).toRefuse(/cut short, at 500 of/);
  expect(() => decodeCity(file.with(500, file[500] ^ 1))).toRefuse(/checksum does not match/);
});

test('every cut and every changed byte is refused', () => {
  fc.assert(
    fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      expect(() => decodeCity(file.subarray(0, at))).toThrow(InputError);
      expect(() => decodeCity(file.with(at, file[at] ^ flip))).toThrow(InputError);
    }),
    { numRuns: 500 },
  );
});

test('a file with a good checksum and wrong contents is refused', () => {
  const withTree = (change) => () =>
    decodeCity(pack({ ...city, tree: { ...city.tree, ...change } }));
  expect(withTree({ high: 'tall' })).toRefuse(/tree.high is not valid/);
  expect(withTree({ right: city.tree.right.with(1, 0) })).toRefuse(/tree nodes do not fit/);
  expect(withTree({ arcHead: city.tree.arcHead.with(0, 1e6) })).toRefuse(/tree nodes do not fit/);
  const network = { ...city.network, edgeTo: city.network.edgeTo.with(0, 1e6) };
  expect(() => decodeCity(pack({ ...city, network }))).toRefuse(/roads do not fit/);
  const places = [{ ...city.places[0], edge: 1e6 }];
  expect(() => decodeCity(pack({ ...city, places }))).toRefuse(/places do not fit/);
});
