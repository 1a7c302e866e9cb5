import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chooseFrom } from './support/decisions';
import { expect, type Importer, test, upload } from './support/Importer';

const file = (name: string) =>
  upload(
    name.split('/').at(-1)!,
    readFileSync(fileURLToPath(new URL(`../test/${name}`, import.meta.url))),
  );
const gis = (...names: string[]) => names.map((name) => file(`gis-files/${name}`));

async function give(importer: Importer, ask: () => Promise<void>, names: string[]) {
  const [chooser] = await Promise.all([importer.page.waitForEvent('filechooser'), ask()]);
  await chooser.setFiles(gis(...names));
}

test('a town comes from files in five formats and four projections', async ({ importer, page }) => {
  const readers: string[] = [];
  page
    .context()
    .on('request', (request) => request.url().includes('/readers/') && readers.push(request.url()));
  await importer.visit();
  await importer.add(...gis('places.geojson'));
  expect(readers).toEqual([]);
  await importer.button('Remove places.geojson').click();

  await importer.add(...gis('roads-utm.shp', 'roads-utm.prj'));
  await expect(importer.preview).toContainText('lacks roads-utm.dbf');
  await importer.add(...gis('roads-utm.dbf', 'roads-utm.cpg'));
  await expect(importer.preview).toContainText('It has 20 roads');
  expect(readers).not.toEqual([]);

  await importer.add(...gis('places-bare.csv'));
  await expect(importer.preview).toContainText('Which map grid');
  await importer.button(/New York Long Island \(ftUS\) · EPSG:2263/).click();
  await importer.previewed();
  await importer.preview.getByText('Positive: be near').click();

  await importer.add(...gis('town.gpkg'));
  await importer.choose('Layer', 'places');
  await expect(importer.row('town.gpkg')).toContainText('Places · layer “places”');
  await importer.add(...gis('places.parquet', 'people-country.tif'));
  await expect(importer.row('people-country.tif')).toContainText('Residents');
  await importer.build();
  await expect(importer.report.locator('.report-figures')).toHaveText(
    'Roads20Places4Residents1,320',
  );
  await importer.keep();
  await importer.expectTagged('Positive', 4);
  await page.getByPlaceholder('Search places').fill('Bold');
  await expect(page.getByText('<b>Bold</b> & Co').first()).toBeVisible();
});

test('areas and a shortlist ask for what their files leave open', async ({ importer, page }) => {
  await importer.visit();
  await importer.add(...gis('roads.kml', 'places.kml'));
  await importer.preview.getByText('Positive: be near').click();
  await importer.build();
  await importer.keep();
  const searchAreas = () => chooseFrom(importer, 'Add a rule', /Import search areas/);

  await give(importer, searchAreas, ['town.gpkg']);
  await page.getByRole('dialog').getByRole('button', { name: 'zones' }).click();
  await expect(importer.messages).toContainText('Added 2 search areas.');
  await give(importer, searchAreas, ['zones-utm.shp', 'zones-utm.prj']);
  await expect(importer.messages).toContainText('lacks zones-utm.dbf');

  await give(
    importer,
    () =>
      importer
        .button(/^Import/)
        .last()
        .click(),
    ['places-bare.csv'],
  );
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /EPSG:2263/ })
    .click();
  await expect(importer.messages).toContainText('Read 4 premises.');
});

test('a scenario that names a closed place opens, and says so', async ({ importer, page }) => {
  await importer.visit();
  await importer.add(file('fixtures/faults/closed-disused/t.osm'));
  await importer.build();
  await importer.button('Keep it and start tagging').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    chooseFrom(importer, 'Scenario actions', 'Open a scenario file'),
  ]);
  await chooser.setFiles(
    upload('old.json', JSON.stringify({ version: 1, positive: ['n30', 'n31'] })),
  );
  await expect(importer.messages).toContainText('Shut has closed');
  await importer.expectTagged('Positive', 1);
});

test('a reader that cannot be fetched says so, and the file can be added again', async ({
  importer,
  context,
}) => {
  await context.route('**/readers/*', (route) => route.abort());
  await importer.visit();
  await importer.add(...gis('roads.parquet'));
  await expect(importer.preview).toContainText('connect once and try again');
  await context.unroute('**/readers/*');
  await importer.add(...gis('roads.parquet'));
  await expect(importer.preview).toContainText('It has 20 roads');
});
