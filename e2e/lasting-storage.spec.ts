import { decodeCity } from '../src/engine/city/format';
import { expect, type Importer, test } from './support/Importer';
import { PLACES, ROADS } from './support/shop-files';

const advice = ({ page }: Importer) => page.getByText('This browser may clear your work.');

/** Gives the list of the app's requests, over all visits. */
async function answerRequests({ page }: Importer, granted: boolean): Promise<boolean[]> {
  const requests = [];
  await page.exposeFunction('answerRequest', () => {
    requests.push(granted);
    return granted;
  });
  await page.addInitScript(() => void (navigator.storage.persist = () => window.answerRequest()));
  return requests;
}

async function edit(importer: Importer, words: string): Promise<void> {
  await importer.tagAll(words, 'negative');
  await importer.saved();
}

test('the first saved edit asks, and a browser that agrees is not spoken of', async ({
  importer,
}) => {
  const requests = await answerRequests(importer, true);
  await importer.open();
  expect(requests).toEqual([]);
  await edit(importer, 'cinema');
  await expect.poll(() => requests).toHaveLength(1);
  await edit(importer, 'fast food');
  expect(requests).toHaveLength(1);
  await expect(advice(importer)).toBeHidden();
});

test('a refusal is told once, and moves nothing on the page', async ({ importer, page }) => {
  const requests = await answerRequests(importer, false);
  await importer.open();
  const before = await page.getByRole('main').boundingBox();
  await edit(importer, 'cinema');
  await expect(advice(importer)).toBeVisible();
  expect(await page.getByRole('main').boundingBox()).toEqual(before);
  await importer.expectAccessibleInBothThemes();

  await page.reload();
  await edit(importer, 'fast food');
  await edit(importer, 'kiosk');
  expect(requests).toHaveLength(1);
  await expect(advice(importer)).toBeHidden();
});

test('the advice saves the user’s own city and scenario as files', async ({ importer, page }) => {
  await answerRequests(importer, false);
  await importer.makeCity(ROADS, PLACES);
  await importer.tagAll('gym', 'positive');
  await importer.button('Back it up').click();
  await expect(page.getByRole('dialog')).toContainText(/Save two files.*Add to Home Screen/);
  await importer.expectAccessible();
  const scenario = JSON.parse(String((await importer.download('Save the scenario')).buffer));
  const city = decodeCity((await importer.download('Save the city')).buffer);
  expect([scenario.city.id, scenario.positive.length]).toEqual([city.meta.id, 1]);
  await importer.button('Close').click();
  await expect(advice(importer)).toBeHidden();
});

test('on a phone that cannot be asked, it covers nothing and can be put away', async ({
  importer,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.addInitScript(() => void delete Navigator.prototype.storage);
  await importer.open();
  await page.getByRole('radio', { name: 'Places' }).click();
  await edit(importer, 'cinema');
  const { y, height } = await advice(importer).boundingBox();
  expect(y + height).toBeLessThanOrEqual((await page.getByRole('main').boundingBox()).y);
  await importer.expectAccessible();
  await importer.button('Not now').click();
  await expect(advice(importer)).toBeHidden();
});
