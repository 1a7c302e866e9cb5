import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inTown, outline, withResidents } from '../../../test/support/census';
import { sentences } from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { Planner } from '../../engine/plan/planner';
import { parseScenario } from '../../engine/scenario/scenario';
import { seededRandom } from '../../engine/random';
import { profileAround } from '../../engine/questions/profile';
import { indexCity } from '../../engine/lookups/indexed-city';
import { buildFromFiles } from '../build/build';
import { previewFile } from '../build/preview';
import { kindOf } from './column-kinds';
import { namedAs } from './column-names';
import { withoutMarks } from './missing-marks';

const csv = (...lines) => fileOf('people.csv', lines.join('\n'));
const [WEST, EAST] = [outline(0, 0, 500, 1000), outline(500, 0, 1000, 1000)];
const door = (east, north) => inTown(east, north).replace(' ', ',');
const figuresOf = (city) =>
  Object.fromEntries(
    profileAround(indexCity(city), [], undefined).columns.map(({ name, town }) => [
      name,
      Number(town.toPrecision(5)),
    ]),
  );
const townOf = async (file, corrections) =>
  figuresOf((await withResidents(file, corrections)).city);

describe('a city keeps the columns', () => {
  const file = csv(
    'wkt,tract_id,year,Shape_Area,population,Kids,mean_income',
    `${WEST},101,2020,500000,1000,300,20000`,
    `${EAST},102,2020,500000,3000,100,60000`,
  );

  it('in its file, as more is added to it, and lists them', async () => {
    const built = await withResidents(file);
    const places = [{ file: fileOf('shops.csv', `name,lon,lat\nBar,${door(100, 100)}`) }];
    const later = await buildFromFiles({ city: decodeCity(encodeCity(built.city)), places });
    expect(figuresOf(later.city)).toEqual({ population: 4000, Kids: 400, mean_income: 50_000 });
    for (const { report } of [built, later])
      expect(report.residents.columns).toEqual([
        { name: 'Kids', kind: 'count' },
        { name: 'mean_income', kind: 'mean' },
      ]);
  });

  it('as the user corrects them', async () => {
    const columns = { Kids: 'mean', mean_income: 'ignore', Shape_Area: 'sum' };
    expect(await townOf(file, { columns })).toEqual({
      population: 4000,
      Shape_Area: 1e6,
      Kids: 150,
    });
    const preview = await previewFile(file, { columns: { Kids: 'mean' } });
    expect(preview.columns.map(({ meaning }) => meaning).join(' ')).toBe(
      'point ignore ignore ignore count mean mean',
    );
  });

  it('up to a limit, those that were asked for first', async () => {
    const names = Array.from({ length: 103 }, (_, at) => `jobs_${at}x`);
    const wide = csv(`wkt,population,${names}`, `${WEST},1000,${names.map(() => 7)}`);
    const built = await withResidents(wide, { columns: { jobs_102x: 'sum' } });
    expect(built.report.residents.columns).toHaveLength(100);
    expect(sentences(built).join()).toContain('left out: "jobs_99x", "jobs_100x", "jobs_101x".');
  });

  it('and refuses a city file whose column does not fit its points', async () => {
    const { city } = await withResidents(file);
    city.residents.columns[0].values = new Float32Array(1);
    expect(() => decodeCity(encodeCity(city))).toThrow(/city-inconsistent|residents/);
  });
});

it.each(['', 'N/A', '(X)', '-999', '-666666666', '-1', '999999999', '**'])(
  '"%s" is missing, and a mean is of the people for whom it is known',
  async (mark) => {
    const built = await withResidents(
      csv(
        'lon,lat,population,households,median_income',
        `${door(100, 100)},10,4,100`,
        `${door(100, 100)},30,${mark},${mark}`,
        `${door(900, 900)},30,9,500`,
      ),
      { addUp: true },
    );
    expect(figuresOf(built.city)).toEqual({ population: 70, households: 13, median_income: 400 });
    expect(sentences(built).join()).toContain('"households" in 1 row, "median_income" in 1 row');
  },
);

it('99 is missing only where it cannot be some of the people, and a change may be negative', () => {
  expect(withoutMarks([99, 99, 99, 99, 12], [8, 6, 50, 700, 120])).toEqual([NaN, NaN, NaN, 99, 12]);
  expect(withoutMarks([-1, -4.5, 3, -9999], [9, 9, 9, 9])).toEqual([-1, -4.5, 3, NaN]);
});

it('reads thousands marks, percent signs and open-ended medians', async () => {
  const file = csv(
    'lon;lat;population;jobs;owners;median_rent;size_avg',
    `${door(100, 100).replace(',', ';')};10;1.200;20%;2500-;1.125`,
    `${door(900, 900).replace(',', ';')};30;860;40%;3500+;2`,
  );
  expect(await townOf(file)).toEqual({
    population: 40,
    jobs: 2060,
    owners: 35,
    median_rent: 3250,
    size_avg: 1.7813,
  });
});

it('keeps the jobs where nobody lives, at a point or in an area', async () => {
  const areas = csv('wkt,population,jobs', `${WEST},0,5000`, `${EAST},3000,100`);
  const points = csv(
    'lon,lat,population,jobs',
    `${door(100, 100)},,5000`,
    `${door(900, 900)},30,100`,
  );
  for (const file of [areas, points]) {
    const { people, columns } = (await withResidents(file)).city.residents;
    const alone = columns[0].values.reduce((sum, jobs, at) => (people[at] ? sum : sum + jobs), 0);
    expect((await townOf(file)).jobs).toBe(5100);
    expect(alone).toBeGreaterThan(4000);
  }
});

it('on foot, the columns stay with their homes', async () => {
  const file = csv('wkt,population,kids', `${WEST},1000,400`, `${EAST},3000,0`);
  const segment = [{ column: 'kids', weight: 1 }];
  const plan = new Planner((await withResidents(file)).city).solve(
    parseScenario({ version: 3, goal: 'cover', residents: 1, travel: 'walk', reach: 3, segment }),
  );
  const [{ position, score }] = plan.solution.sites;
  const [people, kids] = plan.profile([position]).columns;
  expect(kids.here).toBeCloseTo(-score, 6);
  expect(kids.here / people.here).toBeGreaterThan(0.25);
});

it('adds the rows of the sexes, and counts once what each repeats', async () => {
  const file = csv(
    'wkt,sex,population,students,households,mean_age',
    `${WEST},Male,400,50,450,30`,
    `${WEST},Female,600,70,450,40`,
    `${EAST},Male,500,10,600,50`,
    `${EAST},Female,500,10,600,50`,
  );
  expect(await townOf(file)).toEqual({
    population: 2000,
    students: 140,
    households: 1050,
    mean_age: 43,
  });
});

it('a count that is a fixed share of the people stays so at every point, wherever the rows lie', async () => {
  const row = fc.record({
    east: fc.integer({ min: -700, max: 1400 }),
    north: fc.integer({ min: -700, max: 1400 }),
    side: fc.integer({ min: 10, max: 900 }),
    people: fc.integer({ min: 1, max: 4000 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 25, size: 'max' }),
      fc.boolean(),
      async (rows, areAreas) => {
        const lines = [{ east: 400, north: 400, side: 100, people: 500 }, ...rows].map(
          ({ east, north, side, people }) =>
            `${areAreas ? outline(east, north, east + side, north + side) : `POINT (${inTown(east, north)})`},${people},${people / 4},7`,
        );
        const columns = { kids: 'sum', income: 'mean' };
        const built = await withResidents(csv('wkt,population,kids,income', ...lines), {
          columns,
          addUp: true,
        });
        const {
          people,
          columns: [kids, income],
        } = built.city.residents;
        expect(
          Math.max(...people.map((count, at) => Math.abs((4 * kids.values[at]) / count - 1))),
        ).toBeLessThan(1e-6);
        expect([new Set(income.values), income.known]).toEqual([new Set([7]), undefined]);
      },
    ),
    { numRuns: 20 },
  );
});

describe('a column’s kind', () => {
  const random = seededRandom(1);
  const people = Array.from({ length: 200 }, () => Math.round(500 + 6000 * random()));
  const kind = (name, valueOf) => kindOf(namedAs(name), people.map(valueOf), people);
  const part = (count) => Math.round(count * (0.1 + 0.2 * random()));

  it.each([
    ['a part of the people', 'count', part],
    ['a modelled part of them', 'count', (count) => count * (0.1 + 0.2 * random())],
    ['jobs, which gather elsewhere', 'count', () => Math.round(20_000 * random() ** 5)],
    ['what they spend', 'count', (count) => part(count) * 900],
    ['a share', 'mean', () => random()],
    ['a whole percentage', 'mean', () => Math.round(100 * random())],
    ['an income', 'mean', () => Math.round(20_000 + 90_000 * random())],
    ['an age', 'mean', () => Math.round(28 + 20 * random())],
    ['a row number', null, (_, row) => row + 1],
    ['a year', null, () => 2020],
    ['a code', null, (_, row) => 36_061_000_100 + 100 * row],
  ])('is told from the values of %s', (_, expected, valueOf) => {
    expect(kind('v7', valueOf)).toBe(expected);
  });

  it.each([
    [
      'mean',
      'popdens PER_BLACK pct_owner MedianAge unemployment_rate people_per_km2 deprivation_index',
    ],
    ['count', 'age_under_1_year pub_col households income_50k_75k aggregate_income'],
    [
      null,
      'GEOID20 CTLabel BOROCODE STATEFP TRACTCE ALAND20 Shape_Leng perimeter area_km2 INTPTLAT',
    ],
    [null, 'B01003_001M INDEX census_year zip x_coord'],
  ])('is %s by the names %s', (expected, names) => {
    for (const name of names.split(' ')) expect([name, kind(name, part)]).toEqual([name, expected]);
  });
});
