import { outline } from '../test/support/census';
import { fixture } from '../test/support/fixtures';
import { gisBytes } from '../test/support/gis-files';
import { openScenario } from './support/decisions';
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

test('a table joins its areas, and its columns give a segment and a profile', async ({
  importer,
  page,
}) => {
  const wards = `ward_code,wkt\n01,${outline(0, 0, 500, 1000)}\n02,${outline(500, 0, 1000, 1000)}`;
  const counts = 'code,population,children,income,cars\n2,3000,0,20000,900\n1,1000,400,60000,800';
  await importer.visit();
  await importer.add(upload('wards.csv', wards), roads(), upload('counts.csv', counts));
  await expect(importer.preview).toContainText('"code" matches "ward_code" in 2 areas');
  await importer.choose('Meaning of cars', 'Not used');
  await importer.previewed();
  await importer.build();
  await expect(importer.report).toContainText(/added up: children\. .* by people: income\./);
  await importer.button('Keep it and start tagging').click();

  await openScenario(importer, {
    version: 3,
    name: 'Schools',
    goal: 'cover',
    residents: 1,
    reach: 3000,
  });
  await importer.choose('Who counts as demand', 'children');
  await expect(importer.result).toContainText('About 400 of “children” within 3 km');
  await importer.button(/^Catchment/).click();
  const profile = page.getByRole('table', { name: 'Who lives there' });
  await expect(profile.getByRole('row', { name: /^income/ })).toHaveText(/30,00030,0001\.0×/);
});
