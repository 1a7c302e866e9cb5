import { readFileSync } from 'node:fs';
import { App } from './support/App';
import { dumpStore, plantStore, type StoreDump } from './support/browserStore';
import { expect, test } from './support/test';
import { AT_CINEMAS, AT_SCHOOL, gridTown, serveTowns } from './support/towns';

/** What the first release left in a browser. It must open for ever, so never regenerate it. */
const firstStore = (): StoreDump =>
  JSON.parse(readFileSync('test/fixtures/browser-store-1.json', 'utf8'));

const withScenarios = (...records: [string, unknown][]): StoreDump => {
  const dump = firstStore();
  dump.stores.scenarios.records = records;
  return dump;
};

const record = (id: string, scenario: unknown): [string, unknown] => [
  id,
  { id, cityId: 'hometown', order: 0, revision: 'a', scenario },
];

test.beforeEach(({ context }) => serveTowns(context, [gridTown('Gridton'), gridTown('Elsewhere')]));

test('the first release’s store opens with its own city, scenarios and preferences', async ({
  app,
  page,
}) => {
  await plantStore(page, firstStore());
  await app.open();
  await expect(app.button('City: Hometown')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(app.corner).toHaveText(AT_CINEMAS);
  await expect(app.tagCount('Positive')).toHaveText('3');
  await expect(app.tagCount('Negative')).toHaveText('1');
  await expect(page.getByRole('slider', { name: 'Reach' })).toHaveAttribute(
    'aria-valuetext',
    '1 km',
  );
  await app.button(/^Scenario: /).click();
  await page.getByRole('menuitemradio', { name: 'By the school' }).click();
  await expect(app.corner).toHaveText(AT_SCHOOL);
});

test('when storage is full, the edits stay, can be downloaded, and are saved once there is room', async ({
  app,
  page,
}) => {
  await app.open();
  const makeRoom = await page.evaluateHandle(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await app.tagAll('cinema', 'positive');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await app.expectAccessible();
  await app.chooseCity('Elsewhere');
  await app.chooseCity('Gridton');
  await expect(app.corner).toHaveText(AT_CINEMAS);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    app.button('Download scenario').click(),
  ]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8')).positive).toHaveLength(4);

  await makeRoom.evaluate((restore) => restore());
  await app.button('Try saving again').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.reload();
  await expect(app.corner).toHaveText(AT_CINEMAS);
});

test('when storage is blocked, the app says so and works', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB', 'caches']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await app.open();
  await expect(page.getByRole('alert')).toContainText('blocks storage');
  await app.tagAll('cinema', 'positive');
  await expect(app.corner).toHaveText(AT_CINEMAS);
});

test('damaged and newer scenarios are reported and left alone, and the rest open', async ({
  app,
  page,
}) => {
  const unreadable = [
    record('damaged', { version: 1, positive: 7 }),
    record('newer', { version: 99 }),
  ];
  await plantStore(
    page,
    withScenarios(...unreadable, record('sound', { version: 1, positive: ['school'] })),
  );
  await app.open();
  await expect(page.getByRole('log')).toContainText('2 saved scenarios could not be read');
  await expect(app.corner).toHaveText(AT_SCHOOL);
  await app.tagAll('cinema', 'positive');
  await app.saved();
  expect((await dumpStore(page)).stores.scenarios.records).toEqual(
    expect.arrayContaining(unreadable),
  );
});

test('a scenario whose places have left the city can be mended', async ({ app, page }) => {
  await plantStore(
    page,
    withScenarios(record('old', { version: 1, positive: ['school', 'closed-down'] })),
  );
  await app.open();
  await expect(app.result.getByRole('alert')).toContainText('closed-down');
  await app.button('Untag 1 missing place').click();
  await expect(app.corner).toHaveText(AT_SCHOOL);
});

test('a damaged city and damaged preferences leave the other cities usable', async ({
  app,
  page,
}) => {
  const dump = firstStore();
  dump.stores.cityFiles.records[0][1] = btoa('not a city');
  await plantStore(page, { ...dump, settings: '{"cityId":"hometown","theme":7' });
  await app.open();
  await app.button('City: Gridton').click();
  await page.getByRole('menuitemradio', { name: 'Hometown' }).click();
  await expect(page.getByRole('alert')).toContainText('copy of Hometown is damaged');
  await app.chooseCity('Gridton');
  await expect(app.corner).toHaveText(AT_SCHOOL);
});

test('two tabs show each other’s edits', async ({ app, context }) => {
  const other = new App(await context.newPage());
  await other.open();
  await app.open();
  await app.tagAll('cinema', 'positive');
  await expect(other.corner).toHaveText(AT_CINEMAS);
  await other.tagAll('fast food', 'negative');
  await expect(app.tagCount('Negative')).toHaveText('1');
  await expect(app.tagCount('Positive')).toHaveText('4');
});

test('when two tabs edit at the same moment, both versions are kept', async ({
  app,
  page,
  context,
}) => {
  const other = new App(await context.newPage());
  await other.page.addInitScript(() => void (BroadcastChannel.prototype.postMessage = () => {}));
  await other.open();
  await app.open();
  await other.tagAll('cinema', 'positive');
  await other.saved();
  await app.tagAll('fast food', 'negative');
  await expect(page.getByRole('log')).toContainText('Its version is kept as a copy');
  await expect(app.tagCount('Negative')).toHaveText('1');
  await app.button(/^Scenario: /).click();
  await page.getByRole('menuitemradio', { name: 'By the school (other tab)' }).click();
  await expect(app.corner).toHaveText(AT_CINEMAS);
  await expect(app.tagCount('Negative')).toHaveText('0');
});

test.describe('when the page goes without asking, as on iOS', () => {
  /** Edits then wait, as they do behind a slow write. */
  const stallStorage = ({ page }: App) =>
    page.evaluate(() => {
      IDBObjectStore.prototype.get = () => new Promise(() => {});
    });

  test('an edit that was not yet stored comes back, once', async ({ app, page }) => {
    await app.open();
    await app.tagAll('fast food', 'negative');
    await app.saved();
    await stallStorage(app);
    await app.tagAll('cinema', 'positive');
    await page.reload();
    await app.solved();
    await expect(app.tagCount('Positive')).toHaveText('4');
    await app.startAfresh();
    await app.saved();
    const stored = (await dumpStore(page)).stores.scenarios.records;
    await page.reload();
    await app.solved();
    await app.saved();
    expect((await dumpStore(page)).stores.scenarios.records).toEqual(stored);
  });

  test('it does not replace what another tab has stored since', async ({ app, page, context }) => {
    const other = new App(await context.newPage());
    await other.open();
    await app.open();
    await stallStorage(app);
    await app.tagAll('cinema', 'positive');
    await page.close();
    await other.tagAll('fast food', 'negative');
    await other.saved();
    await other.page.reload();
    await expect(other.tagCount('Negative')).toHaveText('1');
    await other.button(/^Scenario: /).click();
    await other.page.getByRole('menuitemradio', { name: 'By the school (recovered)' }).click();
    await expect(other.corner).toHaveText(AT_CINEMAS);
  });
});
