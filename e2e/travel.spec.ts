import { addPlaces } from '../src/engine/city/build';
import type { App } from './support/App';
import { exportReport, group } from './support/decisions';
import { expect, test } from './support/test';
import { gridTown, serveTowns } from './support/towns';

const at = (avenue: number, street: number) => ({ x: (avenue - 1) / 1000, y: (street - 1) / 1000 });

function town() {
  const shops = ['Bakery', 'Supermarket'].map((category, index) => ({
    id: category,
    name: `The ${category}`,
    category,
    at: at(2 + index, 2),
  }));
  return addPlaces(gridTown('Gridton', 24), shops).city;
}

const travelBy = (app: App, name: string) =>
  app.page.getByRole('radiogroup', { name: 'Travel' }).getByRole('radio', { name }).click();

async function chooseTrade(app: App, trade: string): Promise<void> {
  const question = app.page.getByRole('combobox', { name: 'What are you opening?' });
  await question.scrollIntoViewIfNeeded();
  await question.click();
  await question.fill(trade);
  await expect(app.page.getByRole('option').first()).toContainText(trade);
  await question.press('Enter');
  await expect(app.button(`Scenario: A new ${trade.toLowerCase()}`)).toBeVisible();
}

test('one press gives a trade the people within its usual walk or drive', async ({
  app,
  page,
  context,
}) => {
  await serveTowns(context, [town()]);
  await app.open();
  await app.startAfresh();
  await chooseTrade(app, 'Bakery');
  await app.button('For people within 5 min on foot').click();
  await expect(app.result).toContainText(/within 5 min on foot/i);
  await app.button('Catchment').click();
  await expect(group(app, 'Catchment').getByRole('rowheader')).toHaveText([
    'Up to 1 min',
    '1–2 min',
    '2–3 min',
    '3–4 min',
    '4–5 min',
  ]);
  await app.expectAccessibleInBothThemes();

  await chooseTrade(app, 'Supermarket');
  await app.button('For people within 10 min by car').click();
  await expect(app.result).toContainText(/within 10 min by car/i);
  await expect(group(app, 'Catchment')).toContainText('live within 10 min by car');
  await app.solved();
  const html = (await exportReport(app)).bytes.toString();
  expect(html).toMatch(/10 min (away )?by car/);
  expect(html).toContain('Every street is two-way');

  await page.getByRole('link', { name: 'See how' }).click();
  await app.button('Step').click();
  await expect(page.getByRole('main')).toContainText(/maxEdge \d+ s/);
});

test('a route, its traffic and Compare speak in minutes, and an index is kept', async ({
  app,
  page,
  context,
}) => {
  await context.addInitScript(() => {
    const watch = () => {
      if (document.body?.textContent?.includes('Timing every')) sessionStorage.indexed = 'yes';
    };
    new MutationObserver(watch).observe(document, {
      childList: true,
      subtree: true,
      characterData: true,
    });
  });
  const wasIndexed = () =>
    page.evaluate(() => [sessionStorage.indexed, delete sessionStorage.indexed][0]);
  await app.open();
  await app.search.fill('Odeon');
  await page
    .locator('.search-results')
    .getByRole('button', { name: /^Odeon/ })
    .click();
  await app.search.clear();
  // Eleven blocks of 111.2 m from the school.
  const card = page.locator('.place-card');
  await expect(card).toContainText('1.2 km by road');
  await travelBy(app, 'On foot');
  await expect(card).toContainText('15 min on foot');
  expect(await wasIndexed()).toBe('yes');
  await travelBy(app, 'By car');
  await expect(card).toContainText('2.9 min by car');
  await app.button(/ Traffic$/).click();
  await page.getByRole('option', { name: 'Drives take 100% longer' }).click();
  await expect(card).toContainText('5.9 min by car');

  await app.saved();
  await wasIndexed();
  await page.reload();
  await app.solved();
  await expect(app.result).toContainText('100% longer for traffic');
  await travelBy(app, 'On foot');
  await expect(app.result).toContainText('4.8 km/h');
  await app.solved();
  expect(await wasIndexed()).toBeUndefined();

  await app.startAfresh();
  await app.tagAll('Cinema', 'positive');
  await page.getByRole('link', { name: 'Compare' }).click();
  await expect(page.getByRole('row', { name: /^Travel/ })).toContainText('On foot');
  const toPlaces = page.getByRole('row', { name: /^To positive places/ });
  await expect(toPlaces).toContainText(/\d s on average/);
  await expect(toPlaces).toContainText(/\d m on average/);
});

test('a city on a plane says why it has no minutes', async ({ app, page, context }) => {
  const city = gridTown('Gridton');
  await serveTowns(context, [{ ...city, network: { ...city.network, geographic: false } }]);
  await app.open();
  await travelBy(app, 'By car');
  await expect(page.getByText('its roads are on a plane')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Distance' })).toBeChecked();
});
