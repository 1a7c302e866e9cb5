import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { faultFile, totalIn, withResidents } from '../../../test/support/census';
import { gisBytes, sentences } from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { FillValue } from './fill-values';

const raster = (name, as = name) => fileOf(as, gisBytes(`rasters/${name}`));

test.each(
  'fill-255 fill-9999 fill-65535 fill-float differences alpha sexes with-total years per-hectare'.split(
    ' ',
  ),
)('%s.tif has 1,200 people', async (name) => {
  expect(await totalIn(raster(`${name}.tif`))).toBe(1200);
});

test.each([
  ['count-in-parts/pop.tif', 1600, 'the bands "age_0_14", "age_15_64", "age_65" were added up'],
  ['density-raster/town_2020.tif', 1600, 'was read as people per km²'],
  ['raster-fill-value/pop.tif', 1200, '4 of the 16 cells over the town have no data (2147483647)'],
  ['raster-mask/pop.tif', 1200, '4 of the 16 cells over the town have no data, and'],
])('%s has %i people, and says why', async (path, people, why) => {
  const built = await withResidents(faultFile(path));
  expect(built.report.residents.people).toBe(people);
  expect(sentences(built)[0]).toContain(why);
});

test.each(['beside.tif.aux.xml', 'outer-mask.tif.msk'])(
  '%s counts beside its raster, and in a zip',
  async (part) => {
    const name = part.replace(/(?<=\.tif).*/, '');
    expect(await totalIn(raster(name), { companions: [raster(part)] })).toBe(1200);
    const zipped = zipSync(
      Object.fromEntries([part, name].map((each) => [each, gisBytes(`rasters/${each}`)])),
    );
    expect(await totalIn(fileOf('people.zip', zipped))).toBe(1200);
    await expect(totalIn(raster(part))).rejects.toRefuse('belongs to a GeoTIFF');
  },
);

test('bands without names are asked about', async () => {
  const file = raster('unnamed.tif');
  await expect(totalIn(file)).rejects.toRefuse(/has 2 bands.*--column 1=count.*--add-up/);
  expect(await totalIn(file, { columns: { 2: 'count' } })).toBe(360);
  expect(await totalIn(file, { addUp: true })).toBe(1560);
  await expect(totalIn(file, { columns: { 3: 'count' } })).rejects.toRefuse('has 2 bands');
});

test('a density without its unit is asked about, and a file name can give either', async () => {
  await expect(totalIn(raster('some-density.tif'))).rejects.toRefuse('not per which area');
  expect(await totalIn(raster('some-density.tif'), { counts: 'per-km2' })).toBe(1200);
  expect(await totalIn(raster('some-density.tif', 'deu_pd_2020_1km.tif'))).toBe(1200);
  await expect(totalIn(raster('differences.tif', 'popdens.tif'))).rejects.toRefuse('The name of');
  for (const name of ['density/ppp_2020.tif', 'padova_PD_2021.tif'])
    expect(await totalIn(raster('differences.tif', name))).toBe(1200);
});

test('a cell with more people than its ground holds is refused', async () => {
  await expect(totalIn(raster('crowded.tif'))).rejects.toRefuse(/more than any ground holds/);
});

test.each([
  ['a busy cell', [240, 250, 255, 255]],
  ['one lone tower', [3, 4, 999]],
  ['an even town', [255, 255, 255]],
])('%s is no fill value', (_, values) => {
  const fill = new FillValue();
  for (const value of values) fill.see(value);
  expect(values.filter(fill.test(30_000))).toEqual([]);
});
