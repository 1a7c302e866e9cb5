import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { CONTENT_SECURITY_POLICY } from '../src/cli/policy';
import { serve } from '../src/cli/serve';
import { encodeCity } from '../src/engine/city/format';
import { startMockServer } from '../test/support/mock-server';
import { chooseFrom, exportReport, openExport, saveExport } from './support/decisions';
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
    expect(String((await exportReport(app)).bytes)).toMatch(/@font-face.*Close-up/s);
    await openExport(app, 'Picture of the map');
    expect((await saveExport(app)).name).toMatch(/\.png$/);

    await chooseFrom(app, 'Scenario actions', 'Duplicate');
    await page.getByRole('link', { name: 'Compare' }).click();
    await expect(page.locator('.compare')).toHaveAttribute('aria-busy', 'false');
    expect(String((await exportReport(app)).bytes)).toContain('Both choose the same site');
    await page.getByRole('link', { name: 'Learn' }).click();
    await page.getByRole('radio', { name: 'Coverage and market share' }).click();
    await expect(page.getByText('Choose an area')).toBeVisible();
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

test.describe('on a host that does not add the slash to /bestcorner', () => {
  const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

  async function startHost(policy: string) {
    const host = await startMockServer((response) => {
      const [path] = response.req.url.split('?');
      const name = path.replace(/^\/bestcorner(\/|\/index)?$/, '/bestcorner/index.html');
      const file = name.replace('/bestcorner/', 'dist/');
      if (file === name || !existsSync(file)) return response.writeHead(404).end();
      const type = TYPES[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy });
      response.end(readFileSync(file));
    });
    return host;
  }

  /** Until the address is mended, the page asks for its files in the wrong folder. */
  const notAboutMissingFiles = (fault: string) => !/MIME type|Manifest/.test(fault);

  test('the app adds it, and keeps the rest of the address', async ({ app, page, faults }) => {
    const host = await startHost(CONTENT_SECURITY_POLICY);
    try {
      await page.goto(`${host.url}/bestcorner?from=mail#/compare`, { waitUntil: 'commit' });
      await expect(page).toHaveURL(`${host.url}/bestcorner/?from=mail#/compare`);
      await expect(app.button('City: Gridton')).toBeVisible();

      await app.open(`${host.url}/bestcorner/index`);
      await expect(page, 'an address that works stays').toHaveURL(`${host.url}/bestcorner/index`);
    } finally {
      await host.close();
    }
    expect(faults.splice(0).filter(notAboutMissingFiles)).toEqual([]);
  });

  test('under a policy that forbids this, the page says what to do', async ({
    app,
    page,
    faults,
  }) => {
    const host = await startHost(CONTENT_SECURITY_POLICY.replace(/ 'sha256-[^']+'/, ''));
    try {
      await page.goto(`${host.url}/bestcorner`);
      await expect(page.getByText('ends in a slash')).toBeVisible();
      await app.open(`${host.url}/bestcorner/`);
      await expect(app.corner).toHaveText(AT_SCHOOL);
    } finally {
      await host.close();
    }
    for (const fault of faults.splice(0).filter(notAboutMissingFiles))
      expect(fault).toContain('inline script');
  });
});

test('the manual gives the policy that the server sends', () => {
  expect(readFileSync('docs/hosting.md', 'utf8')).toContain(CONTENT_SECURITY_POLICY);
});
