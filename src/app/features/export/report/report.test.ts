import { describe, expect, test, vi } from 'vitest';
import { HAMLETS, peopledTown } from '../../../../../test/support/peopled-town';
import { cityOf, gridRoads, scenarioOf } from '../../../../../test/support/roads';
import { disclose, USUAL_DISCLOSURE } from '../../../shared/findings/disclosure';
import { gatherFindings } from '../../../shared/findings/findings';
import { gatherEvidence } from './evidence';
import { writeReport } from './writeReport';

vi.mock(
  '../../../shared/solver/bridge',
  () => import('../../../../../test/support/planner-bridge'),
);

const town = cityOf(gridRoads(11), {
  mall: { x: 300, y: 400, category: 'Mall' },
  rival: { x: 300, y: 900, category: 'Burger' },
  model: { x: 0, y: 0, category: 'Burger' },
});
const grid = { ...town, meta: { ...town.meta, credits: ['© Mappers'] } };
const shortlist = [
  { id: 'far', name: 'Far', x: 900, y: 400, rent: 900 },
  { id: 'near', name: 'Near', x: 400, y: 400, rent: 800.5 },
];
const scenario = scenarioOf({ mall: 3, rival: -1 }, { reference: ['model', 'rival'], shortlist });

async function report(city, asked, more = {}, limits = [100, 300]) {
  const findings = disclose(await gatherFindings({ city, scenario: asked }), USUAL_DISCLOSURE);
  const evidence = await gatherEvidence(city, findings, limits);
  const front = { title: 'A title', client: '', author: '', date: new Date(0), font: null };
  const content = { ...findings, ...evidence, ...front, city, units: 'metric', maps: [] };
  return writeReport({ ...content, ...more });
}

const textOf = (html) =>
  html
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

test('gives the site, the reasons, the rules, the sources and the limits', async () => {
  const rules = {
    ...scenario.rules,
    distances: [{ kind: 'away', category: 'Bar', distance: 155 }],
  };
  const city = { ...grid, customers: { simulated: true, splitHalf: null } };
  const text = textOf(await report(grid, { ...scenario, rules }, { city }));
  expect(text).toMatch(/Best site (Row 4 at Column 3|Column 3 at Row 4)/);
  expect(text).toMatch(/Mall \(1\) 75% 0 m.*Burger \(1\) 25% 500 m/);
  expect(text).toMatch(/B Near 800.5 50 m worse/);
  expect(text).toContain('At least 155 m from every “Bar”');
  expect(text).toMatch(/customers are simulated.*not a forecast of sales.*© Mappers/);
});

test('has its title on every page, and its client and author on the first', async () => {
  const text = textOf(await report(grid, scenario, { client: 'A chain', author: 'A firm' }));
  expect(text.match(/A title/g)).toHaveLength(1 + 3);
  expect(text).toContain('A title Prepared for A chain By A firm');
});

test('lists the rivals by road, and leaves out our own stores', async () => {
  const burgers = { ...scenario, trade: 'Burger' };
  expect(textOf(await report(grid, burgers))).toMatch(
    /The nearest rivals Distance rival [^.]*?500 m model [^.]*?700 m/,
  );
  const text = textOf(await report(grid, { ...burgers, mine: [{ id: 'model' }] }));
  expect(text).toMatch(/Rivals A burger on the map. 1 store of ours/);
});

test('counts a store that is named like ours as the search did, and not as a rival', async () => {
  const stores = Object.fromEntries(
    ['Crumbs', 'Crumbs West', 'Loaf'].map((name, at) => [
      name,
      { x: 400 * at, y: 0, category: 'Bakery' },
    ]),
  );
  const market = { goal: 'market', trade: 'Bakery', residents: 1, half: 200, namesakes: 'ours' };
  const asked = scenarioOf({}, { ...market, mine: ['Crumbs'] });
  const text = textOf(await report(peopledTown([[0, 600, 900]], stores), asked));
  expect(text).toMatch(/Rivals A bakery on the map. 2 stores of ours/);
  expect(text).toMatch(/The nearest rivals Distance Loaf Row 0 1.4 km Who loses/);
});

test('keeps every name as text', async () => {
  const name = '</title></style>"><script>alert(1)</script>';
  const hostile = {
    ...grid,
    meta: { ...grid.meta, name, credits: [name], dataDate: name },
    network: { ...grid.network, ways: grid.network.ways.map((way) => ({ ...way, name })) },
    places: grid.places.map((place) => ({ ...place, name, category: name })),
  };
  const named = {
    ...scenario,
    trade: name,
    description: name,
    shortlist: shortlist.map((premises) => ({ ...premises, name })),
    rules: { ...scenario.rules, distances: [{ kind: 'within', category: name, distance: 900 }] },
  };
  const maps = [{ image: 'data:,', size: [1, 1], caption: name }];
  const html = await report(hostile, named, { title: name, client: name, author: name, maps });
  expect(html).not.toContain('<script');
  expect(html.match(/&lt;script&gt;/g).length).toBeGreaterThan(25);
});

describe('under the other goals', () => {
  const people = { trade: 'Pharmacy', residents: 1, reach: 300, half: 100 };
  const on = (more, city = HAMLETS, limits?) =>
    report(city, scenarioOf({}, { ...people, ...more }), {}, limits);

  test('says the goal, whom the stores reach, and who lives around each', async () => {
    const text = textOf(await on({ goal: 'cover', stores: 2 }, HAMLETS, [300, 5000]));
    expect(text).toContain(
      'About 3,700 people within 300 m of these sites have no pharmacy today.',
    );
    expect(text).toContain('Within 300 m 3,000 700 Within 5 km 8,700 8,700');
    expect(text).toContain('To place 2 new pharmacies within reach of the most people');
    expect(text).toContain('Of 1 rival, none is within 300 m by road.');
  });

  test('names who loses customers, and the settings that say so', async () => {
    const rules = { distances: [{ kind: 'within', category: 'Pharmacy', distance: 200 }] };
    const text = textOf(await on({ goal: 'market', elsewhere: 0.5, rules }));
    expect(text).toMatch(/Who loses customers People old [^.]*−1,[23]00/);
    expect(text).toMatch(/Assumptions .*Huff.*halves every 100 m.*a pull of 0.5/);
  });

  test('does not credit the file of residents with the tagged places', async () => {
    const html = await on({ goal: 'cover', stores: 2, positive: [{ id: 'old', influence: 500 }] });
    expect(html).toContain('8,700 people, from a file of residents');
  });

  test('lists all of many stores, and calls an estimate rough', async () => {
    const html = await on({ goal: 'cover', stores: 7, reach: 100 }, grid);
    expect(html).toContain('4 of 4');
    expect(html.split('class="listing"')[1].match(/class="rank best"/g)).toHaveLength(7);
    expect(html).toContain('Residents are a rough estimate');
    expect(html).not.toMatch(/\d people/);
  });
});
