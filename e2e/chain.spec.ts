import type { App } from './support/App';
import { CHAIN, chainTown, chainWithSales } from './support/chain';
import { group, messages, openScenario } from './support/decisions';
import { middleOf } from './support/map';
import { expect, test } from './support/test';
import { serveTowns } from './support/towns';

const reviewOf = (app: App) => app.page.getByRole('region', { name: 'Our stores' });
const rowOf = (app: App, name: string) =>
  reviewOf(app)
    .getByRole('row')
    .filter({ has: app.page.getByRole('textbox', { name: `Size of ${name}`, exact: true }) });
const field = (app: App, name: string) => app.page.getByRole('textbox', { name, exact: true });
const turnTo = (app: App, name: string) =>
  app.page.getByRole('radio', { name, exact: true }).click();
const undo = (app: App) =>
  app.page.locator('.scenario-actions').getByRole('button', { name: 'Undo' }).click();

async function choose(app: App, select: string, option: string): Promise<void> {
  await app.button(new RegExp(` ${select}$`)).click();
  await app.page.getByRole('option', { name: option, exact: true }).click();
}

test.beforeEach(({ context }) => serveTowns(context, [chainTown()]));

test('a consultant reviews the stores, edits their table, and asks what if', async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.button('Review our stores')).toHaveCount(0);
  await openScenario(app, { ...CHAIN, goal: 'cover' } as typeof CHAIN);
  await app.button('Review our stores').click();
  await app.button('Switch to that goal').click();
  const review = reviewOf(app);
  await expect(review).toContainText(
    /Our 12 stores draw about [\d,]+ people, or \d+% of the demand\. 1 rival draws/,
  );
  await expect(app.result).not.toContainText(/Forecast|assumption|no forecast/);
  const names = review.locator('.store-name');
  await expect(names.first()).toContainText('Store 12');
  await review.getByRole('button', { name: 'Customers' }).click();
  await expect(names.first()).toContainText('Store 1 ');

  await test.step('edits are made in place, by keyboard, and undone', async () => {
    await field(app, 'Sales of Store 1').fill('410.000');
    await page.keyboard.press('Enter');
    await expect(field(app, 'Sales of Store 1')).toHaveValue('410,000');
    await page.keyboard.type('ish\n');
    await expect(messages(app)).toContainText('is not a number');
    await page.keyboard.press('ArrowDown');
    await expect(field(app, 'Sales of Store 1')).toHaveValue('410,000');
    await page.keyboard.type('0\n');
    await expect(review.getByRole('row').nth(2)).toContainText('Sales of 0');
    await page.keyboard.press('Control+z');
    await expect(review.getByRole('row').nth(2)).toContainText('No sales');

    await app.button('Ours: make Store 1 a rival').click();
    await expect(review).toContainText('Our 11 stores');
    await messages(app).getByRole('button', { name: 'Undo' }).click();
    await expect(field(app, 'Sales of Store 1')).toHaveValue('410,000');
  });

  const panel = page.getByRole('region', { name: 'Store: Store 7' });
  const ring = page.getByRole('img', { name: 'Chosen store: Store 7' });
  await test.step('the table and the map point at each other', async () => {
    await review.getByRole('button', { name: 'Store', exact: true }).click();
    await rowOf(app, 'Store 7').getByRole('button').first().click();
    await expect(panel.getByRole('list')).toContainText('Crust');
    await expect(panel.getByRole('table')).toContainText('Children');
    await app.drawn();
    await app.expectAccessibleInBothThemes();
    const { x, y } = await middleOf(ring);
    await page.keyboard.press('Escape');
    await expect(panel).toHaveCount(0);
    await app.drawn();
    await page.mouse.click(x, y);
    await expect(rowOf(app, 'Store 7')).toHaveAttribute('data-chosen', 'true');
  });

  await test.step('closing a store loses what its row said', async () => {
    const [, lost] = /we would lose (about [\d,]+ people)/.exec((await panel.textContent())!)!;
    await app.button('Close it').click();
    await expect(panel).toContainText(`In all, we lose ${lost}.`);
    await expect(rowOf(app, 'Store 7')).toContainText('Closes −');
    await expect(rowOf(app, 'Store 6')).toContainText('+');
    await expect(page.getByRole('img', { name: 'Supposed closed: Store 7' })).toBeVisible();
    await app.button('Leave it open').click();
    await expect(app.button('Back to today')).toHaveCount(0);
  });

  await test.step('a store is dragged, and a rival opens', async () => {
    await app.drawn();
    const { x, y } = await middleOf(ring);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 20, { steps: 3 });
    await page.mouse.up();
    await expect(rowOf(app, 'Store 7')).toContainText('Moves');
    await app.button('Back to all the stores').click();
    await app.button('See the changes').click();
    for (const name of ['New rival 1', 'New rival 2']) {
      await app.button('Open a rival').click();
      await page.keyboard.press('Enter');
      await expect(review.getByRole('list', { name: 'Who gains and loses' })).toContainText(name);
    }
    await expect(app.result).toContainText('Supposed newly open: New rival 1, New rival 2.');
    await app.expectAccessible();
    await app.button('Close the review').click();
    await app.button('Back to today').click();
    await expect(page.getByRole('img', { name: /^Supposed/ })).toHaveCount(0);
    await undo(app);
    await expect(page.getByRole('img', { name: /^Supposed/ })).toHaveCount(3);
  });
});

test('simulated sales earn a forecast, and the search says which store to move', async ({
  app,
  page,
}) => {
  await app.open();
  const shortlist = [{ id: 'p', name: 'Corner', x: 0.018, y: 0.018, rent: 3000 }];
  await openScenario(app, { ...chainWithSales(), shortlist } as typeof CHAIN);
  await expect(app.result).toContainText('There is no forecast until the model is fitted');
  await app.button('See our sales').click();
  await app.button('Fit the model to our sales').click();
  const review = reviewOf(app);
  await expect(
    review.getByRole('img', { name: /^Chart of the actual sales of 12 stores/ }),
  ).toBeVisible();
  await expect(review.getByRole('list', { name: /^Selling much more/ })).toContainText('Store 1');
  const forecast = /Forecast: [\d,]+ to [\d,]+ a year, of which about [\d,]+ comes from our own/;
  await expect(app.result).toContainText(forecast);
  await expect(group(app, 'Shortlist')).toContainText(/A rent of 3,000 a month is [\d.]+% to/);
  await app.expectAccessibleInBothThemes();

  await test.step('the fit is one step, and an edit of its settings gives it up', async () => {
    await undo(app);
    await expect(app.button('Fit the model to our sales')).toBeVisible();
    await app.button('Redo').click();
    await field(app, 'Pull of elsewhere').fill('9');
    await page.keyboard.press('Enter');
    await expect(app.result).toContainText('settings have changed since it was fitted');
    await app.button('Fit it again').click();
    await expect(app.result).toContainText(forecast);
    await app.button('Close the review').click();
  });

  await choose(app, 'Stores to close', 'Close 1');
  await app.solved();
  const toClose = group(app, 'The store to close');
  await expect(toClose).toContainText(/Store 1\D.*It sells above its range/);
  await expect(app.result).toContainText(/the new one brings .* In all, we gain .* Our sales /);
  await expect(page.getByRole('group', { name: 'Legend' })).toContainText(
    'Cannot hold the best site',
  );
  await app.button('Keep Store 1').click();
  await expect(page.getByRole('img', { name: /^To close: Store (?!1$)/ })).toBeVisible();

  await test.step('closures alone are proven, and outlive a reload and the stores’ tags', async () => {
    await choose(app, 'New stores', 'None');
    await choose(app, 'Stores to close', 'Close 2');
    await app.saved();
    await page.reload();
    await expect(app.result).toContainText(
      /Closing these 2 stores loses .*Proven best.*Our sales would fall/,
    );
    await expect(page.getByRole('img', { name: /^To close/ })).toHaveCount(2);
    await app.expectAccessible();
    await app.button('Untag Bakery').click();
    await expect(messages(app)).toContainText('12 stores are no longer ours, so their sales');
    await expect(app.corner).toBeVisible();
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('an owner without sales reviews a store, and assumes a spend', async ({ app, page }) => {
    await app.open();
    await turnTo(app, 'Places');
    await openScenario(app, CHAIN);
    await turnTo(app, 'Places');
    await app.button('Review our stores').tap();
    await turnTo(app, 'Sales');
    await expect(reviewOf(app)).toContainText('none has sales');
    await field(app, 'Your assumption: what a customer spends a year').fill('50');
    await page.keyboard.press('Enter');
    await turnTo(app, 'Stores');
    await app.expectAccessible();
    await rowOf(app, 'Store 12').getByRole('button').first().tap();
    await expect(page.getByRole('region', { name: 'Store: Store 12' })).toContainText(
      'By your assumption',
    );
    await app.button('Close it').tap();
    await app.button('Back to all the stores').tap();
    await expect(rowOf(app, 'Store 12')).toContainText('Closes');
    await expect(page.locator('.map-canvas')).toBeInViewport({ ratio: 1 });
    await turnTo(app, 'Result');
    await expect(app.result).toContainText('By your assumption: about');
    await app.button('Back to today').tap();
    await expect(app.result).not.toContainText('what if');
  });
});
