import type { Page } from '@playwright/test';
import { expect, test } from './support/Importer';
import { PLACES, ROADS } from './support/shop-files';

/** Each worker tells when it starts to index roads, and holds a preview back until it is released. */
const PATCH = `{
  const channel = new BroadcastChannel('test');
  const released = new Promise((resolve) => (channel.onmessage = ({ data }) => data === 'release' && resolve()));
  const [report, answer] = [MessagePort.prototype.postMessage, self.postMessage.bind(self)];
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (JSON.stringify(message).includes('joining-roads')) channel.postMessage('indexing');
    report.call(this, message, ...rest);
  };
  self.postMessage = (message, ...rest) =>
    message.value?.notices && message.value.city
      ? released.then(() => answer(message, ...rest))
      : answer(message, ...rest);
}`;

const timesIndexed = (page: Page): Promise<number> => page.evaluate(() => self.timesIndexed);
const releasePreview = (page: Page): Promise<void> =>
  page.evaluate(() => self.channel.postMessage('release'));

test.beforeEach(async ({ importer, page, context }) => {
  await context.route(/assets\/build-[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: PATCH + (await response.text()) });
  });
  await importer.visit();
  await page.evaluate(() => {
    Object.assign(self, { timesIndexed: 0, channel: new BroadcastChannel('test') });
    self.channel.onmessage = () => self.timesIndexed++;
  });
  await importer.add(PLACES, ROADS);
  await expect.poll(() => timesIndexed(page)).toBe(1);
});

test('a build goes on from the previewed roads, until they are to be read otherwise', async ({
  importer,
  page,
}) => {
  await releasePreview(page);
  await expect(importer.preview).toContainText(/It has \d+ roads/);
  await importer.build();
  expect(await timesIndexed(page)).toBe(1);

  await importer.button('Back').click();
  await importer.tick(/^Join lines that cross/);
  await importer.build();
  await expect.poll(() => timesIndexed(page)).toBe(2);
});

test('a build waits for roads that are still being previewed', async ({ importer, page }) => {
  await importer.startBuild();
  await expect(page.getByRole('heading', { name: 'Building the city' })).toBeVisible();
  await releasePreview(page);
  await expect(importer.report).toBeVisible();
  expect(await timesIndexed(page)).toBe(1);
});
