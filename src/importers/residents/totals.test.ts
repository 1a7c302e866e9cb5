import { describe, expect, test } from 'vitest';
import { faultFile, inTown, outline, totalIn, withResidents } from '../../../test/support/census';
import { sentences } from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { withReasons } from '../../../test/support/words';
import { previewFile } from '../build/preview';

const csv = (...lines) => fileOf('r.csv', lines.flat().join('\n'));
const [WEST, EAST, TOWN] = [
  outline(0, 0, 500, 1000),
  outline(500, 0, 1000, 1000),
  outline(0, 0, 1000, 1000),
];
const point = (at) => `POINT (${inTown(100 + 100 * at, 250 * (at % 4))})`;
/** The same rows for each of two wards of half a square kilometre. */
const wards = (head, ...rows) =>
  csv(
    `wkt,${head}`,
    [WEST, EAST].flatMap((ward) => rows.map((row) => `${ward},${row}`)),
  );

test.each([
  ['count-in-thousands/residents.csv', 17_840, 'thousands-mark/roads.geojson'],
  ['thousands-mark/residents.csv', 17_835, 'thousands-mark/roads.geojson'],
  ['density-column/r.geojson', 4000],
  ['nested-areas/r.geojson', 10_000],
  ['repeated-areas/r.csv', 4000],
  ['second-header-row/r.csv', 4000],
  ['suppressed-counts/r.csv', 4000, 'suppressed-counts/t.osm'],
  ['grid-cell-ids/r.csv', 1200, 'grid-cell-ids/t.osm'],
])('%s has %i people', async (path, people, roads) => {
  const { report } = await withResidents(faultFile(path), {}, roads);
  expect(report.residents).toMatchObject({ people, leftOut: 0 });
});

test.each([
  ['Persons per hectare', '40'],
  ['male,female', '4,5'],
  ['inwoners', '-99997\n' + `${TOWN},7`],
])('the import screen takes areas with %s for residents', async (head, row) => {
  expect(await previewFile(wards(head, row))).toMatchObject({ role: 'residents', problem: null });
});

describe('a long table', () => {
  test.each([
    ['year,population', '2010,700', '2020,1000', '2090,1500'],
    ['TIME_PERIOD,OBS_VALUE', '2021-01-01,900', '2022-01-01,1000'],
    ['Jahr,Einwohner', '2019,1000', '2020,'],
    ['sex,population', 'Male,480', 'Female,520'],
    ['sexo,población', 'Ambos sexos,1000', 'Hombres,480', 'Mujeres,520'],
    ['sex,population', '1,480', '2,520'],
    ['sex,sex_label,population', '1,Men,480', '2,Women,520', '9,All,1000'],
    ['płeć,population', 'panowie,480', 'panie,520', 'wszyscy,1000'],
    ['age,population', '0-14,200', '15-64,600', '65+,200', '18+,750'],
    ['group,population', 'Under 18,200', '18 to 64,600', '65 and over,200'],
    ['year,sex,population', '2010,M,1', '2010,F,2', '2020,M,480', '2020,F,520', '2020,T,1000'],
    ['variable,value', 'Households,400', 'Total population,1000', 'Population over 65,200'],
    ['name,population', 'A,1000', 'A,1000'],
  ])('with %s counts each person once', async (head, ...rows) => {
    expect(await totalIn(wards(head, ...rows))).toBe(2000);
  });

  test('says which rows it read, and which it left out', async () => {
    const built = await withResidents(faultFile('repeated-areas/r.csv'));
    expect(sentences(built)[0]).toContain('where "sex" is "Total"');
    expect(withReasons(built.report.tables[0]).skipped).toMatchObject([
      { reason: 'its people are counted in other rows', count: 8 },
    ]);
  });

  test('is asked about where its values tell nothing, and follows the answer', async () => {
    const file = wards('basis,population', 'by day,300', 'by night,1000');
    await expect(totalIn(file)).rejects.toRefuse(/rows 2 and 3.*--rows "basis=by day".*--add-up/);
    expect(await totalIn(file, { rows: { Basis: 'By Night' } })).toBe(2000);
    expect(await totalIn(file, { addUp: true })).toBe(2600);
    await expect(totalIn(file, { rows: { basis: 'dusk' } })).rejects.toRefuse('no row with "dusk"');
    await expect(totalIn(wards('age,population', '0-14,200', '65+,200'))).rejects.toRefuse(
      'more than once',
    );
  });

  test('is not asked about for its rows in other towns', async () => {
    const far = outline(9000, 0, 9500, 500);
    const file = csv('wkt,basis,population', `${TOWN},a,70`, `${far},a,1`, `${far},b,2`);
    expect(await totalIn(file)).toBe(70);
  });

  test('of centres that moved between censuses gives the latest', async () => {
    const rows = [0, 1, 2, 3, 4, 5].map(
      (at) => `${point(at)},Ward ${at >> 1},${at % 2 ? '2020,100' : '2010,70'}`,
    );
    expect(await totalIn(csv('wkt,name,year,population', rows))).toBe(300);
  });

  test('is not what buildings or households with a year each are', async () => {
    const buildings = [0, 1, 2, 3, 4, 5].map((at) => `${point(at)},${at % 2 ? 2020 : 2010},70`);
    expect(await totalIn(csv('wkt,year,population', buildings))).toBe(420);
    const households = [0, 1, 2].flatMap((at) =>
      [1, 2].map((flat) => `${point(at)},${2000 + at * flat + flat},3`),
    );
    expect(await totalIn(csv('wkt,year,population', households))).toBe(18);
  });

  test('of small counts is known by its shape', async () => {
    const rows = [0, 1, 2].flatMap((at) => [2010, 2020].map((year) => `${point(at)},${year},4`));
    expect(await totalIn(csv('wkt,Yıl,population', rows))).toBe(12);
  });

  test('is not what households at one door, or blocks with one centre, are', async () => {
    const flats = [0, 1, 2].flatMap((at) =>
      ['a,2', 'b,2', 'c,3'].map((flat) => `${point(at)},${flat}`),
    );
    expect(await totalIn(csv('wkt,flat,people', flats))).toBe(21);
    const blocks = [0, 0, 1, 2].map((at, row) => `${point(at)},Block ${row},200`);
    expect(await totalIn(csv('wkt,name,people', blocks))).toBe(800);
  });
});

describe('areas of several levels', () => {
  const both = [`${WEST},West,ward,400`, `${EAST},East,ward,600`];
  const levels = (...rows) => csv('wkt,name,level,population', rows);

  test('give the smallest, also where a province reaches far beyond the map', async () => {
    const province = `${outline(-9000, -9000, 9000, 9000)},North,province,90000`;
    const { report } = await withResidents(levels(province, `${TOWN},Town,town,1000`, ...both));
    expect(report.residents.people).toBe(1000);
  });

  test('are asked about where the small ones leave a part out', async () => {
    const file = levels(
      `${TOWN},Town,town,1000`,
      both[0],
      `${outline(500, 0, 600, 1000)},Mid,ward,50`,
    );
    await expect(totalIn(file)).rejects.toRefuse(/overlap.*"level" has "town", "ward"/);
    expect(await totalIn(file, { rows: { level: 'town' } })).toBe(1000);
  });

  test('are not what neighbours that share a sliver are', async () => {
    expect(await totalIn(levels(`${outline(0, 0, 560, 1000)},West,ward,400`, both[1]))).toBe(1000);
  });

  test('show among points by their totals', async () => {
    const rows = [0, 1, 2].map((at) => `${point(at)},Ward ${at},ward,${100 + at}`);
    expect(await totalIn(levels(`${point(5)},Town,town,303`, ...rows))).toBe(303);
    await expect(totalIn(levels(`${point(5)},Town,town,900`, ...rows))).rejects.toRefuse(
      '"level" has',
    );
  });

  test('show in a point that has all the others’ people', async () => {
    const rows = [0, 1, 2, 3].map((at) => `${point(at)},Ward ${at},${100 + at}`);
    for (const total of [`${point(5)},Stadt,406`, `${TOWN},Stadt,406`])
      expect(await totalIn(csv('wkt,name,population', total, rows))).toBe(406);
  });

  test('count an area that was split into its pieces once', async () => {
    const pieces = [0, 600].map(
      (south) => `${outline(500, south, 1000, south + 400)},East,ward,600`,
    );
    expect(await totalIn(levels(both[0], ...pieces))).toBe(1000);
  });
});

describe('columns', () => {
  test.each([
    ['male,female', '480,520'],
    ['POB_H,POB_M,hogares', '480,520,400'],
    ['pop_0_14,pop_15_64,pop_65', '200,600,200'],
    ['Y_LT15,Y_1564,Y_GE65', '200,600,200'],
    ['m_0_17,m_18_plus,f_0_17,f_18_plus', '100,380,100,420'],
    ['pop_male_2010,pop_female_2010,pop_male_2020,pop_female_2020', '1,2,480,520'],
    ['population,male,female', '1000,480,510'],
    ['foreign_population,male,female', '90,480,520'],
    ['pop_urban,pop_rural', '800,200'],
    ['pop_2010,pop_2020,pop_2090', '900,1000,2000'],
    ['POP90,POP10', '700,1000'],
    ['UNIT_MULT,OBS_VALUE', '3,1'],
    ['"population (10,000 persons)"', '0.1'],
    ['TOT_P,POPULATED', '1000,1'],
    ['population,pop_density', '1000,2000'],
    ["Population ('000)", '1.0'],
    ['Einwohner in 1.000', '1'],
    ['Población (miles)', '1'],
    ['population (millions)', '0.001'],
    ['unit,value', 'THS,1'],
    ['hab/km²', '2000'],
    ['Population (per km2)', '2000'],
    ['pop_dens_sq_mi', '5180'],
    ['Einwohner je ha', '20'],
    ['population', '1000 p'],
    ['population', '"1,000*"'],
  ])('%s give everybody', async (head, row) => {
    expect(await totalIn(wards(head, row))).toBe(2000);
  });

  test.each([
    ['a title', ['Population by ward (in thousands)', 'wkt,name,population', `${TOWN},Town,2`]],
    [
      'both',
      [
        'wkt,v1,population',
        ',%,(thousands)',
        'Outline,Share of the land,All residents',
        `${WEST},50,1`,
        `${EAST},50,1`,
      ],
    ],
    [
      'a note',
      ['wkt,name,population', `${WEST},West,1`, `${EAST},East,1`, ',Note: figures in thousands,'],
    ],
    ['a row of units', ['wkt,population,share', ',(thousands),%', `${TOWN},2,100`]],
    [
      'a row of labels',
      [
        'wkt,B01001_002E,B01001_001E,B01001_001M',
        'Outline,Estimate!!Total:!!Male:,Estimate!!Total:,Margin of Error!!Total:',
        `${WEST},480,1000,7`,
        `${EAST},470,1000,9`,
      ],
    ],
  ])('are explained by %s', async (_, lines) => {
    expect(await totalIn(csv(lines))).toBe(2000);
  });

  test.each([
    'Population in 1000 m grid cells',
    'Population of Thousand Oaks',
    'Births (per thousand)',
  ])('are not multiplied by the title "%s"', async (title) =>
    expect(await totalIn(csv(title, 'wkt,name,population', `${TOWN},Town,249`))).toBe(249),
  );

  test('that leave some people out are asked about, and several may be named', async () => {
    const file = wards('pop_0_14,pop_65_plus', '200,300');
    await expect(totalIn(file)).rejects.toRefuse('do not add up to everybody');
    expect(await totalIn(file, { columns: { 2: 'count', 3: 'count' } })).toBe(1000);
  });

  test('with a faulty count are not passed over for the only other numbers', async () => {
    const file = csv('wkt,aantal_inwoners,klasse', `${WEST},about 900,1`, `${EAST},1000,2`);
    await expect(totalIn(file)).rejects.toRefuse(
      '"about 900" in column "aantal_inwoners" is not a number',
    );
  });

  test('of a density need its unit and an area', async () => {
    await expect(totalIn(wards('density', '2000'))).rejects.toRefuse('not per which area');
    expect(await totalIn(wards('density', '2000'), { counts: 'per-km2' })).toBe(2000);
    await expect(totalIn(csv('wkt,pop per km2', `${point(1)},2000`))).rejects.toRefuse('no areas');
  });
});

describe('counts', () => {
  const counts = (...cells) =>
    csv(
      'lon;lat;population',
      cells.map((cell, at) => `${inTown(100 * at, 250).replace(' ', ';')};${cell}`),
    );

  test.each([
    [['1.200', '340'], 1540],
    [['1,200', '2,750'], 3950],
    [['1 200', "2'750"], 3950],
    [['1.200', '0.8'], 2],
    [['1.200', '1.200,5'], 2401],
  ])('%j add up to %i beside coordinates with a point', async (cells, people) => {
    expect(await totalIn(counts(...cells))).toBe(people);
  });

  test('that all have three digits after the mark are asked about, even if bad rows are skipped', async () => {
    const file = counts('1.200', '2.750');
    await expect(totalIn(file, { skipBadRows: true })).rejects.toRefuse(
      'depends on the decimal mark',
    );
    expect(await totalIn(file, { decimalMark: ',' })).toBe(3950);
    expect(await totalIn(file, { decimalMark: '.' })).toBe(4);
  });

  test.each([
    'x',
    '*',
    '..',
    ':',
    '(X)',
    '[c]',
    '<5',
    '-1',
    '-9999',
    '(9999)',
    '-99.997',
    '-666666666',
    '99999999',
    'suppressed',
  ])('that are withheld as %s add nobody, and are counted', async (mark) => {
    const built = await withResidents(counts(mark, '40', mark, mark));
    expect(built.report.residents.people).toBe(40);
    expect(sentences(built)[0]).toContain('suppressed in 3 rows');
  });

  test('that a spreadsheet has divided by a thousand are asked about', async () => {
    await expect(totalIn(counts('1.2', '2.34', '860', '3.1'))).rejects.toRefuse(
      'may have read 1,200',
    );
  });

  test('of 9999 among small ones are withheld', async () => {
    expect(await totalIn(counts('9999', '40', '55', '9999'))).toBe(95);
    expect(await totalIn(counts('9999', '8000'))).toBe(17_999);
  });

  test('beyond what the ground holds are refused, unless the user insists', async () => {
    await expect(totalIn(wards('population', '900000'))).rejects.toRefuse(
      /row 2 has 900,000 people on 0.5 km²/,
    );
    await expect(totalIn(counts('400000', '500000'))).rejects.toRefuse(
      /900,000 people on the town's 1.4 km²/,
    );
    expect(await totalIn(counts('400000', '500000'), { counts: 'people' })).toBe(900_000);
  });
});

test.each([
  ['GRD_ID,CNTR_CODE,YEAR,TOT_P', '1kmN3271E4552,DE,2011,900', '1kmN3271E4552,PL,2010,300'],
  [
    'Gitter_ID_100m,x_mp_100m,y_mp_100m,Einwohner',
    '100mN32710E45520,4552050,3271050,1200',
    '100mN32711E45520,4552050,3271150,-1',
  ],
  ['idcar_200m,ind', 'CRS3035RES200mN3271000E4552000,1200'],
])("a grid with %s is placed by its cells' ids", async (...lines) => {
  const { report } = await withResidents(csv(lines), {}, 'grid-cell-ids/t.osm');
  expect(report.residents.people).toBe(1200);
});
