import { outline } from '../test/support/census';
import { fixture } from '../test/support/fixtures';
import { gisBytes } from '../test/support/gis-files';
import { expect, test, upload } from './support/Importer';

const roads = () => upload('town.osm', fixture('faults/square-kilometre.osm'));
const raster = (name) => upload(name, gisBytes(`rasters/${name}`));

test('a table with two counts for each ward is asked about, and the answer can be taken back', async ({
  importer,
  page,
}) => {
  const rows = [outline(0, 0, 500, 1000), outline(500, 0, 1000, 1000)].flatMap((ward) => [
    `${ward},By day,300`,
    `${ward},By night,1000`,
  ]);
  await importer.visit();
  await importer.add(roads(), upload('wards.csv', ['wkt,basis,population', ...rows].join('\n')));
  await importer.startBuild();
  await expect(page.getByText('has the same area more than once')).toBeVisible();
  await importer.button('Only “By night”').click();
  await importer.build();
  await expect(importer.report).toContainText('Residents2,000');

  await importer.button('Back').click();
  await importer.button('How to read it').click();
  await page.getByText('Only rows where “basis” is “By night”').click();
  await page.getByText('Add up rows that repeat or overlap').click();
  await page.keyboard.press('Escape');
  await importer.build();
  await expect(importer.report).toContainText('Residents2,600');
});

test('a raster is read with the file beside it, and asks what its bands are', async ({
  importer,
}) => {
  await importer.visit();
  await importer.add(raster('beside.tif.aux.xml'), roads(), raster('beside.tif'));
  await importer.build();
  await expect(importer.report).toContainText('Residents1,200');

  await importer.button('Back').click();
  await importer.add(upload('beside.tif', gisBytes('rasters/unnamed.tif')));
  await importer.button('Only band 2').click();
  await importer.build();
  await expect(importer.report).toContainText('Residents360');
});
