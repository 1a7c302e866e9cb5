import type { Page, Worker } from '@playwright/test';
import { encodeCity } from '../src/engine/city/format';
import { chooseFrom, saveExport } from './support/decisions';
import { expect, test } from './support/test';
import { AT_CINEMAS, AT_SCHOOL, gridTown, serveTowns } from './support/towns';

const isPlanWorker = (worker: Worker): boolean => /\/plan-[\w-]+\.js$/.test(worker.url());
const planWorkers = (page: Page): Worker[] => page.workers().filter(isPlanWorker);

test('a worker that dies during a search is replaced', async ({ app, page }) => {
  await app.open();
  await app.drawn();
  const [first] = planWorkers(page);
  // It ends, without a word, just as it would send a solution.
  await first.evaluate(() => {
    const send = self.postMessage.bind(self);
    self.postMessage = (message) => (message.value?.sites ? self.close() : send(message));
  });
  await app.tagAll('cinema', 'positive');
  await expect(app.corner).toHaveText(AT_CINEMAS);
  expect(planWorkers(page)).toHaveLength(1);
  expect(planWorkers(page)).not.toContain(first);
});

test('a worker that cannot start again is reported, and the edit is kept', async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await app.drawn();
  await context.route('**/plan-*.js', (route) => route.abort());
  const [worker] = planWorkers(page);
  await Promise.all([
    worker.waitForEvent('close'),
    worker.evaluate(() => void setTimeout(() => self.close())),
  ]);
  await app.tagAll('cinema', 'positive');
  await expect(app.result.getByRole('alert')).toContainText('The search stopped');
  await expect(page.getByRole('img', { name: /^Site 1/ })).toHaveCount(0);
  await expect(app.tagCount('Positive')).toHaveText('4');
  await context.unroute('**/plan-*.js');
  await app.button('Search again').click();
  await expect(app.corner).toHaveText(AT_CINEMAS);
  await expect(page.getByRole('list', { name: 'Pulls' })).toContainText('Cinema');
});

test('without WebGL the lists still find the site', async ({ app, page }) => {
  await page.addInitScript(() => {
    const getContext = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await app.open();
  await expect(page.getByRole('alert')).toContainText('This browser cannot draw the map');
  await app.tagAll('cinema', 'positive');
  await expect(app.corner).toHaveText(AT_CINEMAS);
  await app.expectAccessible();
  await chooseFrom(app, 'Export', 'Report');
  expect(String((await saveExport(app)).bytes)).toMatch(/Avenue 9.*could not draw a map/);
});

test('a lost WebGL context is reported, and the map returns with the edits made meanwhile', async ({
  app,
  page,
}) => {
  await app.open();
  await app.drawn();
  const graphics = await page
    .locator('canvas')
    .evaluateHandle((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
  await graphics.evaluate((context) => context.loseContext());
  await expect(page.getByRole('alert')).toContainText('The map stopped drawing');
  await app.tagAll('cinema', 'positive');
  await graphics.evaluate((context) => context.restoreContext());
  await app.drawn();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.getByRole('img', { name: /^Site 1/ })).toHaveAccessibleName(AT_CINEMAS);
});

test('a download that is cut off is reported, and can be tried again', async ({ app, page }) => {
  const whole = Buffer.from(encodeCity(gridTown('Gridton')));
  await page.route('**/gridton.city', (route) => route.abort('connectionreset'), { times: 1 });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('The download of Gridton did not finish');
  await app.expectAccessible();
  await page.route(
    '**/gridton.city',
    (route) => route.fulfill({ body: whole.subarray(0, whole.length / 2) }),
    { times: 1 },
  );
  await app.button('Try again').click();
  await expect(page.getByRole('alert')).toContainText(/cut short|damaged/);
  await app.button('Try again').click();
  await expect(app.corner).toHaveText(AT_SCHOOL);
});

test('after 200 rapid edits the newest wins, is saved, and no older answer follows it', async ({
  app,
  page,
}) => {
  await app.open();
  await app.drawn();
  await app.search.fill('cinema');
  await app.button('Tag all 3 of Cinema as positive').evaluate(async (button: HTMLElement) => {
    const panel = document.querySelector('[aria-label="Best site"]')!;
    const shown = Object.assign(window, { settled: [] as string[] });
    new MutationObserver(() => {
      if (panel.getAttribute('aria-busy') === 'false')
        shown.settled.push(
          `${button.dataset.on} ${panel.querySelector('.best-corner')!.textContent}`,
        );
    }).observe(document.body, { subtree: true, attributes: true, characterData: true });
    for (let edit = 0; edit < 201; edit++) {
      button.click();
      await new Promise((resolve) => setTimeout(resolve, edit % 4 === 0 ? 20 : 0));
    }
  });
  await app.solved();
  await expect(app.corner).toHaveText(AT_CINEMAS);
  const settled: string[] = await page.evaluate(() => window.settled);
  expect(settled.length).toBeGreaterThan(0);
  expect(
    settled.filter((line) => !(line.startsWith('true') ? AT_CINEMAS : AT_SCHOOL).test(line)),
  ).toEqual([]);
  await app.saved();
  await page.reload();
  await expect(app.corner).toHaveText(AT_CINEMAS);
});

test('50 switches of city leave memory where it was', async ({ app, page, context }) => {
  await serveTowns(context, [gridTown('Alpha', 40), gridTown('Beta', 40)]);
  await page.setViewportSize({ width: 900, height: 500 });
  await app.open();
  const devTools = await context.newCDPSession(page);
  const switchCities = async (times: number) => {
    for (let turn = 0; turn < times; turn++) {
      await app.chooseCity(turn % 2 === 0 ? 'Beta' : 'Alpha');
      await expect(page.getByRole('img', { name: /^Site 1/ })).toBeAttached();
    }
    await app.drawn();
    await devTools.send('HeapProfiler.collectGarbage');
    await devTools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  const warm = await switchCities(10);
  // One city that stayed behind at each switch would more than double it.
  expect(await switchCities(40)).toBeLessThan(1.2 * warm);
  expect(planWorkers(page)).toHaveLength(1);
});
