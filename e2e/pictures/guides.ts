// Follows the guides' tasks in the real app, and photographs them into docs/pictures.
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import type { App } from '../support/App';
import { chooseFrom, group, openExport, saveExport } from '../support/decisions';
import { middleOf } from '../support/map';
import { paintMaps } from '../support/painting';
import { expect, test } from '../support/test';

const fileFor = (name: string) =>
  ({ path: `docs/pictures/${name}.jpg`, type: 'jpeg', quality: 80 }) as const;

/** Waits for the answer and the maps, and clears away what is only passing. */
async function settle(app: App): Promise<void> {
  const { page } = app;
  await page.mouse.move(0, 0);
  await expect(page.locator('[aria-busy=true], .spinner')).toHaveCount(0, { timeout: 200_000 });
  await page.addStyleTag({ url: '/passing.css' });
  if (await page.locator('.map').count()) {
    // An answer's layers arrive one after another.
    for (let layer = 0; layer < 3; layer++) await app.drawn();
  }
}

async function take(app: App, name: string): Promise<void> {
  await settle(app);
  await app.page.screenshot(fileFor(name));
}

async function sideBySide(page: Page, name: string, images: Buffer[]): Promise<void> {
  const tags = images.map((png) => `<img src="data:image/png;base64,${png.toString('base64')}">`);
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto('about:blank');
  await page.setContent(`<!doctype html><style>
    body { display: flex; gap: 20px; margin: 0; padding: 20px; background: #e4e7ea }
    img { flex: 1; min-width: 0; align-self: start; border-radius: 6px }
  </style>${tags.join('')}`);
  await page.locator('body').screenshot(fileFor(name));
}

async function nameTrade(app: App, trade: string, meanwhile = async () => {}): Promise<void> {
  await app.startAfresh();
  const question = app.page.getByRole('combobox', { name: 'What are you opening?' });
  await question.click();
  await question.pressSequentially(trade);
  await expect(app.page.getByRole('option').first()).toBeVisible();
  await meanwhile();
  await question.press('Enter');
  await expect(app.page.getByRole('img', { name: /^Site 1/ })).toBeAttached();
  await settle(app);
}

test.use({ cities: 'served' });

test.beforeEach(async ({ page }) => {
  await paintMaps(page);
  // The app's policy allows no inline style sheet.
  await page.route('**/passing.css', (route) =>
    route.fulfill({
      contentType: 'text/css',
      body: '[role=log], .back-up-advice { display: none !important }',
    }),
  );
});

test.describe('on a wide screen', () => {
  test.use({ viewport: { width: 1440, height: 860 } });

  test('the first screen, and a card', async ({ app, page }) => {
    await app.open();
    await take(app, 'plan');
    await app
      .button(/^Show .* on the map$/)
      .first()
      .click();
    await app.search.fill('Teatro Solís');
    await page.getByRole('list', { name: 'Places found' }).getByRole('button').first().click();
    await app.button('Tag this place as positive').click();
    await app.search.clear();
    await expect(app.tagCount('Positive')).toHaveText('1');
    await take(app, 'owner-tag');
  });

  test('several stores, a report and a comparison', async ({ app, page, otherUser: reader }) => {
    await app.open();
    await nameTrade(app, 'supermarket');
    await app.button(/^Goal/).click();
    await group(app, 'Goal').getByText('Win the most customers').click();
    await page.getByRole('textbox', { name: 'Population on this map' }).fill('1300000');
    await page.keyboard.press('Enter');
    await settle(app);
    await chooseFrom(app, 'Scenario actions', 'Duplicate');
    await app.button(/ New stores$/).click();
    await page.getByRole('option', { name: '3 stores together', exact: true }).click();
    await expect(app.result).toContainText('3 new supermarkets');
    await settle(app);
    const [from, to] = await Promise.all(
      [page.getByRole('img', { name: /^Store 2/ }), page.locator('.map')].map(middleOf),
    );
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x + 60, to.y, { steps: 2 });
    await page.mouse.up();
    for (let step = 0; step < 2; step++) await app.button('Zoom in').click();
    await take(app, 'consultant-stores');

    await openExport(app, 'Report');
    await page.getByRole('textbox', { name: 'Title' }).fill('Three supermarkets for Montevideo');
    await settle(app);
    await reader.page.goto(pathToFileURL((await saveExport(app)).path).href);
    const pages = [];
    for (const each of await reader.page.locator('.page').all())
      pages.push(await each.screenshot());
    await sideBySide(reader.page, 'consultant-report', pages);

    await page.getByRole('link', { name: 'Compare' }).click();
    await expect(page.getByRole('region', { name: 'Results' })).toContainText('People');
    await take(app, 'consultant-compare');
  });
});

test.describe('on a phone', () => {
  test.use({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });

  test('a trade', async ({ app, page, otherUser: editor }) => {
    const steps = [];
    const step = async () => void steps.push(await page.screenshot());
    await app.open();
    await page.getByRole('radio', { name: 'Places' }).tap();
    await nameTrade(app, 'bakery', () => settle(app).then(step));
    await step();
    await app.button('Raise the panel').tap();
    await expect(page.getByRole('list', { name: 'Pulls' })).toBeInViewport();
    await settle(app);
    await step();
    await sideBySide(editor.page, 'owner-trade', steps);
  });
});

test('the lessons', async ({ app, page }) => {
  await page.goto('./#/learn/example?v=1&step=13');
  await app.button('Show the numbers').click();
  await take(app, 'learn-example');
  await page.goto('./#/learn/example?v=1&view=goals');
  await expect(page.getByText('Choose an area')).toBeVisible();
  await take(app, 'learn-bound');
  await page.goto('about:blank');
  await page.goto('./#/learn?v=1&step=900');
  await expect(page.getByText(/^900 of/)).toBeVisible();
  await take(app, 'learn-city');
});
