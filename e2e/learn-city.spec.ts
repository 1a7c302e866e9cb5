import { cityOf, roadsOf, scenarioOf } from '../test/support/roads';
import type { App } from './support/App';
import { linkToHere, open, press, progress, region, sentence } from './support/learn';
import { middleOf } from './support/map';
import { expect, test } from './support/test';
import { gridTown, serveTowns } from './support/towns';

const HOSTILE = '<img src=x onerror=alert(1)>';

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
