import {
  choose,
  currentLine,
  linkToHere,
  open,
  press,
  progress,
  region,
  sentence,
} from './support/learn';
import { middleOf } from './support/map';
import { expect, test } from './support/test';

test('stepping through the example prunes five roads and G2, examines e6, and ends at v3', async ({
  app,
}) => {
  await open(app, '/example');
  const steps: [string, string?][] = [
    ['Start with the whole map', 'G0: opened, 12 roads'],
    ['Area G1 could score'],
    ['Area G3 could score'],
    ['v2 gives −120, the best so far', 'e1: examined'],
    ['road e2 could score is 410. We already have −120, so skip it', 'e2: pruned'],
    ['road e3 could score is 900. We already have −120, so skip it', 'e3: pruned'],
    ['Area G4 could score'],
    ['v3 gives −460, the best so far', 'e4: examined'],
    ['road e5 could score is −320. We already have −460, so skip it', 'e5: pruned'],
    ['Road e6 could score as low as −510, which would beat our −460', 'e6: examined'],
    ['road e7 could score is 800. We already have −460, so skip it', 'e7: pruned'],
    ['road e8 could score is 700. We already have −460, so skip it', 'e8: pruned'],
    [
      'The best that area G2 could score is 1310. We already have −460, so skip its 4 roads.',
      'G2: pruned, bound 1310',
    ],
    ['v3 wins with −460. The search examined 3 of 12 roads.'],
  ];
  for (const [words, mark] of steps) {
    if (mark) await expect(app.button(mark)).toHaveCount(0);
    await app.button('Step').click();
    await expect(sentence(app)).toContainText(words);
    if (mark) await expect(app.button(mark)).toBeVisible();
  }
  await expect(app.button('Step')).toBeDisabled();
  await expect(currentLine(app)).toHaveText('Answer with the best point');
});

test('the controls and their keys move through the search', async ({ app, page }) => {
  await open(app, '/example');
  await press(app, 'ArrowRight', 1);
  await press(app, 'n', 5);
  await expect(currentLine(app)).toContainText('prune it');
  await press(app, 'ArrowLeft', 4);
  await press(app, 'End', 14);
  await press(app, '5', 7);
  await app.button('Next prune').click();
  await app.button('Back').click();
  await expect(progress(app)).toHaveValue('8');
  await page.locator('.learn-transport .slider-track').click({ position: { x: 1, y: 8 } });
  await expect(progress(app)).toHaveValue('0');

  // A switch that was clicked does not keep the keys, and one reached by Tab does.
  await choose(app, 'AEP');
  await press(app, 'ArrowRight', 1);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+Tab');
  await press(app, 'ArrowLeft', 1);
  await expect(page.getByRole('radio', { name: 'AP', exact: true })).toBeFocused();

  await app.button('Restart').click();
  await page.keyboard.press('-');
  await expect(app.button(/Speed/)).toContainText('Every 4 seconds');
  await page.keyboard.press('Space');
  await app.button('Pause').click();
  await expect(progress(app)).not.toHaveValue('0');
  await app.button(/Speed/).click();
  await page.getByRole('option', { name: '15 a second' }).click();
  await expect(app.button(/Speed/)).toBeFocused();
  await press(app, 'p', 14);
  await expect(app.button('Play')).toBeVisible();
});

test('pointing at an area in one view shows it in the others', async ({ app, page }) => {
  await open(app, '/example?step=10');
  await app.button(/^G2: /).hover();
  await expect(page.getByRole('group', { name: 'About G2' })).toHaveText(
    /borders v7, v8.*high 9.*maxEdge 5/,
  );
  await expect(page.locator('.vertex.border')).toHaveText([/v[78]/, /v[78]/]);
  await expect(region(app, 'The algorithm').getByRole('button', { name: 'G2' })).toBeVisible();
  await app.button('e1: examined').locator('text').hover();
  await expect(app.button(/^G3: /)).toHaveAttribute('aria-current', 'true');
});

test('a bound opens into its terms, and any road into its plots', async ({ app, page }) => {
  await open(app, '/example?step=13');
  await app.button('Show the numbers').click();
  await expect(region(app, 'The bound of area G2').getByRole('row')).toHaveText([
    /Place/,
    /p1\+17061020/,
    /p2\+24061440/,
    /p3−10011.5−1150/,
    /Theorem 21310/,
  ]);
  await app.button('e6: examined').locator('text').click();
  const sum = page.getByRole('img', { name: /lowest is −460, and the bound of Theorem 5 is −510/ });
  await expect(sum).toContainText('bound −510');
  await expect(page.getByRole('img', { name: /term of each of 3 places/ })).toContainText('p3');
});

test('the example’s places can be changed, and a link opens at the same step', async ({
  app,
  page,
}) => {
  await open(app, '/example?step=end');
  await app.button('Change places').click();
  await page.getByRole('textbox', { name: 'p1 influence' }).fill('1000');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  // At v2: 1000 × 0 + 240 × 2 − 100 × 6.
  await expect(sentence(app)).toContainText('v2 wins with −120');
  await page.locator('.place', { hasText: 'p1' }).hover();
  await page.mouse.down();
  const v1 = await middleOf(page.locator('.vertex', { hasText: 'v1' }));
  await page.mouse.move(v1.x, v1.y);
  await page.mouse.up();
  // At v1: 1000 × 0 + 240 × 4 − 100 × 4.
  await expect(sentence(app)).toContainText('v1 wins with 560');

  await press(app, 'Home', 0);
  await page.keyboard.press('n');
  await expect(sentence(app)).toContainText('so skip');
  const told = await sentence(app).innerText();
  const link = await linkToHere(app);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(sentence(app)).toHaveText(told);

  await app.button('Errata').click();
  await expect(page.getByRole('dialog')).toContainText('Table A14');
});

test('the places’ fields leave the drawing in sight', async ({ app, page }) => {
  await open(app, '/example');
  const boxes = async () => {
    await app.button('Change places').click();
    const fields = (await page.getByRole('dialog').boundingBox())!;
    await page.keyboard.press('Escape');
    return [fields, (await page.locator('.learn-schematic').boundingBox())!];
  };
  const [beside, wide] = await boxes();
  expect(beside.x).toBeGreaterThan(wide.x + 0.98 * wide.width);
  await page.setViewportSize({ width: 390, height: 844 });
  const [above, narrow] = await boxes();
  expect(above.y + above.height).toBeLessThan(narrow.y);
});

test('the numbers share a large screen with every pane, and have large plots on a projector', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open(app, '/example?step=10');
  await app.button('Show the numbers').click();
  for (const pane of ['Along road e6', 'The G⁺-tree', 'Closing the gap', 'The algorithm'])
    await expect(region(app, pane)).toBeInViewport({ ratio: 0.99 });
  await app.button('Present').click();
  const sum = page.getByRole('img', { name: /^The score along the road/ });
  await expect
    .poll(() => sum.evaluate((plot) => Math.min(plot.clientWidth, plot.clientHeight)))
    .toBeGreaterThan(350);
  await expect(page.getByRole('table')).toBeInViewport({ ratio: 0.99 });
});

test('with reduced motion, play redraws less often at the same pace', async ({ app, page }) => {
  await page.clock.install();
  await open(app, '/example');
  await page.clock.pauseAt(Date.now() + 600_000);
  for (let faster = 0; faster < 3; faster++) await page.keyboard.press('+');
  await expect(app.button(/Speed/)).toContainText('5 a second');
  for (const [reducedMotion, steps] of [
    ['reduce', [1, 1, 4]],
    ['no-preference', [2, 3, 4]],
  ] as const) {
    await page.emulateMedia({ reducedMotion });
    await press(app, 'Home', 0);
    await press(app, 'p', 1);
    for (const step of steps) {
      await page.clock.runFor(250);
      await expect(progress(app)).toHaveValue(String(step));
    }
  }
});

test('a link that cannot be read says so', async ({ app, page }) => {
  await open(app, '/example?v=1&step=13&order=sideways');
  await expect(page.getByText('could not be read, and was left out: order.')).toBeVisible();
  await expect(sentence(app)).toContainText('G2');
  await page.goto('./#/learn?v=1&step=3&scenario=1.eJyrVkr');
  await expect(page.getByRole('alert').filter({ hasText: 'cannot be opened' })).toContainText(
    'cut short',
  );
});
