import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../src/cli/serve';
import { encodeCity } from '../src/engine/city/format';
import { expect, test } from './support/test';
import { AT_CINEMAS, AT_SCHOOL, gridTown } from './support/towns';

const SUB_PATH = 'clients/acme/';

/** A copy of the built site, with one small town, under a sub-path of a server of its own. */
async function hostCopy() {
  const root = test.info().outputPath('host');
  const site = join(root, SUB_PATH);
  cpSync('dist', site, { recursive: true, filter: (path) => !path.endsWith('cities') });
  mkdirSync(join(site, 'cities'));
  writeFileSync(join(root, 'index.html'), 'Another site');
  writeFileSync(join(site, 'cities/gridton.city'), encodeCity(gridTown('Gridton')));
  writeFileSync(
    join(site, 'cities/index.json'),
    JSON.stringify({
      version: 1,
      cities: [{ id: 'gridton', name: 'Gridton', file: 'gridton.city' }],
    }),
  );
  const server = await serve({ port: 0, folder: root });
  return { site, address: server.url + SUB_PATH, close: server.close };
}

function rewrite(path: string, from: string | RegExp, to: string): void {
  const before = readFileSync(path, 'utf8');
  expect(before).toMatch(from);
  writeFileSync(path, before.replace(from, to));
}

test('the first load leaves out the other pages, drawing and the importers', async ({
  app,
  page,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await app.open();
  await app.drawn();
  const code = scripts
    .filter((url) => url.endsWith('.js'))
    .map((url) => readFileSync(join('dist', new URL(url).pathname), 'utf8'));
  expect(
    scripts.filter((url) => /\/(Compare|Import|Learn|Shared)Page-|\/(build|learn)-/.test(url)),
  ).toEqual([]);
  expect(
    code.filter((text) => /Terra Draw|OSMHeader|UndetectableDelimiter/.test(text)),
  ).toHaveLength(0);
  await Promise.all([
    page.waitForRequest(/LearnPage-/),
    page.getByRole('link', { name: 'Learn' }).click(),
  ]);
});

test.describe('from a sub-path', () => {
  test.use({ cities: 'served', serviceWorkers: 'allow' });
  const controlled = () => navigator.serviceWorker.controller !== null;

  test('after one visit the app works with its server gone', async ({ app, page, context }) => {
    const host = await hostCopy();
    try {
      await app.open(host.address);
      await expect.poll(() => page.evaluate(controlled)).toBe(true);
    } finally {
      await host.close();
    }
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    await context.setOffline(true);
    await page.reload();
    await expect(app.corner).toHaveText(AT_SCHOOL);
    await app.drawn();
    await app.tagAll('cinema', 'positive');
    await expect(app.corner).toHaveText(AT_CINEMAS);
    const [learn] = await Promise.all([
      page.waitForResponse(/LearnPage-.*js/),
      page.getByRole('link', { name: 'Learn' }).click(),
    ]);
    expect(learn.ok()).toBe(true);
  });

  test('an update waits for the user’s word, and keeps their work', async ({ app, page }) => {
    const host = await hostCopy();
    try {
      await app.open(host.address);
      await expect.poll(() => page.evaluate(controlled)).toBe(true);
      await app.tagAll('cinema', 'positive');
      await app.saved();

      rewrite(join(host.site, 'index.html'), '<title>Bestcorner', '<title>Next release');
      rewrite(join(host.site, 'sw.js'), /(?<=url:"index.html",revision:")/, 'next');
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect(page.getByRole('log')).toContainText('A new version of Bestcorner is ready');
      await page.reload();
      await expect(page).toHaveTitle('Bestcorner');
      await app.button('Update').click();
      await expect(page).toHaveTitle('Next release');
      await expect(app.corner).toHaveText(AT_CINEMAS);
    } finally {
      await host.close();
    }
  });
});
