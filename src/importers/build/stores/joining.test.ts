import { describe, expect, it } from 'vitest';
import {
  along,
  importStores,
  named,
  storesWith,
  tableAlong,
} from '../../../../test/support/stores';
import { buildTown, csv, fileOf } from '../../../../test/support/tables';
import { decodeCity, encodeCity } from '../../../engine/city/format';
import { settleRetired } from '../../../engine/city/retired';
import { Planner } from '../../../engine/plan/planner';
import { parseScenario } from '../../../engine/scenario/scenario';

async function mapOf(places) {
  const rows = places.map(([metres, ...facts], at) => [metres, `m${at}`, ...facts]);
  const file = tableAlong('id,name,category', rows, 'map.csv');
  return (await buildTown({ places: [{ file }] })).city;
}

const matches = ({ stores }) => stores.matched.map(({ id, mapped }) => `${id}=${mapped}`).join(' ');

describe('finding a store on the map', () => {
  it.each([
    ['another spelling', ['SUPERMERCADO TATA', '', ''], [90, 'Ta-Ta', 'Supermarket'], false],
    [
      'another spelling and its trade',
      ['SUPERMERCADO TATA', '', 'Supermarket'],
      [90, 'Ta-Ta', 'Supermarket'],
      true,
    ],
    ['its brand', ['Pocitos', 'Disco', ''], [90, 'Disco Natural', 'Supermarket'], true],
    [
      'a slip of the pen',
      ['Matias Gonzales', '', 'Pharmacy'],
      [30, 'Matías Gónzalez', 'Pharmacy'],
      true,
    ],
    ['a place without a name', ['Fulton Branch', '', 'Bank'], [30, '', 'Bank'], true],
    ['a namesake too far off', ['Disco', '', 'Supermarket'], [200, 'Disco', 'Supermarket'], false],
    ['the next branch', ['Farmashop 23', '', 'Pharmacy'], [100, 'Farmashop 61', 'Pharmacy'], false],
    ['the café next door', ['Fulton Branch', '', 'Bank'], [5, 'Fulton Café', 'Café'], false],
    ['the same, without a trade', ['Fulton Branch', '', ''], [5, 'Fulton Café', 'Café'], false],
    ["the bank's cash machine", ['Chase', '', 'Bank'], [5, 'Chase', 'Cash machine'], false],
    ['a rival next door', ['Pigalle', '', 'Pharmacy'], [5, 'San Roque', 'Pharmacy'], false],
    [
      "another's shop named after the district",
      ['Pocitos', 'Farmashop', 'Pharmacy'],
      [100, 'Pocitos', 'Pharmacy'],
      false,
    ],
  ])('%s: %j and %j', async (_, row, place, isFound) => {
    const file = tableAlong('id,name,brand,category', [[0, 's', ...row]]);
    const { city } = await importStores(file, { city: await mapOf([place]) });
    expect(city.places.map(({ id }) => id)).toEqual(isFound ? ['s'] : ['m0', 's']);
  });

  it('is one to one, and names a neighbour that it kept apart', async () => {
    const city = await mapOf([
      [0, 'Disco', 'Supermarket'],
      [500, 'Frog', 'Supermarket'],
    ]);
    const file = tableAlong('id,name', [
      [60, 'a', 'Disco'],
      [20, 'b', 'Disco'],
      [510, 'c', 'Disco'],
    ]);
    const { report } = await importStores(file, { city, category: 'Supermarket' });
    expect(matches(report)).toBe('b=Disco');
    expect(named(report)).toEqual({ 'stores-beside': 'Disco' });
  });

  it('finds the chain of branches that are named after their districts, and so the trade', async () => {
    const city = await mapOf([
      ...[30, 230, 430].map((metres) => [metres, 'Farmashop', 'Pharmacy']),
      [605, 'Toys R Us', 'Toy shop'],
      [900, 'Pigalle', 'Pharmacy'],
    ]);
    const rows = ['North', 'Mid', 'South', 'Port'].map((name) => [name, 'us']);
    const built = await importStores(storesWith('name,owner', rows), { city });
    expect(matches(built.report)).toBe('A=Farmashop B=Farmashop C=Farmashop');
    expect(built.scenario).toMatchObject({ trade: 'Pharmacy', namesakes: 'rivals' });
    expect(built.city.places.at(-1)).toMatchObject({ id: 'D', category: 'Pharmacy' });
  });

  it('among the venues of check-ins that come in the same build', async () => {
    const visits = [
      ['v1', 'Bank', 20],
      ['v2', 'Café', 200],
    ].map(([id, category, metres]) => ['u', id, category, ...along(metres)]);
    const checkins = {
      file: fileOf('visits.csv', csv([['user', 'place', 'category', 'lat', 'lon'], ...visits])),
    };
    const places = [
      { file: storesWith('name', ['Fulton', 'Park']), tag: 'mine', category: 'Bank' },
    ];
    const { city, report } = await buildTown({ places, checkins });
    expect(city.places.map(({ id }) => id)).toEqual(['A', 'B', 'v2']);
    expect([matches(report), report.checkins.atPlaces]).toEqual(['A=Bank', 2]);
  });

  it('leaves a store that is mapped twice its name, so that the engine still counts it once', async () => {
    const city = await mapOf([
      [0, 'Disco', 'Supermarket'],
      [20, 'Disco', 'Supermarket'],
    ]);
    const built = await importStores(storesWith('name,brand', [['North', 'Disco']]), { city });
    expect(built.city.places.map(({ id, name }) => id + name)).toEqual(['ADisco', 'm1Disco']);
  });
});

describe('ids', () => {
  it('a scenario that names the mapped id still opens, after two tables', async () => {
    const city = await mapOf([[0, 'Disco', 'Supermarket']]);
    const first = await importStores(tableAlong('id,name', [[10, 'a', 'Disco']]), { city });
    const second = await importStores(tableAlong('id,name', [[10, 'b', 'Disco']]), {
      city: first.city,
    });
    for (const id of ['m0', 'a']) {
      const old = parseScenario({ version: 1, negative: [id] });
      expect(settleRetired(second.city, old).scenario.negative).toEqual([{ id: 'b' }]);
    }
  });

  it('two tables may both number their stores from 1, and a store in both is ours', async () => {
    const ours = {
      file: tableAlong('id,name', [
        [0, 1, 'Centro'],
        [500, 2, 'Acme'],
      ]),
      tag: 'mine',
    };
    const rivals = {
      file: tableAlong(
        'id,name',
        [
          [900, 1, 'Centro'],
          [505, 7, 'Acme'],
        ],
        'rivals.csv',
      ),
      tag: 'negative',
    };
    const { scenario } = await buildTown({ places: [rivals, ours] });
    expect([scenario.mine, scenario.negative]).toEqual([
      [{ id: '1' }, { id: '2' }],
      [{ id: 'rivals:1' }],
    ]);
  });

  it.each(['id,name', 'note,name'])(
    'a corrected table with %s doubles nothing',
    async (columns) => {
      const rows = [
        [10, 'a', 'Disco'],
        [500, 'b', 'Mid'],
        [900, 'c', 'South'],
        [1300, 'd', 'Port'],
        [1600, 'e', 'Bay'],
      ];
      const city = await mapOf([[0, 'Disco', 'Supermarket']]);
      const first = await importStores(tableAlong(columns, rows), { city });
      const again = await importStores(tableAlong(columns, rows), { city: first.city });
      expect(again.city.places).toEqual(first.city.places);
      [rows[1][0], rows[2][0]] = [530, 2500];
      const moved = await importStores(tableAlong(columns, rows), { city: first.city });
      expect(moved.scenario.mine).toEqual(first.scenario.mine);
      expect(moved.city.places.map(({ x }) => x)).toEqual(rows.map(([at]) => Number(along(at)[1])));
    },
  );
});

describe('what comes of a table', () => {
  const table = (owner, size, sales) =>
    storesWith('name,owner,size,sales', [
      ['North', owner, size, sales],
      ['South', 'rival', size, ''],
    ]);

  it('the city has the same bytes whatever the owners, sizes and sales', async () => {
    const city = await mapOf([[0, 'North', 'Bakery']]);
    city.meta.examples = [parseScenario({ version: 2, mine: ['m0'] })];
    const [a, b] = await Promise.all(
      [table('us', 321, 987654), table('Secret Ltd', 55, 1234)].map((file) =>
        importStores(file, { city }),
      ),
    );
    expect(a.scenario.mine).toEqual([{ id: 'A', size: 321, sales: 987654 }]);
    expect(encodeCity(a.city)).toEqual(encodeCity(b.city));
    expect(decodeCity(encodeCity(a.city)).meta.examples).toEqual(city.meta.examples);
  });

  it('the scenario can be solved as it is', async () => {
    const { city, scenario } = await importStores(table('us', 300, 5), { category: 'Bakery' });
    const stored = parseScenario(JSON.parse(JSON.stringify(scenario)));
    expect(stored).toMatchObject({ goal: 'market', residents: 1, trade: 'Bakery' });
    expect(new Planner(city).solve(stored).solution.sites).toHaveLength(1);
  });
});

it.each([
  [40, 100],
  [200, 200],
  [600, 400],
])('where our stores stand %d m apart, new ones keep %d m', async (apart, spacing) => {
  const rows = [0, 1].map((at) => [at * apart, `Store ${at}`]);
  const { scenario } = await importStores(tableAlong('id', rows));
  expect([scenario.spacing, scenario.rules.rivalGap]).toEqual([spacing, 100]);
});
