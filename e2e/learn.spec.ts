import type { Locator } from '@playwright/test';
import { cityOf, roadsOf, scenarioOf } from '../test/support/roads';
import type { App } from './support/App';
import { middleOf } from './support/map';
import { expect, test } from './support/test';
import { gridTown, serveTowns } from './support/towns';

const HOSTILE = '<img src=x onerror=alert(1)>';

const region = ({ page }: App, name: string | RegExp): Locator =>
  page.getByRole('region', { name, exact: true });
const sentence = (app: App): Locator => region(app, 'This step').locator('.learn-sentence');
const progress = ({ page }: App): Locator => page.getByRole('slider', { name: 'Progress' });
const currentLine = (app: App): Locator =>
  region(app, 'The algorithm').locator('[aria-current=step]');
const choose = ({ page }: App, name: string): Promise<void> =>
  page.getByRole('radio', { name, exact: true }).click();

async function open({ page }: App, address: string): Promise<void> {
  await page.goto(`./#/learn${address}`);
  await expect(page.locator('.learn > [aria-busy=false], .learn-customers')).toBeVisible();
}

async function press(app: App, key: string, step: number): Promise<void> {
  await app.page.keyboard.press(key);
  await expect(progress(app)).toHaveValue(String(step));
}

async function linkToHere(app: App): Promise<string> {
  await app.button('Link').click();
  const link = await app.page.getByRole('textbox', { name: 'Link' }).inputValue();
  await app.page.keyboard.press('Escape');
  return link;
}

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

test('a scenario from Plan opens in Learn, travels in a link, and its names stay text', async ({
  app,
  page,
}) => {
  await app.open();
  await app.tagAll('Cinema', 'positive');
  await app.tagAll('Kiosk', 'negative');
  const corner = await app.corner.textContent();
  await page.getByRole('link', { name: 'See how' }).click();
  await expect(sentence(app)).toContainText('each of 5 places');
  await page.keyboard.press('End');
  await expect(sentence(app)).toContainText(`${corner} wins`);

  await app.drawn();
  await page.locator('.map-canvas').click();
  await expect(region(app, /^Along this stretch of/).getByRole('table')).toContainText(HOSTILE);
  await expect(page.locator('img[src=x]')).toHaveCount(0);

  await app.button('Back').click();
  await expect(sentence(app)).not.toContainText('wins');
  const told = await sentence(app).innerText();
  const link = await linkToHere(app);
  await page.getByRole('link', { name: 'Plan', exact: true }).click();
  await app.startAfresh();
  await page.getByRole('link', { name: 'Learn', exact: true }).click();
  await expect(sentence(app)).toContainText('on 12 roads');
  await app.button('Watch it on Gridton').click();
  await expect(page.getByText('Nothing to search for yet')).toBeVisible();
  await page.goto(link);
  await expect(sentence(app)).toHaveText(told);
});

test.describe('with a small graph of the teacher’s own', () => {
  test.beforeEach(({ context }) => {
    const nodes = [0, 1, 2, 3, 4].map((node) => [node, node % 2]);
    const segments = [0, 1, 2, 3].map((node) => [node < 3 ? 0 : 3, node + 1, node + 1.5]);
    const graph = cityOf(roadsOf(nodes, segments, { unit: 'file' }), { [HOSTILE]: { node: '2' } });
    graph.meta.examples.push(scenarioOf({ [HOSTILE]: 1 }));
    return serveTowns(context, [gridTown('Gridton'), graph]);
  });

  async function chooseGraph(app: App): Promise<void> {
    await app.button(/^City: /).click();
    await app.page.getByRole('menuitemradio', { name: 'Test' }).click();
  }

  test('its roads, nodes and places are labelled', async ({ app, page }) => {
    await open(app, '');
    await chooseGraph(app);
    await expect(page.locator('.learn-graph-label')).toHaveCount(9);
    expect((await page.locator('.learn-graph-label').allTextContents()).sort()).toEqual(
      ['0', '1', '2', '3', '4', HOSTILE, 'Road 0 (1.5)', 'Road 1 (2.5)', 'Road 2…3 (8)'].sort(),
    );
  });

  test('a road that was picked in another city is forgotten', async ({ app, page }) => {
    await open(app, '');
    await app.drawn();
    await page.locator('.map-canvas').click();
    await expect(region(app, /^Along this stretch of/)).toBeVisible();
    await chooseGraph(app);
    await expect(region(app, 'The bound of area G0')).toBeVisible();
  });
});

test('the map follows the step, until the user moves it', async ({ app, page, context }) => {
  await serveTowns(context, [gridTown('Gridton', 30)]);
  await open(app, '?algorithm=baseline');
  await app.drawn();
  const scale = page.locator('.map-scale');
  const metres = async () => parseInt(await scale.innerText()) / (await scale.boundingBox())!.width;
  const far = await metres();
  const road = page.locator('.learn-road-label');
  await page.keyboard.press('3');
  await expect.poll(metres).toBeLessThan(far / 2);
  await page.keyboard.press('8');
  await expect(road).toBeInViewport();

  const follow = app.button('Follow the step');
  const { x, y } = await middleOf(page.locator('.map-canvas'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y, { steps: 3 });
  await page.mouse.up();
  await expect(follow).toHaveAttribute('aria-pressed', 'false');
  await page.keyboard.press('3');
  await expect(road).not.toBeInViewport();
  await follow.click();
  await expect(road).toBeInViewport();
  await app.button('Zoom out').click();
  await expect(follow).toHaveAttribute('aria-pressed', 'false');
});

test('a large search moves by groups of decisions, or one by one', async ({ app, page }) => {
  await open(app, '?algorithm=baseline');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(sentence(app)).toContainText(/^Go through the \d+ roads of area/);
  const step = Number(await progress(app).inputValue());
  await page.keyboard.press('g');
  await expect(page.getByRole('checkbox', { name: 'Group steps' })).not.toBeChecked();
  await press(app, 'ArrowLeft', step - 1);
  await expect(sentence(app)).toContainText(/^Score the \d+ points/);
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
  await expect(market).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press('Escape');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole('radio', { name: 'Customers' })).toBeInViewport({ ratio: 1 });
});
