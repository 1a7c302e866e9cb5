import type { Page } from '@playwright/test';
import { decodeCity } from '../src/engine/city/format';
import { expect, Importer, test, upload } from './support/Importer';
import { AT_GYM, CHECKINS, PLACES, RIVALS, ROADS } from './support/shop-files';

const BUILD_WORKER = /assets\/build-[^/]*\.js$/;

/** From now on, a build worker runs `code` as soon as it has reported that it is packing the city. */
async function interruptBuilds(page: Page, code: string): Promise<void> {
  await page.context().route(BUILD_WORKER, async (route) => {
    const response = await route.fetch();
    const patch = `{
      const post = MessagePort.prototype.postMessage;
      MessagePort.prototype.postMessage = function (message, ...rest) {
        post.call(this, message, ...rest);
        if (JSON.stringify(message).includes('packing-city')) { ${code} }
      };
    }`;
    await route.fulfill({ response, body: patch + (await response.text()) });
  });
}

async function expectNothingLost(page: Page, before: Buffer): Promise<void> {
  const importer = new Importer(page);
  await importer.open();
  await importer.expectBestSite(AT_GYM);
  expect((await importer.saveCityFile('Town')).buffer.equals(before)).toBe(true);
}

let before: Buffer;

test.beforeEach(async ({ importer }) => {
  await importer.makeCity(ROADS, PLACES);
  await importer.tagAll('gym', 'positive');
  await importer.saved();
  before = (await importer.saveCityFile('Town')).buffer;
  await importer.menu('Add places or customers…');
  await importer.add(RIVALS, CHECKINS);
});

test('a failed import, a cancel, a dead worker and a closed tab lose nothing', async ({
  importer,
  page,
  context,
}) => {
  await test.step('a file that fails after others were read', async () => {
    await importer.add(upload('metres.csv', 'name,x,y\nA,371000,6170000\nB,372000,6171000\n'));
    await expect(importer.preview).toContainText(/metres.csv.*degrees.*UTM zone 21S/);
    await importer.button('Remove metres.csv').click();
    const rows = Array.from({ length: 3000 }, (_, row) => `Shop ${row},-34.6,-58.38\n`).join('');
    await importer.add(
      upload('open quote.csv', `name,lat,lon\n${rows.repeat(20)}"Shop,-34.6,-58.38\n${rows}`),
    );
    await importer.startBuild();
    await expect(page.getByRole('alert')).toContainText(
      /open quote.csv.*Nothing that you had before was changed/,
    );
    await importer.button('Remove open quote.csv').click();
  });

  await test.step('a worker that dies without a word', async () => {
    await interruptBuilds(page, 'self.postMessage = () => {}; close();');
    await importer.startBuild();
    await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  });

  await test.step('cancel ends a worker that is busy', async () => {
    await interruptBuilds(page, 'for (;;);');
    const started = page.waitForEvent('worker', (worker) => BUILD_WORKER.test(worker.url()));
    await importer.startBuild();
    const worker = await started;
    await expect(page.getByRole('progressbar', { name: 'Packing the city…' })).toBeVisible();
    await expect(page.getByRole('list', { name: 'Finished stages' })).toContainText(
      'Grouping customers',
    );
    await Promise.all([worker.waitForEvent('close'), importer.button('Cancel').click()]);
    await expect(importer.row('rivals.csv')).toBeVisible();
  });

  await importer.startBuild();
  await expect(page.getByRole('progressbar', { name: 'Packing the city…' })).toBeVisible();
  await page.close();
  await expectNothingLost(await context.newPage(), before);
});

test('a full disk keeps the stored city, and offers the new one as a file', async ({
  importer,
  page,
}) => {
  await importer.build();
  // As when space runs out: the city's file has been put, and then the whole transaction fails.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name !== 'cities') return put.apply(this, values);
      queueMicrotask(() => this.transaction.abort());
      throw new DOMException('No space', 'QuotaExceededError');
    };
  });
  await importer.keep();
  await expect(importer.messages).toContainText('storage is full');
  await importer.expectBestSite(AT_GYM);
  const { places } = decodeCity((await importer.download('Save as a file')).buffer);
  expect(places.map(({ name }) => name)).toContain('Rival Uno');
  const prompts = [];
  page.on('dialog', (dialog) => {
    prompts.push(dialog.type());
    return dialog.accept();
  });
  await page.reload();
  expect(prompts).toEqual(['beforeunload']);
  await expectNothingLost(page, before);
});

test('what another tab added meanwhile is not overwritten', async ({ importer, context }) => {
  await importer.build();
  const other = new Importer(await context.newPage());
  await other.page.goto('./#/import/add');
  await other.add(upload('more.csv', 'name,lat,lon\nKiosco,-34.6,-58.37\n'));
  await other.build();
  await other.keep();
  await other.page.close();

  await importer.button('Keep it and start tagging').click();
  await expect(importer.messages).toContainText('It has changed since this build began');
  await importer.button('Back').click();
  await importer.build();
  await expect(importer.report).toContainText('5 places: 1 new');
});
