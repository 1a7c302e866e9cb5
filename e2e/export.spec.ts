import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { EVERY_SETTING, FIXTURE_LINK } from '../test/support/every-setting';
import { solveOnCommandLine } from './support/commandLine';
import {
  blocks,
  exportFile,
  exportReport,
  group,
  openExport,
  openScenario,
  saveExport,
} from './support/decisions';
import { paintMaps } from './support/painting';
import { expect, test } from './support/test';

const HOSTILE = '<img src=x onerror=alert(1)>';

async function countPages(page: Page, format: string): Promise<number> {
  return (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)!.length;
}

test.describe('in Montevideo', () => {
  test.use({ cities: 'served' });

  test('the link of version 1 opens, and solve gives its exported file the same sites', async ({
    app,
    page,
  }) => {
    await app.open(`./${FIXTURE_LINK}`);
    const rows = page.getByRole('list', { name: 'Sites' }).getByRole('listitem');
    await expect(rows).toContainText(['José Enrique Rodó', 'Charrúa', 'José Enrique Rodó']);
    await expect(group(app, 'Why site 2')).toBeVisible();
    await expect(group(app, 'Tested address')).toContainText('worse');

    const file = await exportFile(app, 'Scenario file');
    expect(JSON.parse(String(file.bytes))).toMatchObject(EVERY_SETTING);
    const solved = solveOnCommandLine('montevideo', file.path);
    const { features, credits } = JSON.parse(
      String((await exportFile(app, /Sites\s*GeoJSON/)).bytes),
    );
    expect(features).toHaveLength(3);
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual(
      solved.sites.map(({ x, y }) => [x, y]),
    );
    expect(credits.join()).toMatch(/OpenStreetMap contributors.*simulated/);
    expect(solved.warnings.join()).not.toContain('not known');
  });
});

test('the picture is framed, and has the map, the site, the title and the credit', async ({
  app,
  page,
}) => {
  await paintMaps(page);
  await app.open();
  await app.drawn();
  await openExport(app, 'Picture of the map');
  await page.getByRole('radio', { name: 'Square' }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Our slide');
  await app.button('Close-up').click();
  const legend = page.getByRole('img', { name: /^Legend/ });
  await expect(legend).toHaveAccessibleName(/Cannot hold the best site.*Best site/);
  await page.getByRole('dialog').getByText('Skipped areas').click();
  await expect(legend).not.toHaveAccessibleName(/Cannot hold/);
  await app.expectAccessibleInBothThemes();
  const { clientHeight: mapHeight } = await page
    .locator('.still')
    .evaluate(({ clientHeight }) => ({ clientHeight }));

  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...details) {
      document.body.dataset.written += ` ${details[0]}`;
      fillText.apply(this, details);
    };
  });
  const { bytes } = await saveExport(app);
  await expect(page.locator('body')).toHaveAttribute(
    'data-written',
    /Our slide.*Made up for tests/,
  );
  const seen = await page.evaluate(
    async ([encoded, middle]) => {
      const png = Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0));
      const image = await createImageBitmap(new Blob([png]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      pen.drawImage(image, 0, 0);
      const at = (x, y) => [...pen.getImageData(2 * x, 2 * y, 1, 1).data];
      return { size: [image.width, image.height], land: at(2, 2), ring: at(350 - 8, middle) };
    },
    [bytes.toString('base64'), mapHeight / 2] as const,
  );
  expect(seen.size).toEqual([1400, 1400]);
  expect(seen.land[3]).toBe(255);
  expect(seen.ring).toEqual([0x0b, 0x72, 0x68, 255]);
});

test('hostile names stay text in the page, the spreadsheet and the report', async ({
  app,
  page,
  otherUser: reader,
}) => {
  await app.open();
  await openScenario(app, {
    name: HOSTILE,
    positive: ['hostile', 'own'],
    ownPlaces: [{ id: 'own', name: '=1+1', x: 0.001, y: 0.001 }],
    shortlist: [{ id: 'a', name: HOSTILE, x: 0.004, y: 0.004, rent: 1 }],
    rules: { searchAreas: [{ name: HOSTILE, polygons: [blocks(1, 1, 9, 9)] }] },
  });
  await expect(group(app, 'Search only inside')).toContainText(HOSTILE);
  await group(app, 'Shortlist').getByText(HOSTILE).hover();
  await expect(page.locator('.place-tip')).toContainText(HOSTILE);
  await expect(page.locator('img[onerror]')).toHaveCount(0);

  const csv = String((await exportFile(app, /Tagged places\s*CSV/)).bytes);
  expect(csv).toContain(`hostile,${HOSTILE},Kiosk,positive`);
  expect(csv).toContain("own,'=1+1,");

  const report = await exportReport(app);
  await reader.page.goto(pathToFileURL(report.path).href);
  await expect(reader.page.getByRole('heading', { level: 1 })).toHaveText(HOSTILE);
  await expect(reader.page.getByRole('cell', { name: HOSTILE })).toHaveCount(2);
  await expect(reader.page.locator('img')).toHaveCount(2);
  await expect(reader.page.locator('figcaption')).toHaveText(['Overview', /^Close-up: .*Street/]);

  await page.getByRole('link', { name: 'Compare' }).click();
  await expect(page.getByRole('region', { name: 'Inputs that differ' })).toContainText(HOSTILE);
  await expect(page.locator('img[onerror]')).toHaveCount(0);
  await expect(page.locator('.compare')).toHaveAttribute('aria-busy', 'false');
  expect(String((await exportFile(app, /Results and inputs/)).bytes)).toContain(HOSTILE);

  await openExport(app, 'Report of the comparison');
  await app.expectAccessible();
  await reader.page.goto(pathToFileURL((await saveExport(app)).path).href);
  await expect(reader.page.locator('figcaption')).toHaveText([/^A · /, `B · ${HOSTILE}`]);
  await expect(reader.page.locator('img')).toHaveCount(2);
  await expect(reader.page.locator('.page')).toHaveCount(await countPages(reader.page, 'Letter'));
  await reader.expectAccessible();
});

test('the fullest report prints on three pages of A4 or Letter', async ({
  app,
  page,
  otherUser: reader,
}) => {
  const long = 'Wide and wordy name '.repeat(12).trim();
  const many = Array.from({ length: 30 }, (_, at) => ({
    id: `p${at}`,
    name: long,
    x: (at % 6) / 600,
    y: Math.floor(at / 6) / 600,
  }));
  const everywhere = { name: long, polygons: [blocks(0, 0, 13, 13)], rent: 5, use: long };
  await app.open();
  const fullest = {
    name: long,
    trade: 'Cinema',
    description: long.repeat(3),
    ownPlaces: many,
    positive: ['school', 'cinema-1', 'rival', 'hostile', 'p0'],
    negative: many.slice(1).map(({ id }) => id),
    reference: ['p1', 'p2', 'p3', 'p4'],
    top: 20,
    separation: 100,
    shortlist: many.map((premises, at) => ({ ...premises, rent: 1e6 + 1000 * at })),
    rules: {
      searchAreas: [{ name: long, polygons: everywhere.polygons }],
      keepOut: [{ name: long, polygons: [blocks(5, 5, 6, 6)] }],
      distances: [1, 2, 3, 4].map((distance) => ({ kind: 'away', category: long, distance })),
      zones: [everywhere],
      uses: [long],
    },
  };
  // Several stores among tagged places have every section at once.
  const several = { name: `2 ${long}`, stores: 5, top: 1, residents: 1, reach: 500 };
  const market = {
    name: `3 ${long}`,
    goal: 'market',
    half: 200,
    visitors: 0.5,
    stores: 1,
    top: 20,
  };
  const both = { ...several, ...market, name: `4 ${long}`, stores: 5, top: 1 };
  for (const more of [{}, several, { ...several, ...market }, both]) {
    await openScenario(app, { ...fullest, ...more, version: 3 });
    await openExport(app, 'Report');
    for (const name of ['Title', 'Client', 'Author'])
      await page.getByRole('textbox', { name }).fill(long);
    if (!more.stores) await app.expectAccessibleInBothThemes();
    await reader.page.goto(pathToFileURL((await saveExport(app)).path).href);
    const counts = [await countPages(reader.page, 'A4'), await countPages(reader.page, 'Letter')];
    expect(counts).toEqual([3, 3]);
    await reader.expectAccessible();
  }
});
