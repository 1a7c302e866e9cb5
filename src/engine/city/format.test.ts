import fc from 'fast-check';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { cityOf, gridRoads, roadsOf } from '../../../test/support/roads';
import { InputError } from '../errors';
import { wayKey, waySchema } from '../network/types';
import { addPlaces } from './build';
import { pack } from './container';
import { decodeCity, encodeCity } from './format';
import { PLACE_FACTS } from './types';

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
    3,
    (crc32(file.subarray(16)) ^ 2) >>> 0,
    file.length,
  ]);
});

test('another kind of file, a newer one, a cut one and a changed one each say so', () => {
  expect(() => decodeCity(Buffer.from('<!doctype html>'))).toRefuse(/not a Bestcorner city/);
  expect(() => decodeCity(file.with(8, 99))).toRefuse(/version 99, from a newer Bestcorner/);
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

test('every attribute of a way and of a place reaches the file, and nothing else of a place does', () => {
  const filled = (fields) =>
    Object.fromEntries(
      Object.entries(fields).map(([key, schema]) => [
        key,
        ['steps', true, 7, ['steps'], 'barred'].find((value) => schema.safeParse(value).success),
      ]),
    );
  const [way, facts] = [filled(waySchema.shape), filled(PLACE_FACTS)];
  expect([...Object.values(way), ...Object.values(facts)]).not.toContain(undefined);
  for (const key of Object.keys(way))
    expect(wayKey({ ...way, [key]: undefined })).not.toBe(wayKey(way));

  const roads = roadsOf(
    [
      [0, 0],
      [9, 0],
      [9, 9],
    ],
    [
      [0, 1, 9],
      [1, 2, 9, way],
    ],
  );
  const { city: built } = addPlaces(cityOf(roads), [{ ...facts, count: 3, at: { x: 0, y: 0 } }]);
  const { network, places } = decodeCity(encodeCity(built));
  expect(network.ways).toContainEqual(way);
  expect(places).toMatchObject([facts]);
  expect(built.places).toEqual(places);
});
