import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  collection,
  lineFeature,
  read,
  toOverpass,
  toPbf,
  toXml,
  VILLAGE,
} from '../../../test/support/road-files';
import { said } from '../../../test/support/words';
import { addPlaces, buildCity } from '../../engine/city/build';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { BadInput } from '../../engine/errors';

const LINES = collection([
  lineFeature(
    [
      [10, 50],
      [10.001, 50],
      [10.002, 50.001],
    ],
    { name: 'A', highway: 'primary' },
  ),
  lineFeature([
    [10.0005, 49.999],
    [10.0005, 50.001],
  ]),
]);

const SAMPLES = {
  PBF: [toPbf(VILLAGE)],
  'PBF without checksums': [toPbf(VILLAGE, 1)],
  XML: [toXml(VILLAGE)],
  'gzipped XML': [gzipSync(toXml(VILLAGE))],
  'Overpass JSON': [toOverpass(VILLAGE)],
  GeoJSON: [LINES],
  'edge lists': ['0 1 2 5.5\n1 2 3 4\n2 3 1 0\n', '1 0 0\n2 300 0.5\n3 10 400\n'],
  DIMACS: [
    'p sp 3 4\na 1 2 5\na 2 1 5\na 2 3 7\na 3 2 7\n',
    'p aux sp co 3\nv 1 -70021462 44160224\nv 2 -70016707 44157776\nv 3 -70016000 44157000\n',
  ],
  'OSMnx tables': [
    'u,v,name,length,geometry\n1,2,A,264,"LINESTRING (10 50, 10.001 50.001, 10.002 50)"\n2,3,B,111,\n',
    'osmid,y,x\n1,50,10\n2,50,10.002\n3,50.001,10.002\n',
  ],
};

const inserted = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc.constantFrom(...'0 9 - . e9 e999 , " \n [ { } < null 99999999999'.split(' ')).map(Buffer.from),
);
const edit = fc.record({ at: fc.nat(), removed: fc.constantFrom(0, 1, 1, 4, Infinity), inserted });

function damage(bytes, edits) {
  for (const { at, removed, inserted } of edits) {
    const start = at % (bytes.length + 1);
    bytes = Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + removed)]);
  }
  return bytes;
}

async function expectValidCity(files) {
  const { roads, places, background } = await read(files[0], files[1], { joinCrossings: true });
  const meta = { id: 'a', name: 'A', credits: [], examples: [] };
  const { city } = addPlaces(buildCity({ meta, roads, background }).city, places);
  const { network } = decodeCity(encodeCity(city));
  expect([...network.pointX, ...network.pointY, network.span].every(Number.isFinite)).toBe(true);
  expect(Math.min(...network.edgeLength)).toBeGreaterThanOrEqual(0);
}

it.each(Object.entries(SAMPLES))(
  '%s, cut or altered: a clear error or a valid city',
  async (_, sample) => {
    await expectValidCity(sample);
    const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.nat(sample.length - 1), edits, async (which, changes) => {
        const files = sample.map((file, at) =>
          damage(Buffer.from(file), at === which ? changes : []),
        );
        await expectValidCity(files).catch((error) => {
          if (!(error instanceof BadInput)) throw error;
          expect(said(error.fault)).toMatch(/roads|nodes/);
        });
      }),
      { numRuns: Number(process.env.PROPERTY_RUNS ?? 300) },
    );
  },
);
