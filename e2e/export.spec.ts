import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { EVERY_SETTING, FIXTURE_LINK } from '../test/support/every-setting';
import { solveOnCommandLine } from './support/commandLine';
import {
  blocks,
  chooseFrom,
  exportFile,
  exportReport,
  group,
  openScenario,
  saveFile,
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

test('the picture has the map, the pin and the credit', async ({ app, page }) => {
  await paintMaps(page);
  await app.open();
  await app.drawn();
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...details) {
      document.body.dataset.written += ` ${details[0]}`;
      fillText.apply(this, details);
    };
  });
  const { bytes } = await exportFile(app, 'Picture of the map');
  await expect(page.locator('body')).toHaveAttribute('data-written', /Made up for tests/);

  const map = (await page.locator('canvas').boundingBox())!;
  const pin = (await page.getByRole('img', { name: /^Site 1/ }).boundingBox())!;
  const [land, side] = await page.evaluate(
    async ([encoded, points]) => {
      const png = Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0));
      const image = await createImageBitmap(new Blob([png]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      pen.drawImage(image, 0, 0);
      return points.map(([x, y]) => [...pen.getImageData(2 * x, 2 * y, 1, 1).data]);
    },
    [
      bytes.toString('base64'),
      [
        [2, 2],
        [pin.x - map.x + 8, pin.y - map.y + 19],
      ],
    ] as const,
  );
  expect(land[3]).toBe(255);
  expect(side).toEqual([0x0b, 0x72, 0x68, 255]);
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
  await expect(reader.page.locator('img')).toHaveCount(1);

  await page.getByRole('link', { name: 'Compare' }).click();
  await expect(page.getByRole('region', { name: 'Inputs that differ' })).toContainText(HOSTILE);
  await expect(page.locator('img[onerror]')).toHaveCount(0);
});

test('the fullest report prints on two pages of A4 or Letter', async ({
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
  await openScenario(app, {
    name: long,
    description: long.repeat(3),
    ownPlaces: many,
    positive: ['school', 'cinema-1', 'rival', 'hostile', 'p0'],
    negative: many.slice(1).map(({ id }) => id),
    reference: ['p1', 'p2', 'p3', 'p4'],
    top: 20,
    separation: 100,
    shortlist: many.map((premises, at) => ({ ...premises, rent: 1e6 + 1000 * at })),
    rules: {
      searchAreas: [everywhere],
      keepOut: [{ name: long, polygons: [blocks(5, 5, 6, 6)] }],
      distances: [1, 2, 3, 4].map((distance) => ({ kind: 'away', category: long, distance })),
      zones: [everywhere],
      uses: [long],
    },
  });
  await chooseFrom(app, 'Export', 'Two-page report');
  await page.getByRole('textbox', { name: 'Prepared for' }).fill(long);
  await expect(page.getByRole('dialog').locator('.map-zoom')).toBeAttached();
  await app.expectAccessibleInBothThemes();
  const { path } = await saveFile(app, () => app.button('Save the report').click());

  await reader.page.goto(pathToFileURL(path).href);
  expect([await countPages(reader.page, 'A4'), await countPages(reader.page, 'Letter')]).toEqual([
    2, 2,
  ]);
  await reader.expectAccessible();
});
