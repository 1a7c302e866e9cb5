import { describe, expect, it } from 'vitest';
import {
  importStores,
  named,
  refusalOf,
  storesWith,
  tableAlong,
} from '../../../../test/support/stores';
import { buildTown, csv, fileOf, simulatedCustomers } from '../../../../test/support/tables';
import { previewFile } from '../preview';

const ids = (stores) => stores.map(({ id }) => id).join('');
const read = (columns, rows, options?) => importStores(storesWith(columns, rows), options);

describe('whose the stores are', () => {
  it.each([
    ['size', [1, 2], 'AB', ''],
    ['owner', ['Mine', 'OURS', 'us', 'own', 'Rival', 'competitor', 'Theirs'], 'ABCD', 'EFG'],
    ['owner', ['yes', 1, 'TRUE', 'No', 0], 'ABC', 'DE'],
    ['Competitor?', ['yes', 'no', 'no'], 'BC', 'A'],
    ['ours', ['x', '', 'x'], 'AC', 'B'],
    ['type', ['Own store', 'Competitor'], 'A', 'B'],
    ['owner', ['us', 'US Foods', 'Disco'], 'A', 'BC'],
    ['owner', ['Acme', 'ACME', 'rival'], 'AB', 'C'],
    [
      'owner,sales',
      [
        ['Disco', ''],
        ['Acme', 5],
        ['acmé', ''],
        ['Tata', 0],
      ],
      'BC',
      'AD',
    ],
    [
      'owner,sales',
      [
        ['', 5],
        ['Disco', ''],
        ['', ''],
      ],
      'AC',
      'B',
    ],
  ])('%s: %j', async (columns, rows, ours, rivals) => {
    const { scenario } = await read(columns, rows);
    expect([ids(scenario.mine), ids(scenario.negative)]).toEqual([ours, rivals]);
  });

  const COMPANIES = [
    ['Acme', 5],
    ['Disco', 7],
    ['', ''],
  ];

  it('asks where several companies could be ours', async () => {
    expect(await refusalOf(read('owner,sales', COMPANIES))).toMatch(/"Acme", "Disco".*--ours/);
    expect(await refusalOf(read('owner,sales', COMPANIES, { ours: ['Akme'] }))).toMatch(
      /no owner called "Akme"/,
    );
    expect(await refusalOf(read('sales', [1], { ours: ['Acme'] }))).toMatch(/no column of owners/);
  });

  it("takes the user's word, and names a rival's sales and a blank owner", async () => {
    const { scenario, report } = await read('owner,sales', COMPANIES, { ours: ['ACME'] });
    expect(scenario).toMatchObject({ mine: [{ id: 'A', sales: 5 }] });
    expect(scenario.negative).toEqual([{ id: 'B' }, { id: 'C' }]);
    expect(named(report)).toEqual({ 'sales-of-rivals': 'B', 'owners-blank': 'C' });
  });
});

describe('sales', () => {
  it.each([
    [
      'sales',
      ['$410,000', 'US$ 1,200.50', '(3,000)', '-$5', '$ (7)'],
      [410000, 1200.5, -3000, -5, -7],
    ],
    [
      'Umsatz',
      ['410.000,50 €', 'EUR 1.200', '12,5', "1'200", '1 200 000', '900,-'],
      [410000.5, 1200, 12.5, 1200, 1200000, 900],
    ],
    ['Revenue', ['£1.2m', '410k', '1.1K GBP', '77*'], [1200000, 410000, 1100, 77]],
    ['Ventas', ['$U 5', 'R$ 6', '7 zł', 'kr. 8', '9USD'], [5, 6, 7, 8, 9]],
    ['Sales (£000)', ['1.5', '20'], [1500, 20000]],
    ['Sales 2000', ['3'], [3]],
    ['Sales 2023,Sales per m2,Sales 2024,Sales area', [[1, 2, 3, 4]], [3]],
  ])('%s: %j', async (columns, rows, sales) => {
    const { scenario } = await read(columns, rows);
    expect(scenario.mine.map((store) => store.sales)).toEqual(sales);
  });

  it('names each store whose sales a fit cannot use, and keeps the store', async () => {
    const { scenario, report } = await read('sales', ['n/a', '', '$ -', 0, -4, 'closed', '1-2', 9]);
    expect(scenario.mine.map(({ sales }) => sales ?? '')).toEqual(['', '', '', 0, -4, '', '', 9]);
    expect(named(report)).toEqual({
      'sales-missing': 'A B C',
      'sales-zero': 'D',
      'sales-negative': 'E',
      'sales-unreadable': 'F G',
    });
  });

  it('names mixed currencies', async () => {
    expect(named((await read('sales', ['€5', '£6'])).report)).toHaveProperty('currencies-mixed');
    expect(named((await read('sales', ['€5', '6 EUR', 7])).report)).toEqual({});
    expect(named((await read('sales', ['$5', '6 USD'])).report)).toEqual({});
  });

  it('asks about a mark that nothing explains', async () => {
    expect(await refusalOf(read('sales', ['410.000']))).toMatch(/"410.000".*--decimal-mark/);
    const { scenario } = await read('sales', ['410.000'], { decimalMark: ',' });
    expect(scenario.mine[0].sales).toBe(410000);
  });

  it.each([
    ['sales', [5, 6], 'year', {}],
    ['Monthly sales', [5, 6], 'month', {}],
    ['Turnover per week', [5, 6], 'week', {}],
    [
      'sales,months',
      [
        [5, 12],
        [6, 12],
      ],
      'year',
      {},
    ],
    [
      'sales,months',
      [
        [5, 1],
        [6, 1],
      ],
      'month',
      {},
    ],
    [
      'sales,months',
      [
        [5, 6],
        [6, 6],
      ],
      'year',
      { 'sales-cover-months': '' },
    ],
    [
      'sales,Months open',
      [
        [5, 12],
        [6, '7 months'],
        [7, 40],
        [8, -1],
      ],
      'year',
      { 'sales-part-year': 'B', 'months-over-year': 'C', 'months-unreadable': 'D' },
    ],
    [
      'sales,Months open',
      [
        [5, 24],
        [6, 24],
      ],
      'year',
      { 'sales-cover-months': '' },
    ],
  ])('the period of %s: %j', async (columns, rows, period, notices) => {
    const { scenario, report } = await read(columns, rows);
    expect([scenario.salesPeriod, named(report)]).toEqual([period, notices]);
  });

  it('scales to a year the months that every store shares, so that a fit can use them', async () => {
    const { scenario } = await read('sales,months', [
      [5, 6],
      [7, 6],
    ]);
    expect(scenario.mine).toEqual([
      { id: 'A', sales: 10 },
      { id: 'B', sales: 14 },
    ]);
  });

  it('refuses two tables of different periods', async () => {
    const weekly = tableAlong('id,weekly sales', [[900, 'Z', 1]], 'more.csv');
    const places = [storesWith('sales', [5]), weekly].map((file) => ({ file, tag: 'mine' }));
    expect(await refusalOf(buildTown({ places }))).toMatch(/more.csv cover another period/);
  });
});

describe('sizes and formats', () => {
  it.each([
    [
      'size',
      ['1,200 sq ft', '300 m2', '250m²', 80],
      [111.48, 300, 250, ''],
      { 'sizes-converted': 'A', 'sizes-without-unit': 'D' },
    ],
    ['Area (sq ft)', ['1,200', 900, '100 sqm'], [1200, 900, 1076.4], { 'sizes-converted': 'C' }],
    [
      'size,unit',
      [
        [100, 'm2'],
        [90, 'M2'],
        [1000, 'ft²'],
        [1, 'acre'],
      ],
      [100, 90, 92.903, ''],
      { 'sizes-converted': 'C', 'sizes-unusable': 'D' },
    ],
    ['floor_m2', [0, -5, 70, ''], ['', '', 70, ''], { 'sizes-unusable': 'A B' }],
    [
      'size',
      [100, 130, 1100, 1400, 120],
      [100, 130, 1100, 1400, 120],
      { 'sizes-in-two-groups': 'C D' },
    ],
    ['size', [100, 220, 500, 1100, 2300], [100, 220, 500, 1100, 2300], {}],
    [
      'size,format',
      [
        [100, 'Mini'],
        [130, 'Mini'],
        [1100, 'Hyper'],
        [1400, 'Hyper'],
      ],
      [100, 130, 1100, 1400],
      {},
    ],
  ])('%s: %j', async (columns, rows, sizes, notices) => {
    const { scenario, report } = await read(columns, rows);
    expect([scenario.mine.map(({ size }) => size ?? ''), named(report)]).toEqual([sizes, notices]);
  });

  it('brings a file of rivals into the unit of ours', async () => {
    const ours = { file: storesWith('size m2', [100, 200]), tag: 'mine' };
    const rivals = {
      file: tableAlong('id,sqft', [[900, 'R', 1000]], 'rivals.csv'),
      tag: 'negative',
    };
    const { scenario } = await buildTown({ places: [rivals, ours] });
    expect(scenario.negative).toEqual([{ id: 'R', size: 92.903 }]);
  });

  it('gives rivals their sizes without a store of ours, and leaves the goal', async () => {
    const { scenario } = await read('size,count', [[300, 7]], { tag: 'negative' });
    expect(scenario).toMatchObject({
      goal: 'score',
      negative: [{ id: 'A', size: 300, influence: 7 }],
    });
  });

  it.each([
    [
      'brand,format',
      [
        ['X', 'Exprés'],
        ['X', 'EXPRES'],
        ['X', 'Exprés'],
        ['X', 'Hiper'],
      ],
      'Exprés Exprés Exprés Hiper',
    ],
    ['chain', ['Ta-Ta', 'TATA', 'Disco'], 'Ta-Ta Ta-Ta Disco'],
  ])('takes the format from %s', async (columns, rows, formats) => {
    const { scenario } = await read(columns, rows);
    expect(scenario.mine.map(({ format }) => format).join(' ')).toBe(formats);
  });
});

describe('rows', () => {
  const skipped = ({ tables }) =>
    tables[0].skipped.map(
      ({ reason, examples }) => `${reason.code} ${examples.map(({ label }) => label)}`,
    );

  it('counts a store once, and believes no sales on which its rows disagree', async () => {
    const { scenario, report } = await importStores(
      tableAlong('id,name,sales', [
        [0, 'a', 'North', 5],
        [0, 'a', 'North', 5],
        [300, 'b', 'Mid', 6],
        [305, 'b2', 'MID', 7],
        [600, 'c', 'South', ''],
        [600, 'c', 'South', 8],
        [600, 'd', 'Annex', 9],
        [900, 'e', 'North', 1],
      ]),
    );
    expect(scenario.mine.map(({ id, sales = '' }) => id + sales)).toEqual([
      'a5',
      'b',
      'c8',
      'd9',
      'e1',
    ]);
    expect(named(report)).toEqual({ 'sales-disagree': 'Mid' });
    expect(skipped(report)).toEqual(['same-store North,MID,South']);
  });

  it('refuses one id for two different stores', async () => {
    const file = tableAlong('id,name', [
      [0, 'a', 'North'],
      [900, 'a', 'South'],
    ]);
    expect(await refusalOf(importStores(file))).toMatch(/row 3: the id "a" is already/);
  });

  it('names a store outside the town, and says nothing of its sales', async () => {
    const { scenario, report } = await importStores(
      tableAlong('id,sales', [
        [0, 'a', 5],
        [90_000, 'far', 0],
      ]),
    );
    expect([ids(scenario.mine), skipped(report), named(report)]).toEqual([
      'a',
      ['far-from-any-street far'],
      {},
    ]);
  });
});

describe('what is a table of stores', () => {
  const customers = fileOf(
    'list.csv',
    csv(simulatedCustomers(30).map((row, at) => [...row, at ? '50' : 'sales'])),
  );

  it.each([
    ['sales', [5, 6, 7, 8, 9, 10], true],
    [
      'sales,population',
      [
        [5, 900],
        [6, 800],
      ],
      true,
    ],
    ['owner', ['us', 'them'], true],
    ['owner', ['J. Smith', 'A. Jones'], false],
    ['size,count', [[5, 6]], false],
  ])('%s: %j', async (columns, rows, expected) => {
    const { role, listsStores, problem } = await previewFile(storesWith(columns, rows, 'data.csv'));
    expect([role, listsStores, problem]).toEqual(['places', expected, null]);
  });

  it('not a list of customers with what each bought', async () => {
    expect(await previewFile(customers)).toMatchObject({ listsStores: false, listKind: 'people' });
    const homes = fileOf('list.csv', csv(simulatedCustomers(30)));
    for (const file of [homes, customers])
      expect(await refusalOf(importStores(file))).toMatch(/list people.*--no-people/);
  });

  it('a positive list keeps its count, and an untagged table says what it is missing', async () => {
    const rows = [
      [5, 70],
      [6, 80],
    ];
    const { scenario } = await read('sales,customers', rows, { tag: 'positive', people: false });
    expect(scenario.positive.map(({ influence }) => influence)).toEqual([70, 80]);
    expect(named((await read('sales', [5], { tag: undefined })).report)).toHaveProperty(
      'stores-untagged',
    );
  });
});
