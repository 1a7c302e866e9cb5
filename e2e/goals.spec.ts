import { Snapper } from '../src/engine/network/snap';
import { addPlaces } from '../src/engine/city/build';
import type { App } from './support/App';
import { solveOnCommandLine } from './support/commandLine';
import {
  chooseFrom,
  exportFile,
  exportReport,
  group,
  openScenario,
  shareLink,
} from './support/decisions';
import { middleOf } from './support/map';
import { expect, test } from './support/test';
import { gridTown, serveTowns } from './support/towns';

const at = (avenue: number, street: number) => ({ x: (avenue - 1) / 1000, y: (street - 1) / 1000 });

/** Three hamlets, far apart. Only the largest has pharmacies, both of one chain. */
function hamlets() {
  const chain = [2, 3].map((street) => ({
    id: `cura-${street}`,
    name: `Cura ${street}`,
    category: 'Pharmacy',
    brand: 'Cura',
    at: at(1, street),
  }));
  const { city } = addPlaces(gridTown('Gridton', 24), chain);
  const homes = [at(2, 2), at(22, 3), at(12, 22)].map((home) =>
    new Snapper(city.network).snap(home)!,
  );
  const residents = {
    edge: Int32Array.from(homes, ({ edge }) => edge),
    offset: Int32Array.from(homes, ({ offset }) => offset),
    people: Float32Array.of(9000, 3000, 700),
    estimated: false,
  };
  return { ...city, residents };
}

const chooseGoal = (app: App, goal: string) => group(app, 'Goal').getByText(goal).click();

async function setStores(app: App, count: number): Promise<void> {
  await app.button(/ New stores$/).click();
  await app.page.getByRole('option', { name: `${count} stores together`, exact: true }).click();
}

test('a consultant reaches the unserved with two stores, pins one, and hands it over', async ({
  app,
  page,
  context,
  otherUser: client,
}) => {
  await serveTowns(context, [hamlets()]);
  await app.open();
  await expect(page.getByText('Ours', { exact: true })).toHaveCount(0);
  await openScenario(app, { version: 2, name: 'Pharmacies', trade: 'Pharmacy' });
  await app.button(/^Goal/).click();
  await chooseGoal(app, 'Reach people who have no such store');
  await expect(app.result).toContainText('About 3,000 people within 600 m have no pharmacy today.');
  await app.button('Catchment').click();
  await expect(group(app, 'Catchment')).toContainText(
    'About 3,000 people live within 600 m by road.',
  );
  await app.button('Catchment').click();

  await setStores(app, 3);
  await expect(app.result).toContainText('With 2 stores, nothing is left for another to add.');
  await setStores(app, 2);
  await app.solved();
  await expect(app.result).toContainText(/About 3,700 people .*Proven best/);
  const stores = page.getByRole('list', { name: 'New stores' }).getByRole('listitem');
  await expect(stores).toContainText(['+3,000', '+700']);
  await expect(app.result.getByRole('img', { name: /^What each store adds/ })).toBeVisible();
  await expect(group(app, 'Legend')).toContainText(
    /New store.*Pharmacies today.*Residents.*territory/,
  );
  await app.expectAccessibleInBothThemes();
  expect(String((await exportReport(app)).bytes)).toContain('About 3,700 people');

  // Once store 1 is dragged to the other's hamlet, that one takes over the larger.
  await chooseFrom(app, 'Scenario actions', 'Duplicate');
  await app.button('Pin store 1').click();
  await app.drawn();
  const from = await middleOf(page.getByRole('img', { name: /^Pinned store 1/ }));
  const to = await middleOf(page.getByRole('img', { name: /^Store 2/ }));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await expect(stores).toContainText(['+3,000', /Pinned.*\+700/]);

  await serveTowns(client.page.context(), [hamlets()]);
  await client.open(await shareLink(app));
  await expect(client.result).toContainText('Proven best with these pins');
  await expect(client.page.getByText('has other data')).toHaveCount(0);

  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Compare' }).click();
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(
    /People.*About 3,700.*With the other’s choice.*About 3,700/,
  );
  await page.goto('./#/learn');
  await expect(
    page.getByText(/for store 1, given the others.*who have no such store/),
  ).toBeVisible();
});

test('a chain sees whom it wins, and what it only takes from itself', async ({ app, context }) => {
  await serveTowns(context, [hamlets()]);
  await app.open();
  await openScenario(app, {
    version: 2,
    name: 'Cura',
    trade: 'Pharmacy',
    goal: 'market',
    reach: 600,
  });
  await expect(app.result).toContainText('needs people to serve');
  await app.result.getByRole('button', { name: 'Count the residents' }).click();
  await app.button('Halve it every 400 m').click();
  // The rivals pull with 2^(−111 / 400) and 2^(−222 / 400), so a store at the door wins 9,000 / 2.57.
  await expect(app.result).toContainText('Wins about 3,500 people: 3,400 from rivals and 100 new.');
  await expect(group(app, 'From whom').getByRole('listitem')).toContainText(['Cura 2', 'Cura 3']);

  await app.search.fill('Cura 2');
  await app.button('Tag Cura 2 as ours').click();
  await expect(app.result).toContainText('Wins about 2,800 people, all new.');
  await app.search.fill('Cura');
  await app.button('Tag all 2 of Cura as ours').click();
  await app.search.clear();
  await expect(group(app, 'Ours')).toContainText('Cura 3');
  await app.expectAccessible();
});

test('an estimate gives shares until the population is typed, and is always called rough', async ({
  app,
  page,
}) => {
  await app.open();
  await openScenario(app, { version: 2, name: 'Anyone', goal: 'cover', residents: 1 });
  await app.button('Set a reach of 600 m').click();
  await expect(app.result).toContainText(/Roughly \d+% of the town’s people.*rough estimate/);
  await page.getByLabel('Population on this map').fill('20000');
  await page.keyboard.press('Enter');
  await expect(app.result).toContainText(/Roughly [\d,]+ people.*rough estimate.*20,000 people/);
  await expect(group(app, 'Legend')).toContainText('Residents, a rough estimate');
});

test('a larger store wins more, and so does one whose rival is smaller', async ({
  app,
  page,
  context,
}) => {
  await serveTowns(context, [hamlets()]);
  await app.open();
  const market = { goal: 'market', residents: 1, reach: 600, half: 400, negative: ['cura-2'] };
  await openScenario(app, { version: 3, name: 'Sizes', trade: 'Pharmacy', ...market });
  await expect(app.result).toContainText('Wins about 3,500 people');
  const type = async (name: string, size: string) => {
    await page.getByRole('textbox', { name, exact: true }).fill(size);
    await page.keyboard.press('Enter');
  };
  await type('Usual size', '100');
  await type('New store’s size', '400');
  await expect(app.result).toContainText('Wins about 6,500 people');
  await group(app, 'From whom')
    .getByRole('button', { name: /^Cura 2/ })
    .click();
  await type('Size', '10');
  await expect(app.result).toContainText('Wins about 7,500 people');
  await app.button('Undo').click();
  await expect(app.result).toContainText('Wins about 6,500 people');
});

test.describe('in Montevideo', () => {
  test.use({ cities: 'served' });

  test('estimated residents give a neighbourhood, and the streets that are about as good', async ({
    app,
    page,
  }) => {
    await app.open();
    await expect(app.corner).toHaveText(/\d.* at /);
    await app.button(/^Goal/).click();
    await chooseGoal(app, 'Win the most customers');
    await expect(app.corner).toHaveText(/^\D+ around /);
    await expect(app.result).toContainText('of the best possible for the estimated residents');
    await expect(page.getByRole('textbox', { name: 'Spent away from home' })).toHaveValue('75');
    const streets = page.getByRole('list', { name: 'Streets that are about as good' });
    await expect(streets.getByRole('listitem').first()).toContainText(/As good|\b1?\d% worse/);
    await expect(page.getByRole('img', { name: /^About as good/ }).first()).toBeAttached();
    await app.expectAccessible();
    expect(String((await exportReport(app)).bytes)).toContain('About as good: ');
  });

  test('a first set improves until an edit cancels it, and ends where the command does', async ({
    app,
  }) => {
    await app.open();
    const chain = { trade: 'Supermarket', goal: 'market', residents: 1, reach: 1500, half: 400 };
    await openScenario(app, { version: 2, name: 'A chain', ...chain });
    await setStores(app, 40);
    await expect(app.result).toContainText(/40 new supermarkets.*and improving/);
    await setStores(app, 2);
    await expect(app.result).toContainText('2 new supermarkets');
    await app.solved();
    await expect(app.result).not.toContainText('improving');

    const { sites } = solveOnCommandLine(
      'montevideo',
      (await exportFile(app, 'Scenario file')).path,
    );
    const { features } = JSON.parse(String((await exportFile(app, /Sites\s*GeoJSON/)).bytes));
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual(
      sites.map(({ x, y }) => [x, y]),
    );
  });
});
