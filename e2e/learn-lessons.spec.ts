import { choose, linkToHere, open, region, sentence } from './support/learn';
import { expect, test } from './support/test';

test('the race counts each search’s work, under either order', async ({ app, page }) => {
  await open(app, '/example');
  await choose(app, 'The race');
  const counts = (lane: string): Locator => region(app, lane).getByRole('definition');
  await expect(counts('Baseline')).toHaveText(['7', '12', '35']);
  await expect(counts('AP')).toHaveText(['4', '8', '25']);
  await expect(counts('AEP')).toHaveText(['4', '3', '8']);
  await choose(app, 'Best-first');
  await expect(counts('AEP')).toHaveText(['3', '2', '6']);
  await page.getByRole('slider').press('Home');
  await expect(counts('Baseline').last()).toHaveText('0');
  await app.button('Run the race').click();
  await expect(region(app, 'AEP')).toContainText('Finished');
  await expect(region(app, 'AEP')).toContainText('Best −460');
});

test('a link and a reload keep the race’s clock, even while it runs', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await open(app, '/example?v=1&view=race&clock=20');
  const clock = page.getByRole('slider');
  await page.keyboard.press('ArrowRight');
  const link = await linkToHere(app);
  await expect(page).toHaveURL(link);
  await page.reload();
  await expect(clock).toHaveValue('21');
  await expect(region(app, 'AEP')).toContainText('Finished');
  await expect(region(app, 'Baseline')).toContainText('Searching…');

  // A city's clock ticks in every frame.
  await open(app, '?view=race&clock=1');
  await app.button('Run the race').click();
  await expect(page).toHaveURL(/clock=\d\d/);
  await expect(app.button('Pause')).toBeVisible();
});

test('the arithmetic leads from two places’ customers to an influence', async ({ app, page }) => {
  await open(app, '/example?view=customers');
  await expect(page.getByText('These customers are simulated.')).toBeVisible();
  await expect(region(app, /^How alike/).getByRole('img')).not.toHaveCount(0);
  const [, addends, total] = /CS = (.*) = (.*)/.exec(await page.getByText(/^CS =/).innerText())!;
  const sum = addends.split(' + ').reduce((a, b) => a + Number(b), 0);
  expect(sum).toBeCloseTo(Number(total), 1);
  await expect(page.getByText(/^CI =/)).toHaveText(`CI = +(${total}) ÷ 1 = +${total}`);
  await app.button(/Place$/).click();
  await page.getByRole('option', { name: /^p3/ }).click();
  await expect(page.getByText(/^CI =/)).toContainText('CI = −(');
});

test('the tour has six stops, and a presentation fits a projector in larger type', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(app, '/example');
  const typeSize = (): Promise<number> =>
    sentence(app).evaluate((words) => parseFloat(getComputedStyle(words).fontSize));
  const usual = await typeSize();
  await app.button('Present').click();
  await expect.poll(typeSize).toBeGreaterThan(1.25 * usual);
  const lastLine = (await page.getByText('Answer with the best point').boundingBox())!;
  const controls = (await page.getByRole('group', { name: 'Replay' }).boundingBox())!;
  expect(lastLine.y + lastLine.height).toBeLessThanOrEqual(controls.y);
  await page.keyboard.press('Escape');
  await expect.poll(typeSize).toBe(usual);

  await app.button('Guided tour').click();
  const shown = ['Find the best', 'Area G1', 'Along road e6', 'bound of area G2', 'v3 wins'];
  for (const [index, words] of shown.entries()) {
    await expect(region(app, 'Guided tour')).toContainText(`${index + 1} of 6`);
    await expect(page.locator('.learn-replay')).toContainText(words);
    await app.button('Next').click();
  }
  await expect(region(app, 'Baseline')).toBeVisible();
  await app.button('Finish').click();
  await expect(region(app, 'Guided tour')).toHaveCount(0);
});

test('every view is accessible in both themes', async ({ app, page }) => {
  await open(app, '/example?step=13');
  await app.expectAccessibleInBothThemes();
  await app.button('Guided tour').click();
  await app.button('Next').click();
  await app.button('Next').click();
  await expect(page.getByRole('table')).toBeVisible();
  await app.expectAccessibleInBothThemes();
  await choose(app, 'The race');
  await expect(page.getByRole('cell', { name: '25' }).first()).toBeVisible();
  await app.expectAccessibleInBothThemes();
  await choose(app, 'From customers to influence');
  await app.expectAccessibleInBothThemes();
  await choose(app, 'Average customer');
  await app.expectAccessibleInBothThemes();
  await open(app, '?step=3');
  await app.drawn();
  await app.expectAccessibleInBothThemes();
});

test('a presentation remote moves through the tour, and then the race', async ({ app, page }) => {
  await open(app, '/example');
  await app.button('Guided tour').click();
  const tour = page.getByRole('region', { name: 'Guided tour' });
  for (const stop of [2, 3, 4, 5, 6]) {
    await page.keyboard.press('PageDown');
    await expect(tour).toContainText(`${stop} of 6`);
  }
  const baseline = page.getByRole('region', { name: 'Baseline' });
  await expect(baseline).toContainText('Finished');
  await page.keyboard.press('PageDown');
  await expect(tour).toBeHidden();
  await page.keyboard.press('PageUp');
  await expect(baseline).toContainText('Searching…');
});

test('one set of distances bounds coverage and market share, by keyboard and by link', async ({
  app,
  page,
}) => {
  await open(app, '');
  await choose(app, 'Coverage and market share');
  const [homes, cover, market] = ['The homes', 'Coverage', 'Market share'].map((name) =>
    region(app, name),
  );
  await expect(homes).toContainText('Least distance into G5: A 6 B 6 C 0 D 1');
  await expect(cover.getByRole('definition').first()).toHaveText('0 + 0 + 150 + 100 = 250');
  await expect(cover).toContainText('v4 reaches 510. Nothing in G5 can beat that.');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('ArrowLeft');
  await expect(homes).toContainText('Least distance into G3: A 0 B 2 C 4 D 4');
  await expect(cover).toContainText('170 + 240 + 150 + 100 = 660');
  await page.getByRole('slider', { name: 'Reach' }).press('ArrowLeft');
  await expect(cover).toContainText('170 + 240 + 0 + 0 = 410');
  const before = await market.getByRole('definition').first().innerText();
  await page.getByRole('slider', { name: 'Pull halves every' }).press('Home');
  await expect(market.getByRole('definition').first()).not.toHaveText(before);

  const link = await linkToHere(app);
  expect(link).toContain('#/learn/example?v=1&view=goals&area=G3&reach=3.5&half=0.5');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(cover.getByRole('definition').first()).toHaveText('170 + 240 + 0 + 0 = 410');
  await app.expectAccessibleInBothThemes();
  await app.button('Present').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await expect(market).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => !document.fullscreenElement);
  // The window leaves full screen a moment after the page does, and cannot be resized until then.
  await expect(() => page.setViewportSize({ width: 390, height: 844 })).toPass();
  await expect(page.getByRole('radio', { name: 'Customers' })).toBeInViewport({ ratio: 1 });
});

test('a presentation that ends before the browser grants the screen gives it back', async ({
  app,
  page,
}) => {
  await open(app, '');
  await page.evaluate(() => {
    const request = Element.prototype.requestFullscreen;
    Element.prototype.requestFullscreen = function () {
      const asked = new Promise((resolve) => addEventListener('keyup', resolve, { once: true }));
      const granted = request.call(this);
      Object.defineProperty(document, 'fullscreenElement', { value: null, configurable: true });
      return Promise.all([granted, asked]).then(() => {
        delete document.fullscreenElement;
        document.body.dataset.granted = 'yes';
      });
    };
  });
  await app.button('Present').click();
  await page.keyboard.press('Escape');
  await expect(page.locator('body')).toHaveAttribute('data-granted', 'yes');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement === null)).toBe(true);
});
