import { addPlaces } from '../src/engine/city/build';
import { parseScenario } from '../src/engine/scenario/scenario';
import { creditsOf } from '../src/importers/layers/credits';
import { metres, numbered, numberedTown } from '../test/support/addresses';
import { expect, test } from './support/test';
import { serveTowns } from './support/towns';

const { city } = addPlaces(numberedTown([numbered('Mill Street', 2)]), [
  { id: 'school', name: 'School', category: 'School', at: metres(105, 0) },
]);
city.meta.examples = [parseScenario({ version: 1, name: 'By the school', positive: ['school'] })];
city.meta.credits = ['© OpenStreetMap contributors', ...creditsOf(['basic_category'])];

test('a long credit stays below the buttons of a phone’s map, and opens in full', async ({
  app,
  page,
  context,
}) => {
  await serveTowns(context, [city]);
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await app.drawn();
  const credit = page.locator('.map-credit');
  const zoom = (await app.button('Zoom out').boundingBox())!;
  expect((await credit.boundingBox())!.y).toBeGreaterThan(zoom.y + zoom.height);
  await app.expectAccessible();
  await page.getByText('© OpenStreetMap, Overture Maps, Foursquare').click();
  await expect(credit).toContainText('All rights reserved', { useInnerText: true });
});
