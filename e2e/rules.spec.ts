import type { App } from './support/App';
import { blocks, chooseFrom, giveFile, group, menuItem, messages } from './support/decisions';
import { locate, tipOf } from './support/map';
import { paintMaps } from './support/painting';
import { expect, test } from './support/test';
import { AT_SCHOOL } from './support/towns';

const AROUND = [
  [-60, -50],
  [60, -50],
  [60, 50],
  [-60, 50],
];

const isDrawing = (app: App) => expect(app.page.locator('[data-drawing]')).toBeAttached();

async function cornersAroundSite(app: App): Promise<[number, number][]> {
  await app.drawn();
  const { x, y } = await tipOf(app.page.getByRole('img', { name: /^Site 1/ }));
  return AROUND.map(([across, down]) => [x + across, y + down]);
}

const polygons = (...features: [object, number[][][]][]) => ({
  type: 'FeatureCollection',
  features: features.map(([properties, coordinates]) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'Polygon', coordinates },
  })),
});

test('a drawn keep-out area pushes the site to its edge', async ({ app, page }) => {
  await app.open();
  const corners = await cornersAroundSite(app);
  const draw = async (clicks: number[][]) => {
    await chooseFrom(app, 'Add a rule', 'Draw a keep-out area');
    await isDrawing(app);
    for (const [x, y] of clicks) await page.mouse.click(x, y);
  };
  await draw(corners);
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-drawing]')).toHaveCount(0);
  await expect(group(app, 'Keep out of')).toHaveCount(0);

  await draw([...corners, corners[0]]);
  await expect(group(app, 'Keep out of')).toContainText('Keep-out area 1');
  await app.solved();
  // The nearest allowed point is straight up or down the avenue.
  const { x, y } = await tipOf(page.getByRole('img', { name: /^Site 1/ }));
  const [left, top] = corners[0];
  expect(Math.abs(x - (left + 60))).toBeLessThan(2);
  expect(Math.abs(Math.abs(y - (top + 50)) - 50)).toBeLessThan(2);

  await app.button('Remove Keep-out area 1').click();
  await expect(app.corner).toHaveText(AT_SCHOOL);
});

test('streets in a keep-out area are not tinted', async ({ app, page }) => {
  const isTintedAtSchool = async () => {
    await app.drawn();
    const { x, y } = await locate(app, 'École du Parc');
    const toggleAndLook = async () => {
      await app.button('Layers').click();
      await page.getByText('Tint streets').click();
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await app.drawn();
      return page.screenshot({ clip: { x: x - 30, y: y - 30, width: 60, height: 60 } });
    };
    return !(await toggleAndLook()).equals(await toggleAndLook());
  };
  await paintMaps(page);
  await app.open();
  await expect.poll(isTintedAtSchool).toBe(true);
  const importAreas = () => chooseFrom(app, 'Add a rule', 'Import keep-out areas');
  await giveFile(app, importAreas, 'works.geojson', polygons([{}, blocks(0.5, 0.5, 6.5, 6.5)]));
  await expect(app.corner).not.toHaveText(AT_SCHOOL);
  expect(await isTintedAtSchool()).toBe(false);
});

test('a search area can be drawn by keyboard', async ({ app, page }) => {
  await app.open();
  await app.drawn();
  await app.button('Add a rule').press('Enter');
  await expect(menuItem(app, 'Draw a search area')).toBeFocused();
  await page.keyboard.press('Enter');
  await isDrawing(app);
  await expect(page.locator('canvas')).toBeFocused();
  for (const arrow of ['ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown']) {
    await page.keyboard.press('Enter');
    await page.keyboard.press(arrow);
    await app.drawn();
  }
  await page.keyboard.press('Enter');
  await expect(group(app, 'Search only inside')).toContainText('Search area 1');
  await expect(app.corner).not.toHaveText(AT_SCHOOL);
});

test('zones and distance rules move the site, and the rules at fault are marked', async ({
  app,
  page,
}) => {
  await app.open();
  const importZones = () => chooseFrom(app, 'Add a rule', 'Import zones');
  await giveFile(app, importZones, 'bare.geojson', polygons([{}, blocks(1, 1, 4, 4)]));
  await expect(messages(app)).toContainText('bare.geojson: no polygon has a property named "rent"');
  await app.button('Dismiss').click();
  const zones = polygons(
    [{ name: 'Dear', rent: 50, use: 'Retail' }, blocks(1, 1, 4, 4)],
    [{ name: 'Homes', rent: 10, use: 'Housing' }, blocks(5, 1, 7, 4)],
    [{ name: 'Cheap', rent: 20, use: 'Retail' }, blocks(8, 1, 12, 4)],
  );
  await giveFile(app, importZones, 'zones.geojson', zones);
  const rent = page.getByRole('textbox', { name: 'Maximum rent' });
  await rent.fill('20');
  await rent.press('Enter');
  await expect(app.corner).toContainText('Avenue 5');
  await group(app, 'Allowed uses').getByText('Housing').click();
  await expect(app.corner).toContainText('Avenue 8');

  await chooseFrom(app, 'Add a rule', 'Away from a category');
  await chooseFrom(app, 'Add a rule', 'Near a category');
  await expect(app.result).toContainText('No site is allowed');
  const blamed = page.locator('.rule.blamed h4');
  await expect(blamed).toHaveText(['Near any “Cinema”', 'Zones']);
  await app.expectAccessibleInBothThemes();

  const within = page.getByRole('textbox', { name: 'Within, by road' });
  await within.fill('500');
  await within.press('Enter');
  await expect(blamed).toHaveCount(0);
  await expect(app.corner).toContainText(/Street [34]/);
});

test('a broken rule follows the choice of miles', async ({ app, page }) => {
  await app.open();
  await chooseFrom(app, 'Add a rule', 'Away from a category');
  await app.drawn();
  const school = await locate(app, 'École du Parc');
  await app.button('Test an address').click();
  await page.mouse.click(school.x, school.y);
  const tested = group(app, 'Tested address');
  await expect(tested).toContainText('Breaks the rule: At least 200 m from every “School”');
  await app.button('Preferences').click();
  await page.getByRole('radio', { name: 'Miles' }).click();
  await expect(tested).toContainText('Breaks the rule: At least 656 ft from every “School”');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('an area can be drawn by touch, and ended with Done', async ({ app, page }) => {
    await app.open();
    await page.getByRole('radio', { name: 'Places' }).tap();
    await app.button('Add a rule').tap();
    await menuItem(app, 'Draw a keep-out area').tap();
    await isDrawing(app);
    for (const [x, y] of await cornersAroundSite(app)) await page.touchscreen.tap(x, y);
    const answer = page.locator('.sheet-answer');
    await expect(answer).toHaveText(AT_SCHOOL);
    await app.button('Done').tap();
    await expect(group(app, 'Keep out of')).toContainText('Keep-out area 1');
    await expect(answer).not.toHaveText(AT_SCHOOL);
  });
});
