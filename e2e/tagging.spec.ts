import { openScenario } from './support/decisions';
import { locate, middleOf, tipOf } from './support/map';
import { expect, test } from './support/test';
import { AT_CINEMAS, AT_SCHOOL } from './support/towns';

test.beforeEach(async ({ app }) => {
  await app.open();
  await expect(app.corner).toHaveText(AT_SCHOOL);
});

test('a whole category is tagged at once, and an influence set by hand outweighs it', async ({
  app,
  page,
}) => {
  await app.tagAll('CINEMAS', 'positive');
  await expect(app.tagCount('Positive')).toHaveText('4');
  await expect(app.corner).toHaveText(AT_CINEMAS);

  await app.search.fill('ecole');
  await app.button(/^École du Parc/).click();
  const influence = page.getByRole('textbox', { name: 'Influence' });
  await influence.fill('10');
  await influence.press('Enter');
  await expect(app.corner).toHaveText(AT_SCHOOL);
  await influence.clear();
  await influence.press('Enter');
  await expect(app.corner).toHaveText(AT_CINEMAS);
});

test('one stroke of the brush tags many places, and undoes as one', async ({ app, page }) => {
  await app.drawn();
  const [from, to] = [await locate(app, 'Odeon'), await locate(app, 'Rialto')];
  await app.button('Negative brush').click();
  await page.keyboard.down('Shift');
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expect(app.tagCount('Negative')).toHaveText('2');
  await app.button('Undo').click();
  await expect(app.tagCount('Negative')).toHaveText('0');
});

test('a place of one’s own is added by a click, named and deleted', async ({ app, page }) => {
  await app.startAfresh();
  await app.drawn();
  const { x, y } = await locate(app, 'Odeon');
  await app.button('Add a place').click();
  await page.mouse.click(x, y);
  await page.getByRole('textbox', { name: 'Name' }).fill('Our warehouse');
  await expect(app.result).toContainText('Our warehouse');
  await expect(app.corner).toHaveText(AT_CINEMAS);
  await app.button('Delete').click();
  await expect(app.result).toContainText('tag a few places');
});

test('when negatives outweigh positives the app says so, and a reach mends it', async ({
  app,
  page,
}) => {
  await app.tagAll('cinema', 'negative');
  await expect(app.result).toContainText('The negative places outweigh the positive ones');
  await app.button('Set a reach of 1 km').click();
  await expect(app.result).not.toContainText('outweigh');
  const reach = page.getByRole('slider', { name: 'Reach' });
  await expect(reach).toHaveAttribute('aria-valuetext', '1 km');
  await reach.press('Home');
  await expect(app.corner).toHaveText(AT_SCHOOL);
  await expect(app.result).toContainText('3 places are beyond the reach');
});

test('a dragged pin is scored against the best site, in metres or miles', async ({ app, page }) => {
  await app.drawn();
  const [odeon, rialto] = [await locate(app, 'Odeon'), await locate(app, 'Rialto')];
  await app.button('Test an address').click();
  await page.mouse.click(odeon.x, odeon.y);
  const tested = page.getByRole('group', { name: 'Tested address' });
  // Eleven blocks of 111 m from the school, and then twelve.
  await expect(tested).toContainText(/1.2 km worse.*A school \(École du Parc\) within 1.2\skm/);
  const grip = await middleOf(app.button(/^Tested address/));
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  await page.mouse.move(grip.x + rialto.x - odeon.x, grip.y, { steps: 4 });
  await expect(tested).toContainText('1.3 km worse');
  await page.mouse.up();
  await app.button('Preferences').click();
  await page.getByRole('radio', { name: 'Miles' }).click();
  await expect(tested).toContainText('0.83 mi worse');
});

test('runners-up keep their distance, and the catchment lists what is inside', async ({
  app,
  page,
}) => {
  await app.button(/Sites to find/).click();
  await page.getByRole('option', { name: 'Top 2', exact: true }).click();
  const second = page.getByRole('list', { name: 'Sites' }).getByRole('listitem').nth(1);
  await expect(second).toContainText('500 m worse');
  const apart = page.getByRole('textbox', { name: 'At least this far apart' });
  await apart.fill('300');
  await apart.press('Enter');
  await expect(second).toContainText('300 m worse');
  await expect(page.getByRole('img', { name: /^Site 2:/ })).toBeVisible();

  await app.tagAll('cinema', 'positive');
  await app.button('Catchment').click();
  await expect(app.result).toContainText('3 positive and 0 negative places');
  await page.getByRole('slider', { name: 'Road distance' }).press('End');
  await expect(app.result).toContainText('4 positive and 0 negative places');
});

test('a card leaves the place that was clicked in sight', async ({ app, page }) => {
  await app.drawn();
  for (const name of ['Burger Barn', 'Rialto']) {
    const { x, y } = await locate(app, name);
    await page.mouse.click(x, y);
    const card = (await page.getByRole('region', { name: `Place: ${name}` }).boundingBox())!;
    expect(Math.max(card.x - x, x - card.x - card.width)).toBeGreaterThan(0);
    await page.keyboard.press('Escape');
  }
});

test('a card never covers the site’s pin, wherever a tag in it moves the site', async ({
  app,
  page,
}) => {
  await app.drawn();
  const card = page.getByRole('region', { name: /^Place: / });
  const isClear = async () => {
    const [a, b] = await Promise.all(
      [card, page.getByRole('img', { name: /^Site 1/ })].map((element) => element.boundingBox()),
    );
    return a.x > b.x + b.width || b.x > a.x + a.width || b.y > a.y + a.height;
  };
  const positive = ['rival', { id: 'cinema-2', influence: 2 }];
  await openScenario(app, { name: 'At the cinema', positive });
  await app.drawn();
  const rival = await locate(app, 'Burger Barn');
  const { x, y } = await locate(app, 'Rialto');
  await page.mouse.click(x, y);
  await expect.poll(isClear).toBe(true);
  // Without the cinema the site goes to the rival, which is under the card.
  const covered = await card.boundingBox();
  expect(rival.x).toBeLessThan(covered.x + covered.width);
  expect(rival.y).toBeLessThan(covered.y + covered.height);
  await app.button('Tag this place as positive').click();
  await expect(app.corner).toHaveText(/Street 10.*Avenue 2|Avenue 2.*Street 10/);
  await expect.poll(isClear).toBe(true);
});

test('a site under the legend is offered, and brought into the clear', async ({ app, page }) => {
  await app.drawn();
  const pin = page.getByRole('img', { name: /^Site 1/ });
  const legend = await page.locator('.legend').boundingBox();
  const from = await tipOf(pin);
  await page.mouse.move(from.x + 150, from.y - 200);
  await page.mouse.down();
  await page.mouse.move(legend.x + 100 + 150, legend.y + 80 - 200, { steps: 3 });
  await page.mouse.up();
  await app.button('Go to the best site').click();
  await expect.poll(async () => (await tipOf(pin)).y).toBeLessThan(legend.y);
});

test('a hostile name stays text', async ({ app, page }) => {
  await app.drawn();
  await app.search.fill('onerror');
  await app.button(/^<img/).click();
  await app.button('Tag this place as positive').click();
  await expect(app.result).toContainText('<img src=x onerror=alert(1)>');
  await expect(page.locator('.place-tip')).toContainText('<img src=x');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('a corner is found by its two streets, and under a reach is given a percentage', async ({
  app,
  page,
}) => {
  await app.search.fill('street 3 & avenue 5');
  await app.button(/^Street 3 at Avenue 5/).click();
  const tested = page.getByRole('group', { name: 'Tested address' });
  await expect(tested).toContainText('220 m worse');
  await openScenario(app, { name: 'Walk', positive: ['school'], reach: 400 });
  await expect(tested).toContainText('56% worse');
});

test('a reload keeps the view', async ({ app, page }) => {
  await app.drawn();
  const pin = page.getByRole('img', { name: /^Site 1/ });
  const first = await tipOf(pin);
  await app.button('Zoom out').click();
  await app.drawn();
  const moved = await tipOf(pin);
  expect(moved).not.toEqual(first);
  await page.reload();
  await app.drawn();
  expect(await tipOf(pin)).toEqual(moved);
});
