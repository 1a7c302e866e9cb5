import { expect, it } from 'vitest';
import { fileOf, gridNode, toPbf, VILLAGE } from '../../test/support/road-files';
import { csv, townRoads, townTables } from '../../test/support/tables';
import { buildCityFile } from './city-files';
import { previewRoads, sampleExtract } from './road-preview';

const sample = (bytes, mostDots) =>
  sampleExtract(fileOf(bytes, 'region.osm.pbf'), () => {}, mostDots);

it('samples a large extract evenly, and misses no town', async () => {
  const nodes = Array.from({ length: 1000 }, (_, index) =>
    gridNode(index + 1, index, 0, index === 777 ? { place: 'town', name: 'Aksu' } : undefined),
  );
  const { dots, towns } = await sample(toPbf({ nodes }), 100);
  expect(dots.map(({ x }) => Math.round((x - 10) * 1000))).toEqual(
    Array.from({ length: 63 }, (_, step) => 16 * step),
  );
  expect(towns).toMatchObject([{ name: 'Aksu', x: expect.closeTo(10.777, 6) }]);
});

it('stops at the first way, but reports damage before it', async () => {
  const bytes = toPbf(VILLAGE);
  expect((await sample(Buffer.concat([bytes, Buffer.from('never read')]))).dots).toHaveLength(14);
  await expect(sample(bytes.subarray(0, -9))).rejects.toRefuse(/cut short/);
});

it('gives roads that a build goes on from, without reading or indexing them again', async () => {
  const bytes = new Uint8Array(await townRoads().arrayBuffer());
  const counts = { reads: 0, indexes: 0 };
  const getBytes = async (offset, length) => {
    counts.reads++;
    return bytes.slice(offset, offset + length);
  };
  const onProgress = ({ code }) => (counts.indexes += Number(code === 'joining-roads'));
  const request = {
    roads: { file: { name: 'town.geojson', size: bytes.length, getBytes } },
    places: [{ file: fileOf(csv(townTables().places), 'places.csv') }],
  };
  const indexed = structuredClone(await previewRoads(request.roads, onProgress));
  const { reads } = counts;
  const once = await buildCityFile({ ...request, indexed }, null, onProgress);
  expect(counts).toEqual({ reads, indexes: 1 });

  const afresh = await buildCityFile(request, null, onProgress);
  expect(counts.indexes).toBe(2);
  expect([once.file, once.report]).toEqual([afresh.file, afresh.report]);
});
