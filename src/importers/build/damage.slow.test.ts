import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { buildTown, csv, fileOf, TOWN, townTables, workbook } from '../../../test/support/tables';
import { buildGisTown, gisBytes, gisFile } from '../../../test/support/gis-files';
import { said } from '../../../test/support/words';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { BadInput } from '../../engine/errors';
import { parseScenario } from '../../engine/scenario/scenario';
import { readScenario } from '../scenario/read-scenario';
import { readShortlist } from '../tables/places/shortlist';
import { readPolygons } from '../tables/zones/zones';
import { buildFromFiles } from './build';
import { previewFile } from './preview';

const { places, checkins, profiles } = townTables();
const ring = [
  [-58.4, -34.62],
  [-58.36, -34.62],
  [-58.36, -34.58],
  [-58.4, -34.62],
];
const geojson = JSON.stringify({
  type: 'FeatureCollection',
  features: [
    {
      type: 'Feature',
      id: 1,
      properties: { name: 'A', rent: 5 },
      geometry: { type: 'Polygon', coordinates: [ring] },
    },
    {
      type: 'Feature',
      id: 2,
      properties: { name: 'B' },
      geometry: { type: 'Point', coordinates: ring[0] },
    },
  ],
});
const gowalla = csv(
  checkins
    .slice(1, 30)
    .map(([user, place, time]) => [user, `${time}Z`, '-34.6001', '-58.3816', place]),
  '\t',
);
const scenario = JSON.stringify({
  version: 1,
  positive: ['a', { id: 'b', influence: 20 }],
  reach: 100,
  rules: { keepOut: [{ polygons: [[ring]] }] },
});

let city;
beforeAll(async () => {
  ({ city } = await buildTown({ places: [{ file: fileOf('places.csv', csv(places)) }] }));
});

async function expectCity(request) {
  const built = await buildFromFiles({ city, ...request });
  const reopened = decodeCity(encodeCity(built.city));
  expect(reopened.places.every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90)).toBe(true);
}
const asPlaces = (file, skipBadRows) =>
  expectCity({ places: [{ file, skipBadRows, tag: 'positive' }] });
const asCheckins = (file, skipBadRows) => expectCity({ checkins: { file, skipBadRows } });
const asProfiles = (file, skipBadRows) =>
  expectCity({
    checkins: { file: fileOf('c.csv', csv(checkins)) },
    profiles: { file, skipBadRows },
  });

const edit = fc.record({
  at: fc.noBias(fc.nat(999)),
  remove: fc.constantFrom(0, 0, 1, 1, 7, 1e6),
  insert: fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom('"', ',', '\n', '\t', '-', 'e999', '9', '[', '{}', 'null')
      .map((text) => Buffer.from(text)),
  ),
});

function damage(original, edits) {
  return edits.reduce((bytes, { at, remove, insert }) => {
    const start = Math.floor((at / 1000) * bytes.length);
    return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + remove)]);
  }, Buffer.from(original));
}

it.each([
  ['places', csv(places), asPlaces],
  ['places in UTF-16', Buffer.from(`\ufeff${csv(places)}`, 'utf16le'), asPlaces],
  ['places in a workbook', workbook({ Places: places }), asPlaces],
  ['places in GeoJSON', geojson, asPlaces],
  ['check-ins', csv(checkins.slice(0, 30)), asCheckins],
  ['gzipped check-ins', gzipSync(csv(checkins)), asCheckins],
  ['Gowalla check-ins', gowalla, asCheckins],
  ['profiles', csv(profiles.slice(0, 25)), asProfiles],
  ['a scenario', scenario, async (file) => parseScenario(await readScenario(file))],
  [
    'a shortlist',
    csv(places),
    async (file) => parseScenario({ version: 1, ...(await readShortlist(file, TOWN)) }),
  ],
  [
    'zones',
    geojson,
    async (file) =>
      parseScenario({
        version: 1,
        rules: { zones: (await readPolygons(file, TOWN, 'zones')).polygons },
      }),
  ],
])('gives a clear error or a valid result for cut or altered %s', async (_, original, read) => {
  await read(fileOf('damaged', original));
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      async (edits, skipBadRows) => {
        const file = fileOf('damaged', damage(original, edits));
        await previewFile(file);
        await read(file, skipBadRows).catch((error) => {
          if (!(error instanceof BadInput)) throw error;
          expect(said(error.fault)).toMatch(/^damaged[^\n]+$/);
        });
      },
    ),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 80) },
  );
});

const parts = (...ends) => ends.map((end) => gisFile(`places-utm.${end}`));

it.each([
  ...[
    'places-feet.shp.zip',
    'town.gpkg',
    'town.kmz',
    'places.kml',
    'places.parquet',
    'places-arrow.parquet',
    'places.geojsons',
  ].map((name) => [name, (file) => ({ places: [{ file }] })]),
  ...['roads.parquet', 'roads.kml', 'roads-wkt.csv'].map((name) => [
    name,
    (file) => ({ roads: { file } }),
  ]),
  ...['people-utm.tif', 'people-own.tif', 'zones.kml'].map((name) => [
    name,
    (file) => ({ residents: { file } }),
  ]),
  ['places-utm.shp', (file) => ({ places: [{ file, companions: parts('dbf', 'prj') }] })],
  ...['dbf', 'prj'].map((end) => [
    `places-utm.${end}`,
    (file) => ({
      places: [{ file: gisFile('places-utm.shp'), companions: [...parts('dbf', 'prj'), file] }],
    }),
  ]),
])('gives a clear error or a valid city for a cut or altered %s', async (name, request) => {
  const { city: town } = await buildGisTown();
  const overwrite = fc.record({
    at: fc.noBias(fc.nat(999)),
    remove: fc.constant(1),
    insert: fc.uint8Array({ minLength: 1, maxLength: 1 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(edit, overwrite, overwrite), { minLength: 1, maxLength: 3 }),
      async (edits) => {
        const asked = request(fileOf(name, damage(gisBytes(name), edits)));
        try {
          decodeCity(
            encodeCity(
              (await buildFromFiles({ city: asked.roads ? undefined : town, ...asked })).city,
            ),
          );
        } catch (error) {
          if (!(error instanceof BadInput)) throw error;
          expect(said(error.fault)).not.toContain('undefined');
        }
      },
    ),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 80) },
  );
});
