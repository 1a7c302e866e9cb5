import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { buildGisTown, gisBytes, gisFile } from '../../../test/support/gis-files';
import { toPbf, toXml, VILLAGE } from '../../../test/support/road-files';
import { fileOf, workbook } from '../../../test/support/tables';
import { ServiceError } from '../services/messages';
import { buildFromFiles } from './build';
import { previewFile } from './preview';

/** Counts its reads, and hands the one with the number `odd` to `instead`. */
function countingSource(name, content, odd = 0, instead = undefined) {
  const bytes = new Uint8Array(Buffer.from(content));
  const source = {
    name,
    size: bytes.length,
    reads: 0,
    async getBytes(offset, length, signal) {
      const range = bytes.slice(offset, offset + length);
      return ++source.reads === odd ? instead(range, signal) : range;
    },
  };
  return source;
}

let city;
beforeAll(async () => {
  ({ city } = await buildGisTown());
});

const asRoads = (file) => ({ roads: { file } });
const asPlaces = (file) => ({ city, places: [{ file }] });
const asResidents = (file) => ({ city, residents: { file } });
const asEdges = (file) => ({ roads: { file, nodes: fileOf('n', 'id,x,y\n1,0,0\n2,500,0') } });
const asNodes = (nodes) => ({ roads: { file: fileOf('e', 'u,v\n1,2'), nodes } });
const asDbf = (dbf) => {
  const companions = [dbf, gisFile('places-utm.prj'), gisFile('places-utm.cpg')];
  return { city, places: [{ file: gisFile('places-utm.shp'), companions }] };
};
const gis = (request, ...names) => names.map((name) => [name, gisBytes(name), request]);
const ROWS = [
  ['name', 'lon', 'lat'],
  ['A', -73.989, 40.731],
];

describe.each([
  ...gis(asRoads, 'roads.parquet', 'roads.geojson', 'roads.geojsonl', 'roads-wkt.csv'),
  ...gis(asPlaces, 'places-feet.shp.zip', 'town.gpkg', 'places.kml'),
  ...gis(asResidents, 'people-utm.tif'),
  ...gis(asDbf, 'places-utm.dbf'),
  ['a.osm.pbf', toPbf(VILLAGE), asRoads],
  ['a.osm.gz', gzipSync(toXml(VILLAGE)), asRoads],
  ['edges.csv', 'u,v\n1,2', asEdges],
  ['nodes.csv', 'id,x,y\n1,0,0\n2,500,0', asNodes],
  ['a.xlsx', workbook({ Shops: ROWS }), asPlaces],
  ['a.zip', zipSync({ 'a.parquet': gisBytes('places.parquet') }), asPlaces],
])('whichever read of %s', (name, content, request) => {
  /** The number of each read that a whole build makes. */
  async function everyRead() {
    const source = countingSource(name, content);
    await buildFromFiles(request(source));
    expect(source.reads).toBeGreaterThan(0);
    return Array.from({ length: source.reads }, (_, read) => read + 1);
  }

  it('fails, the build says that the file cannot be read', async () => {
    for (const read of await everyRead()) {
      const source = countingSource(name, content, read, () => Promise.reject(new Error('gone')));
      await expect(buildFromFiles(request(source)), `read ${read}`).rejects.toRefuse(
        `${name} cannot be read`,
      );
    }
  });

  it('is held until the user cancels, the build stops and reads no more', async () => {
    for (const read of await everyRead()) {
      const controller = new AbortController();
      let readsAtCancel;
      const hold = (_, signal) =>
        new Promise((__, reject) => {
          signal.addEventListener('abort', () => reject(signal.reason));
          setTimeout(() => {
            readsAtCancel = source.reads;
            controller.abort();
          });
        });
      const source = countingSource(name, content, read, hold);
      const build = buildFromFiles(request(source), undefined, controller.signal);
      await expect(build, `read ${read}`).rejects.toRefuse('The import was cancelled.');
      expect(source.reads).toBe(readsAtCancel);
    }
  });
});

it('does not take a short read for a short file', async () => {
  const source = countingSource('a', gisBytes('roads.parquet'), 4, (range) => range.slice(1));
  await expect(buildFromFiles(asRoads(source))).rejects.toRefuse('a cannot be read');
});

it('passes on the fault that a source names', async () => {
  const fault = { code: 'server-busy', host: 'data.example', status: 503 };
  const fail = () => Promise.reject(new ServiceError(fault));
  const source = countingSource('a', gisBytes('people-utm.tif'), 4, fail);
  expect((await previewFile(source)).problem).toEqual(fault);
});

it('stops between the stages that read nothing', async () => {
  const controller = new AbortController();
  const stages = [];
  const onProgress = ({ code }) => {
    stages.push(code);
    if (code === 'joining-roads') controller.abort();
  };
  const build = buildFromFiles(asRoads(gisFile('roads.geojson')), onProgress, controller.signal);
  await expect(build).rejects.toRefuse('The import was cancelled.');
  expect(stages.at(-1)).toBe('joining-roads');
});
