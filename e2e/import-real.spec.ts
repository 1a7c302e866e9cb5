import { decodeCity } from '../src/engine/city/format';
import { Planner } from '../src/engine/plan/planner';
import { newScenario } from '../src/engine/trades/advice';
import { hasShared, sharedPath } from '../test/support/shared';
import { expect, test } from './support/Importer';

test.skip(!hasShared('the imports of real files'));

test('Las Palmas is built from an extract, and solved', async ({ importer, page }) => {
  await importer.visit();
  await importer.add(sharedPath('data/osm/las-palmas.osm.pbf'));
  await importer.build();
  await expect(importer.report).toContainText('There is no customer data');
  await expect(importer.report).toContainText('as is usual at the edge of an extract');
  const city = decodeCity((await importer.download('Save as a file')).buffer);
  expect(city.places.length).toBeGreaterThan(2000);
  expect(city.customers).toBeNull();

  await importer.keep();
  await importer.tagAll('pharmacy', 'positive');
  const positive = city.places
    .filter(({ category }) => category === 'Pharmacy')
    .map(({ id }) => ({ id }));
  await importer.expectTagged('Positive', positive.length);
  const [site] = new Planner(city).solve(
    { ...newScenario(city), positive },
    { algorithm: 'baseline' },
  ).solution.sites;
  await importer.expectBestSite(`${site.y.toFixed(5)}, ${site.x.toFixed(5)}`);
  await expect(page.locator('.map-credit')).toContainText('© OpenStreetMap contributors');
});

test('Manhattan works on real check-ins, and then with profiles', async ({ importer, page }) => {
  const manhattan = (...names: string[]): string[] =>
    names.map((name) => sharedPath('data/manhattan', name));
  await importer.visit();
  await importer.add(...manhattan('streets.geojson', 'checkins-2012.tsv.gz'));
  await expect(importer.button(/^Customer Meaning of/)).toBeVisible();
  await importer.build();
  await expect(importer.report).toContainText('131,682 check-ins by 1,083 customers');
  await expect(importer.report).toContainText('The customer data tells places apart');
  await importer.keep();

  await importer.tagAll('coffee shop', 'positive');
  const reasons = async (reference: string): Promise<string> => {
    await importer.tagAll(reference, 'reference');
    const text = await importer.result.getByRole('group', { name: 'Why here' }).innerText();
    await importer.button(/^Undo/).first().click();
    await importer.solved();
    return text;
  };
  expect(await reasons('gym')).not.toBe(await reasons('bar'));
  const tagged = await page
    .getByRole('group', { name: 'Positive' })
    .locator('.tag-count')
    .innerText();

  await importer.menu('Add places or customers…');
  await importer.add(...manhattan('checkins-profiled.csv.gz', 'profiles.tsv'));
  await importer.startBuild();
  await importer.button('Replace them').click();
  await expect(importer.report).toContainText('41,098 check-ins by 435 customers');
  await expect(importer.report).toContainText('matched the profiles of 434 customers');
  await importer.keep();
  await importer.expectTagged('Positive', Number(tagged));
  await expect(importer.result.locator('.best-position')).toHaveText(/^40\.\d+, -7[34]\.\d+$/);
});
