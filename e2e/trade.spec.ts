import { readFile } from 'node:fs/promises';
import { hasShared, sharedPath } from '../test/support/shared';
import type { App } from './support/App';
import { commandLine } from './support/commandLine';
import { exportFile, giveFile, openScenario } from './support/decisions';
import { expect, test } from './support/Importer';
import { swing } from './support/swing';

const question = ({ page }: App) => page.getByRole('combobox', { name: 'What are you opening?' });
const trade = ({ page }: App) => page.getByRole('group', { name: 'Trade', exact: true });

async function sayTrade(app: App, word: string): Promise<void> {
  await question(app).fill(word);
  await question(app).press('Enter');
}

test.describe('in Montevideo', () => {
  test.use({ cities: 'served' });

  test('an owner names a trade, reads why, changes its tags, and overrules one place', async ({
    app,
    page,
  }) => {
    const words = [];
    page.on('request', (request) =>
      words.push(...(/words\/(\w+)\.json/.exec(request.url())?.slice(1) ?? [])),
    );
    await app.open();
    await expect(trade(app)).toContainText('Learned from the 66 cafés here.');
    expect(words).toEqual([]);

    await sayTrade(app, 'farmacia');
    await expect(trade(app)).toContainText(
      /Learned from the 333 pharmacies here\..* \d+% of other stores.* not where they do well/,
    );
    expect(words).toEqual(expect.arrayContaining(['en', 'es']));
    expect(words.length).toBeLessThan(5);
    await app.solved();
    await expect(app.button(/A new pharmacy/)).toBeVisible();
    await expect(app.result).toContainText(/within \d+\sm; the nearest pharmacy is \d+\sm away\./);
    await app.expectAccessibleInBothThemes();

    const { categories, learned, reach } = JSON.parse(
      String((await exportFile(app, 'Scenario file')).bytes),
    );
    expect(commandLine('suggest', 'montevideo', '--trade', 'Pharmacy')).toMatchObject({
      categories,
      learned,
      reach,
    });

    const asLearned = await app.corner.textContent();
    await page.getByRole('radio', { name: 'Be near' }).click();
    await expect(app.result).toContainText(/\w+ pharmacies.* within/i);
    await app.button('Undo').click();
    await expect(app.corner).toHaveText(asLearned);

    await app.button(/^Change the tags on \d+ categories/).click();
    const busStops = page.getByRole('slider', { name: /^Bus stop/ });
    await busStops.press('Home');
    await expect(busStops).toHaveAttribute('aria-valuetext', 'Away 100');
    await expect(app.corner).not.toHaveText(asLearned);
    await app.expectAccessible();
    await app.button('Untag the category Bus stop').click();
    await expect(busStops).toHaveCount(0);

    await app.solved();
    await app.result.getByRole('list', { name: 'Pulls' }).getByRole('button').first().click();
    await expect(page.getByText(/^Its category is positive/)).toBeVisible();
    await app.button('Tag this place as negative').click();
    await expect(page.getByText(/^Your tag overrules/)).toBeVisible();

    await app.button('Share').click();
    await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/^http.{500,2000}$/);
  });

  test('the pin and the tint follow a slider while it is dragged', async ({ app, page }) => {
    await app.open();
    await app.button(/^Change the tags on/).click();
    await app.drawn();
    const slider = page.getByRole('slider', { name: /^Bus stop/ });
    const [, edits, pins, tints] = await swing(page, /^Bus stop/, { pixels: 60, seconds: 3.25 });
    // The last edit may still be on its way.
    expect(Math.min(pins, tints)).toBeGreaterThanOrEqual(Math.max(1, edits - 2));
    await app.solved();
    const { categories } = JSON.parse(String((await exportFile(app, 'Scenario file')).bytes));
    const { influence = 0 } = categories.find(({ category }) => category === 'Bus stop') ?? {};
    await expect(slider).toHaveValue(String(influence));
  });

  test('Learn replays the search for a trade, with its terms', async ({ app, page }) => {
    await page.goto('./#/learn');
    await expect(page.getByText(/to each of [\d,]{5,} places/)).toBeVisible();
    await app.button('Next prune').click();
    await app.button('Show the numbers').click();
    await expect(page.getByRole('rowheader', { name: /^[\d,]+ more places$/ })).toBeVisible();
  });
});

test('a trade that the town lacks leans on the bundled cities, and learning can be cancelled', async ({
  app,
  page,
}) => {
  await app.open();
  await app.startAfresh();
  await expect(page.getByRole('slider', { name: 'Reach' })).toHaveAttribute(
    'aria-valuetext',
    '1 km',
  );
  await expect(page.getByRole('group', { name: 'Reference' })).toContainText('Needs customer data');
  await expect(app.result).not.toContainText('whose customers you want');

  // Holds the worker's next message back, so that there is time to cancel.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      const send = () => postMessage.call(this, message, ...rest);
      if (message?.path?.[0] !== 'learn') return send();
      Worker.prototype.postMessage = postMessage;
      window.release = send;
    };
  });
  await sayTrade(app, 'florist');
  await expect(
    page.getByRole('progressbar', { name: 'Learning where florists go…' }),
  ).toBeVisible();
  await app.button('Cancel').click();
  await page.evaluate(() => window.release());
  await expect(question(app)).toHaveValue('');

  await question(app).fill('bakry');
  await page.getByRole('option', { name: /^Bakery/ }).click();
  await expect(trade(app)).toContainText(
    'The map has no bakery here, so this leans on what Montevideo and Astana teach',
  );
  await expect(app.corner).toBeVisible();
  await app.button('Undo').click();
  await expect(question(app)).toHaveValue('');
  await expect(app.corner).toHaveCount(0);
});

test('a button for many says when it untags, and an error goes once the user moves on', async ({
  app,
  page,
}) => {
  await app.open();
  await giveFile(app, () => app.button('Import a list…').click(), 'empty.csv', '');
  await expect(page.getByRole('log')).toContainText('empty.csv');
  await app.tagAll('cinema', 'positive');
  await expect(page.getByRole('log')).toBeEmpty();
  await app.search.fill('cinema');
  await app.button('Untag all 3 of Cinema as positive').click();
  await expect(app.button('Tag all 3 of Cinema as positive')).toBeVisible();
});

test('on a phone, the pin of a scenario that opens is clear of the toolbar', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await app.drawn();
  // The site is at the northern edge of the places that frame the map.
  const ownPlaces = [
    { id: 'north', name: 'North', x: 0.005, y: 0.011 },
    { id: 'south', name: 'South', x: 0.005, y: 0 },
  ];
  await page.getByRole('radio', { name: 'Places' }).click();
  await openScenario(app, {
    name: 'Edge',
    ownPlaces,
    positive: [{ id: 'north', influence: 9 }, 'south', 'school'],
  });
  const tools = await page.getByRole('group', { name: 'Map tools' }).boundingBox();
  await app.drawn();
  await expect
    .poll(async () => (await page.getByRole('img', { name: /^Site 1/ }).boundingBox()).y)
    .toBeGreaterThan(tools.y + tools.height);
  await app.drawn();
  expect((await page.getByRole('img', { name: /^Site 1/ }).boundingBox()).y).toBeGreaterThan(
    tools.y + tools.height,
  );
});

test('from the Las Palmas extract to a site takes three actions', async ({ importer, page }) => {
  test.skip(!hasShared('the journey in Las Palmas'));
  await importer.open();
  const bytes = await readFile(sharedPath('data', 'osm', 'las-palmas.osm.pbf'));
  const dataTransfer = await page.evaluateHandle((encoded) => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(
        [Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))],
        'las-palmas.osm.pbf',
      ),
    );
    return transfer;
  }, bytes.toString('base64'));

  await importer.result.dispatchEvent('drop', { dataTransfer });
  await importer.build();
  await sayTrade(importer, 'panadería');

  await expect(trade(importer)).toContainText('Learned from the 78 bakeries here.');
  await expect(importer.result).toContainText('the nearest bakery is');
  await importer.search.fill('panaderia');
  await expect(importer.button('Tag all 78 of Bakery as negative')).toBeVisible();

  // Keeping away from rivals would lead away from all shops, but for the rule.
  await importer.search.clear();
  await importer.startAfresh();
  await importer.tagAll('farmacia', 'negative');
  await expect(importer.result).not.toContainText('not among shops');
  await page.getByText('Only among shops').click();
  await expect(importer.result).toContainText('not among shops');
  await importer.button('Keep to shopping streets').click();
  await expect(importer.result).not.toContainText('not among shops');
});
