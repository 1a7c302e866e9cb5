import { addPlaces } from '../src/engine/city/build';
import { parseScenario } from '../src/engine/scenario/scenario';
import { metres, numbered, numberedTown } from '../test/support/addresses';
import { expect, test } from './support/test';
import { serveTowns } from './support/towns';

const streets = numberedTown([
  numbered('Mill Street', 2, 8, 14),
  numbered('West 14th Street', 200),
  numbered('East 14th Street', 200),
]);
const { city } = addPlaces(streets, [
  { id: 'school', name: 'School', category: 'School', at: metres(105, 0) },
]);
city.meta.examples = [parseScenario({ version: 1, name: 'By the school', positive: ['school'] })];

test('an address names the site, and can be searched for, tested and shortlisted', async ({
  app,
  page,
  context,
}) => {
  await serveTowns(context, [city]);
  await app.open();
  await app.drawn();
  await expect(app.corner).toContainText('2 Mill Street');

  const tested = page.getByRole('group', { name: 'Tested address' });
  const found = page.getByRole('img', { name: /^Found: / });
  await app.search.fill('14 mill st');
  await expect(found).toHaveAccessibleName('Found: 14 Mill Street');
  await app.search.clear();
  await expect(found).toHaveCount(0);
  await app.search.fill('10 mill st');
  await app.button('Test 10 Mill Street').click();
  await expect(tested).toContainText('10 Mill Street (interpolated)');
  await app.search.clear();

  await app.button('Test an address').press('Enter');
  await expect(page.getByRole('textbox', { name: 'Or type an address' })).toBeFocused();
  await page.keyboard.type('200 14th St\n');
  await expect(page.getByText('No street on this map has that name.')).toBeVisible();
  await app.expectAccessible();
  await app.button(/^200 East 14th Street/).press('Enter');
  await expect(tested).toContainText('200 East 14th Street');
  await expect(app.button('Test an address')).toBeFocused();

  await page.getByRole('textbox', { name: 'Address of premises' }).fill('8 Mill St');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: /^Premises/ })).toContainText('8 Mill Street');
});

test('the search box takes a flat, the site’s own coordinates and a misspelt street', async ({
  app,
  page,
  context,
}) => {
  await serveTowns(context, [city]);
  await app.open();
  await app.drawn();
  const tested = page.getByRole('group', { name: 'Tested address' });

  await app.search.fill('2/14 Mill St');
  await expect(page.getByRole('img', { name: 'Found: 14 Mill Street' })).toBeVisible();

  const coordinates = await page.locator('.best-position').innerText();
  await app.search.fill(coordinates);
  await app.button(`Test ${coordinates}`).click();
  await expect(tested).toContainText(coordinates);

  await app.search.fill('8 Mil Street');
  await expect(page.getByText('No street on this map has that name. Did you mean:')).toBeVisible();
  await app.expectAccessible();
  await app.button('Test 8 Mill Street').click();
  await expect(tested).toContainText('8 Mill Street');
});
