import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeCity } from '../src/engine/city/format';
import { fold } from '../src/engine/text/fold';
import { buildFromFiles } from '../src/importers/build/build';
import { previewFile } from '../src/importers/build/preview';
import { collection, lineFeature } from './support/road-files';
import { hasShared } from './support/shared';
import { importStores, named } from './support/stores';
import { csv, fileOf, sharedFile } from './support/tables';

it.each([
  ['Supermarket', 'Supermercado'],
  ['Pharmacy', 'Farmacia'],
])("Montevideo's stores are found again, respelt and 45 m off: %s", async (trade, word) => {
  const city = decodeCity(readFileSync('public/cities/montevideo.city'));
  const stores = city.places.filter(({ category }) => category === trade);
  const rows = stores.map(({ name, x, y }, at) => [
    `s${at}`,
    [fold(name).toUpperCase(), `${word} ${name}`, `${name} Pocitos`][at % 3],
    String(y + (45 * Math.sin(at)) / 111_200),
    String(x + (45 * Math.cos(at)) / 91_200),
  ]);
  const file = fileOf('stores.csv', csv([['id', 'name', 'lat', 'lon'], ...rows]));
  const { city: after, scenario, report } = await importStores(file, { city });
  expect(scenario.trade).toBe(trade);
  expect(report.stores.matched.length).toBeGreaterThan(0.97 * stores.length);
  const taken = city.places.filter(({ id }, at) => after.places[at].id !== id);
  expect(taken.filter(({ category }) => category !== trade)).toEqual([]);
});

describe.skipIf(!hasShared('The real tables of stores'))('real tables of stores', () => {
  const manhattan = () => sharedFile('data', 'manhattan/streets.geojson');
  function desMoines() {
    const steps = Array.from({ length: 81 }, (_, at) => at / 125);
    const lines = steps.flatMap((a) => [
      lineFeature(steps.map((b) => [-93.95 + a, 41.4 + b])),
      lineFeature(steps.map((b) => [-93.95 + b, 41.4 + a])),
    ]);
    return fileOf('grid.geojson', collection(lines));
  }

  it.each([
    ['manhattan-bikes-2017.csv', manhattan, 366, []],
    ['manhattan-bank-2016.csv', manhattan, 143, []],
    ['des-moines-liquor-2019.csv', desMoines, 218, ['sales-part-year']],
  ])('%s passes without a false alarm', async (name, roads, count, notices) => {
    const file = sharedFile('data', 'sales', name);
    expect(await previewFile(file)).toMatchObject({
      role: 'places',
      listsStores: true,
      problem: null,
    });
    const { city } = await buildFromFiles({ roads: { file: roads() } });
    const { report } = await importStores(file, { city });
    expect(report.stores).toMatchObject({ ours: count, withSales: count });
    expect(Object.keys(named(report))).toEqual(notices);
  });

  it("Chase's branches are found among the banks of the check-ins, and nowhere else", async () => {
    const checkins = { file: sharedFile('data', 'manhattan/checkins-2012.tsv.gz') };
    const { city } = await buildFromFiles({ roads: { file: manhattan() }, checkins });
    const file = sharedFile('data', 'sales/manhattan-bank-2016.csv');
    const { report } = await importStores(file, { city, category: 'Bank' });
    expect(report.stores.matched.map(({ mapped }) => mapped)).toEqual(Array(7).fill('Bank'));
    expect((await importStores(file, { city })).report.stores.matched).toEqual([]);
  });
});
