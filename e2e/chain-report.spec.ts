import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import Papa from 'papaparse';
import type { App } from './support/App';
import {
  exportFile,
  messages,
  openExport,
  openScenario,
  saveExport,
  shareLink,
} from './support/decisions';
import { expect, test } from './support/test';

const HOSTILE = '=1+1<img src=x onerror=alert(1)>';
const SALES = /987,?654/;

/** Made up: two stores side by side by the school, and one by the cinemas. */
const CHAIN = {
  version: 3,
  name: 'Our chain',
  goal: 'market',
  half: 150,
  reach: 600,
  positive: [
    { id: 'school', influence: 3000 },
    { id: 'cinema-1', influence: 2000 },
    { id: 'hostile', influence: 1500 },
  ],
  negative: ['rival'],
  ownPlaces: [
    { id: 'a', name: 'School Gate', x: 0.002, y: 0.002 },
    { id: 'b', name: HOSTILE, x: 0.001, y: 0.003 },
    { id: 'c', name: 'Cinema Walk', x: 0.008, y: 0.007 },
  ],
  mine: [{ id: 'a', sales: 987654 }, { id: 'b' }, { id: 'c' }],
  spend: 43.21,
  close: 1,
};

const replay = ({ page }: App) => page.evaluate(() => void (location.hash = '#/learn'));

test('a move reaches the report, the spreadsheet and a link, and the sales only if asked for', async ({
  app,
  page,
  otherUser: reader,
}) => {
  await app.open();
  await openScenario(app, CHAIN);

  await openExport(app, 'Report');
  await expect(
    page.getByRole('checkbox', { name: 'Include our stores’ own sales' }),
  ).not.toBeChecked();
  await app.expectAccessible();
  const usual = await saveExport(app);
  expect(String(usual.bytes)).not.toMatch(SALES);
  await reader.page.goto(pathToFileURL(usual.path).href);
  await expect(reader.page.locator('.page').first()).toContainText(
    /Move 1 store.*Close =1\+1<img.*Open at.*In all, we gain.*By your assumption.*To close/,
  );
  await expect(
    reader.page.getByRole('img', { name: /Where each store pulls hardest/ }),
  ).toBeVisible();
  const sheets = (await reader.page.pdf({ format: 'Letter' }))
    .toString('latin1')
    .match(/\/Type \/Page\b/g);
  await expect(reader.page.locator('.page')).toHaveCount(sheets!.length);

  await openExport(app, 'Report');
  await page.getByText('Include our stores’ own sales').click();
  expect(String((await saveExport(app)).bytes)).toMatch(SALES);

  const stores = String((await exportFile(app, /^Stores\s*CSV/)).bytes);
  expect(stores).not.toMatch(SALES);
  expect(Papa.parse(stores, { header: true }).data[1]).toMatchObject({
    name: `'${HOSTILE}`,
    to_close: 'true',
  });
  expect(String((await exportFile(app, /their sales\s*CSV/)).bytes)).toMatch(SALES);
  expect(String((await exportFile(app, 'Scenario file')).bytes)).toMatch(SALES);
  await expect(messages(app)).toContainText('This file holds all that you entered about sales.');

  const packed = (await shareLink(app)).split('#')[1].split('.')[1];
  const linked = String(inflateSync(Buffer.from(packed, 'base64url')));
  expect(linked).toContain('School Gate');
  expect(linked).not.toMatch(/987654|43\.21/);
});

test('closures alone stand beside a “what if” in Compare, and Learn has no search to replay', async ({
  app,
  page,
}) => {
  await app.open();
  const newRivals = [{ id: 'new', name: 'Newcomer', x: 0.008, y: 0.008 }];
  await openScenario(app, { ...CHAIN, name: 'A rival opens', newRivals });
  await replay(app);
  await expect(page.getByRole('region', { name: 'This step' })).toContainText(
    /as the scenario’s “what if” supposes it\. The stores that the plan closes are taken as closed/,
  );
  await page.getByRole('link', { name: 'Plan' }).click();
  await openScenario(app, { ...CHAIN, name: 'Only close', stores: 0 });

  await page.getByRole('link', { name: 'Compare' }).click();
  await expect(page.getByRole('region', { name: 'Scenario B', exact: true })).toContainText(
    /Close 1 store.*To close/,
  );
  await expect(page.getByRole('row', { name: /^Supposed new rivals/ })).toContainText('Newcomer');
  await expect(page.getByRole('row', { name: /^In all, against today/ })).toContainText(
    /In all, we.*In all, we lose/,
  );
  await openExport(app, 'Report of the comparison');
  const document = String((await saveExport(app)).bytes);
  expect(document).toMatch(/What if · Move 1 store.*Close 1 store/);
  expect(document).not.toMatch(/987,?654|each customer is|Our sales would/);

  await replay(app);
  await expect(page.getByText('No site to search for')).toBeVisible();
});
