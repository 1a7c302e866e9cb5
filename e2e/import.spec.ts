import { NAMES_IN_CODE_PAGES } from '../test/support/code-pages';
import { decodeCity } from '../src/engine/city/format';
import { collection, lineFeature } from '../test/support/road-files';
import { simulatedCustomers, townRoads } from '../test/support/tables';
import { expect, test, upload } from './support/Importer';
import {
  AT_GYM,
  CHECKINS,
  HOME_AREAS,
  PLACES,
  PROFILES,
  RIVALS,
  ROADS,
  table,
} from './support/shop-files';

test('a shop gets from its own files to a best site', async ({ importer, page }) => {
  await importer.visit();
  await expect(page.getByRole('link', { name: 'Geofabrik' })).toBeVisible();
  await expect(page.getByText(/^Limits: .*3,000,000 road vertices/)).toBeVisible();
  await importer.expectAccessibleInBothThemes();

  const rivals = upload(
    'rivals.csv',
    'Kette;Quer;Hoch\n<img src=x onerror=alert(1)>;-58,381;-34,601\nFar;-58,3;-34,6\nTypo;-58,38;abc\n',
  );
  await importer.add(ROADS, PLACES, CHECKINS, PROFILES, rivals);
  await expect(page.getByRole('region', { name: 'Files' }).getByRole('listitem')).toContainText([
    'Roads',
    'Places',
    'Check-ins',
    'Profiles',
    'needs a look',
  ]);
  await expect(importer.button('Build the city')).toBeDisabled();

  await test.step('say what an unknown file holds', async () => {
    await importer.choose('It holds', 'Places');
    await importer.choose('Meaning of Kette', 'Name of the place');
    await importer.choose('Meaning of Quer', 'Longitude');
    await importer.choose('Meaning of Hoch', 'Latitude');
    await expect(page.getByText('2 positions from the first rows; 1 beyond')).toBeVisible();
    await expect(page.getByRole('cell', { name: '<img src=x onerror=alert(1)>' })).toBeVisible();
    await page.getByRole('textbox', { name: 'Category for them all' }).fill('Rival');
    await importer.expectAccessibleInBothThemes();
  });

  await test.step('put ordered values in order', async () => {
    await importer.look('members.csv');
    await expect(importer.button('Order of budget: low, medium, high')).toBeVisible();
    await importer.choose('Meaning of transport', 'Ordered values');
    await importer.button('Order of transport: a pie, autobús, coche').click();
    await importer.button('Move coche up').click();
    await importer.expectAccessible();
    await importer.button('Use this order').click();
    await expect(importer.button('Order of transport: a pie, coche, autobús')).toBeVisible();
  });

  await test.step('read the report, and act on it', async () => {
    await page.getByRole('textbox', { name: 'Name of the town' }).fill('San Telmo');
    await importer.build();
    await expect(importer.report).toContainText(
      '120 check-ins by 60 customers; 120 matched 3 places',
    );
    await expect(importer.report.getByRole('group', { name: /can be trusted/ })).toContainText(
      'Guessing gives 50',
    );
    const skipped = importer.report.getByRole('group', { name: 'rivals.csv' });
    await expect(skipped).toContainText('1 of 3 rows used');
    await expect(skipped).toContainText(/join limit of 500 m.*row 3 \("Far"/);
    await expect(skipped).toContainText(/"Hoch".*row 4/);
    await importer.expectAccessibleInBothThemes();
    const { customers } = decodeCity((await importer.download('Save as a file')).buffer);
    const { bins } = customers!.attributes.find(({ name }) => name === 'transport')!;
    expect(bins.flatMap(({ words }) => words)).toEqual(['a pie', 'coche', 'autobús']);

    await importer.button('Add habits and build again').click();
    await expect(importer.report).toContainText('Habits from the check-ins were added');
    await expect(importer.button('Add habits and build again')).toBeHidden();
    await importer.button('Back').click();
    await expect(page.getByRole('checkbox', { name: /Add habits/ })).toBeChecked();
    await page.getByRole('textbox', { name: 'Join limit' }).fill('6000');
    await importer.build();
    await expect(skipped).toContainText('2 of 3 rows used');
  });

  await importer.keep();
  await importer.tagAll('gym', 'positive');
  await importer.expectBestSite(AT_GYM);
  await importer.saved();
  await page.reload();
  await expect(importer.cityMenu).toHaveText('San Telmo');
  await importer.expectBestSite(AT_GYM);
});

test('data added to the open city leaves its scenarios working', async ({ importer, page }) => {
  await importer.makeCity(ROADS, PLACES);
  await importer.tagAll('gym', 'positive');

  await importer.menu('Add places or customers…');
  await importer.add(PROFILES);
  await expect(page.getByText('Profiles need check-ins')).toBeVisible();
  await importer.add(CHECKINS, HOME_AREAS);
  await expect(importer.button('Add to the city')).toBeDisabled();
  await importer.button('It is 1200').click();
  await page.getByRole('radio', { name: 'Positive: be near' }).click();
  await importer.build();
  await expect(importer.report).toContainText('6 places: 3 new');
  await importer.keep();
  await importer.expectBestSite('-34.59000, -58.39000');
  await importer.expectTagged('Positive', 3);
  const { meta } = decodeCity((await importer.saveCityFile('Town')).buffer);
  expect(meta.examples, 'the counts stay out of the city file').toEqual([]);

  await importer.button('Scenario: home areas').click();
  await page.getByRole('menuitemradio', { name: 'My scenario' }).click();
  await importer.expectBestSite(AT_GYM);

  await importer.menu('Add places or customers…');
  await importer.add(RIVALS);
  await page.getByRole('radio', { name: 'Negative: keep away' }).click();
  await importer.build();
  await importer.tick(/Tag them in “My scenario”/);
  await importer.keep();
  await importer.expectTagged('Positive', 1);
  await importer.expectTagged('Negative', 1);
});

test('new check-ins replace the old only when the user agrees', async ({ importer, page }) => {
  await importer.makeCity(ROADS, PLACES, CHECKINS);
  await importer.menu('Add places or customers…');
  await importer.add(CHECKINS);
  await importer.startBuild();
  await expect(page.getByRole('dialog')).toContainText('Town already has customers');
  await importer.expectAccessible();
  await importer.button('Keep them').click();
  await expect(importer.report).toBeHidden();
  await importer.startBuild();
  await importer.button('Replace them').click();
  await expect(importer.report).toContainText("replace the city's earlier ones");
});

test('a customer list is pooled, and nobody’s name or home is kept', async ({ importer, page }) => {
  const customers = table('export.csv', simulatedCustomers(40));
  const kind = (name: string) => page.getByRole('radio', { name });
  await importer.visit();
  await importer.add(ROADS, PLACES, customers);
  await expect(kind('People’s homes')).toBeChecked();
  await expect(kind('Positive: be near')).toBeChecked();
  await importer.expectAccessibleInBothThemes();
  await importer.look('places.csv');
  await expect(kind('Shops or other places')).toBeChecked();
  await importer.build();
  const pools = Number(/40 rows became (\d+) pools/.exec(await importer.report.innerText())![1]);
  await importer.keep();
  await importer.expectTagged('Positive', pools);
  expect(decodeCity((await importer.saveCityFile('Town')).buffer).places).toHaveLength(3);

  await test.step('the same list again counts nobody twice', async () => {
    await importer.menu('Add places or customers…');
    await importer.add(customers, RIVALS);
    await kind('Negative: keep away').click();
    await importer.build();
    await importer.tick(/Tag them in/);
    await importer.keep();
    await importer.expectTagged('Negative', 1);
    await importer.expectTagged('Positive', pools);
  });

  await test.step('a list that only looks like people keeps its names', async () => {
    await importer.menu('Add places or customers…');
    await importer.add(customers);
    await kind('Shops or other places').click();
    await importer.build();
    await expect(importer.report).toContainText('44 places: 40 new');
  });
});

const [POLISH, TURKISH] = NAMES_IN_CODE_PAGES;
const textOf = (...parts: (string | Buffer)[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

test('a table that is not UTF-8 is read as the line that looks right', async ({
  importer,
  page,
}) => {
  await importer.visit();
  await importer.add(upload('shops.csv', textOf('name,lat,lon\n', POLISH.bytes, ',40,116')));
  await expect(importer.button(/^¯abka £ódŸ.* Western European$/)).toBeVisible();
  await importer.button(/^Żabka Łódź.* Central European$/).click();
  await expect(page.getByRole('cell', { name: POLISH.name })).toBeVisible();

  await importer.button('How to read it').click();
  await importer.choose('Encoding of its letters', 'Western European');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('cell', { name: '¯abka £ódŸ' })).toBeVisible();
});

test('the encoding is asked for in roads, and for letters past the preview', async ({
  importer,
}) => {
  const [before, after] = (await townRoads().text()).split('Street 0');
  const visits = `user,place,note\n${'u1,p1,none\n'.repeat(20_000)}u2,p1,`;
  await importer.visit();
  await importer.add(upload('town.geojson', textOf(before, POLISH.bytes, after)));
  await importer.button(/Żabka Łódź.* Central European$/).click();
  await expect(importer.preview).toContainText(/It has \d+ roads/);
  await importer.add(
    upload('visits.csv', textOf(visits, TURKISH.bytes)),
    upload('shops.csv', 'id,name,lat,lon\np1,Shop,-34.6,-58.38'),
  );
  await importer.startBuild();
  await importer.button(/Şişli Fırını Turkish$/).click();
  await importer.previewed();
  await importer.build();
});

test('roads are joined where they cross, and can be cut to a box', async ({ importer, page }) => {
  const steps = [0.01, 0.02, 0.03];
  const lines = steps.flatMap((step) => [
    lineFeature([
      [10, 50 + step],
      [10.04, 50 + step],
    ]),
    lineFeature([
      [10 + step, 50],
      [10 + step, 50.04],
    ]),
  ]);
  await importer.visit();
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'drawn.geojson'));
    return dragged;
  }, collection(lines));
  await page.getByText('Drop a map of your town here').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('checkbox', { name: /^Join lines/ })).toBeChecked();
  await importer.build();
  await expect(importer.report).toContainText('24 roads between 21 junctions');
  await expect(importer.report).toContainText('Joined the lines of drawn.geojson at 9 crossings');

  await importer.button('Back').click();
  await importer.tick(/^Join lines/);
  await importer.build();
  await expect(importer.report).toContainText('6 roads between 12 junctions');
  await expect(importer.report).not.toContainText('--');
  await importer.button('Join them and build again').click();
  await expect(importer.report).toContainText('24 roads between 21 junctions');

  await importer.button('Back').click();
  await importer.drawn();
  await importer.tick('Cut it to a box');
  await importer.drawn();
  const west = page.getByRole('textbox', { name: 'West' });
  const before = Number(await west.inputValue());
  const corner = (await page.locator('.box-corner').first().boundingBox())!;
  await page.mouse.move(corner.x + 8, corner.y + 8);
  await page.mouse.down();
  await page.mouse.move(corner.x + 60, corner.y - 20, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Number(await west.inputValue())).toBeGreaterThan(before);

  const sides = { West: '10.015', South: '49', East: '11', North: '51' };
  for (const [name, value] of Object.entries(sides))
    await page.getByRole('textbox', { name }).fill(value);
  await importer.build();
  await expect(importer.report).toContainText('14 roads between 13 junctions');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a till export is tied to its shop', async ({ importer, page }) => {
    const expectToFit = async (): Promise<void> => {
      const widths = await page
        .locator('main, main > *')
        .evaluateAll((all) => all.map((each) => each.scrollWidth));
      expect(Math.max(...widths)).toBeLessThanOrEqual(390);
      await importer.expectAccessible();
    };
    const visits = Array.from({ length: 40 }, (_, visit) => [
      `c${visit % 12}`,
      `2024-03-14 ${8 + (visit % 12)}:15`,
    ]);
    await importer.visit();
    await expect(importer.button('Choose files')).toBeVisible();
    await expectToFit();
    await importer.add(ROADS, PLACES, table('till.csv', [['customer', 'time'], ...visits]));
    await expect(page.getByText('Say which shop the visits in till.csv were to.')).toBeVisible();
    await page.getByRole('textbox', { name: /Which shop/ }).fill('Mi Tienda');
    await importer.drawn();
    await importer.button('Put it on the map myself').tap();
    await expect(page.getByRole('img', { name: 'Your shop' })).toBeVisible();
    await expectToFit();
    await expect(importer.button('Build the city')).toBeInViewport();
    await importer.button('Build the city').tap();
    await expect(importer.report).toContainText('cannot tell other places apart');
    await expectToFit();
    await importer.button('Keep it and start tagging').tap();
    await expect(importer.cityMenu).toHaveText('Town');
    const { places } = decodeCity((await importer.saveCityFile('Town')).buffer);
    expect(places.at(-1)).toMatchObject({
      name: 'Mi Tienda',
      x: expect.closeTo(-58.38, 3),
      y: expect.closeTo(-34.6, 3),
    });
  });
});
