import { describe, expect, it } from 'vitest';
import { faultFile, inTown } from '../../../test/support/census';
import { sentences } from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { withReasons } from '../../../test/support/words';
import { pointAt } from '../../engine/network/geometry';
import { buildFromFiles } from '../build/build';
import { previewFile } from '../build/preview';

const corner = (east, north) => inTown(east, north).split(' ').map(Number);
/** Strips of the town, from west to east. */
const areasOf = (...properties) =>
  fileOf(
    'areas.geojson',
    JSON.stringify({
      type: 'FeatureCollection',
      features: properties.map((own, at) => {
        const [west, east] = [at, at + 1].map((edge) => (1000 * edge) / properties.length);
        const ring = [corner(west, 0), corner(east, 0), corner(east, 1000), corner(west, 1000)];
        const geometry = { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
        return { type: 'Feature', properties: own, geometry };
      }),
    }),
  );
const tableOf = (...lines) => fileOf('counts.csv', lines.join('\n'));
const join = (first, second, [ofFirst, ofSecond] = []) =>
  buildFromFiles({
    roads: { file: faultFile('square-kilometre.osm') },
    residents: { file: first, ...ofFirst },
    residentsPartner: { file: second, ...ofSecond },
  });
const inWest = ({ city: { network, residents } }) =>
  residents.people.reduce((sum, people, at) => {
    const { x } = pointAt(network, { edge: residents.edge[at], offset: residents.offset[at] });
    return x < corner(500, 0)[0] ? sum + people : sum;
  }, 0);

const AREAS = areasOf(
  { fid: 1, GEOID: '06001400100', jobs: 70 },
  { fid: 2, GEOID: '06001400200', jobs: 30 },
);

it.each([
  ['as they are', '06001400200', '06001400100'],
  ['without their zeros', '6001400200', '6001400100'],
  ['in thousands', '6 001 400 200', '6 001 400 100'],
  ['as decimals', '6001400200.0', '6001400100.0'],
  ['after the Census’s prefix', '1400000US06001400200', '1400000US06001400100'],
  ['after another prefix', 'tract-06001400200', 'tract-06001400100'],
  ['without the county', '400200', '400100'],
])('joins codes %s, in either order, and not by the rows’ numbers', async (_, east, west) => {
  const table = tableOf('fid,area,population,kids', `1,${east},100,5`, `2,${west},9000,50`);
  const given = east === '400200' ? [{}, { columns: { area: 'code' } }] : [{}, {}];
  const builds = [await join(AREAS, table, given), await join(table, AREAS, given.toReversed())];
  expect(builds[0].city.residents).toEqual(builds[1].city.residents);
  expect(builds[0].report.residents).toMatchObject({
    people: 9100,
    columns: [{ name: 'jobs' }, { name: 'kids' }],
  });
  expect(inWest(builds[0])).toBeGreaterThan(8000);
});

it('takes the count from the areas, and keeps an area that has no row', async () => {
  const areas = areasOf({ code: 'A1', population: 1000 }, { code: 'A2', population: 3000 });
  const built = await join(tableOf('zone;mean_income', 'a1;1.234,5', 'A9;7'), areas);
  expect(built.report.residents.people).toBe(4000);
  expect(Math.max(...built.city.residents.columns[0].values)).toBe(1234.5);
  expect(sentences(built)).toEqual(
    expect.arrayContaining([
      'counts.csv: the rows with these codes have no area in areas.geojson, and were left out: "A9".',
      'areas.geojson: the areas with these codes have no row in counts.csv, so they have none of its figures: "A2".',
    ]),
  );
});

it('reads a table with a row for each year, and the islands of an area once', async () => {
  const areas = areasOf({ code: 'A1' }, { code: 'A2' }, { code: 'A1' });
  const table = tableOf(
    'code,year,population',
    'A1,2010,5',
    'A1,2020,15',
    'A2,2010,70',
    'A2,2020,90',
  );
  expect((await join(areas, table)).report.residents.people).toBe(105);
});

it('reads a download from the US Census, with its second header and its margins', async () => {
  const table = tableOf(
    'GEO_ID,NAME,B01003_001E,B01003_001M,B19013_001E,B19013_001M',
    'Geography,Geographic Area Name,Estimate!!Total,Margin of Error!!Total,Estimate!!Median household income,Margin of Error!!Median household income',
    '1400000US06001400100,Tract 4001,3000,410,"250,000+",***',
    '1400000US06001400200,Tract 4002,2000,220,-,**',
  );
  const { report, city } = await join(AREAS, table);
  expect(report.residents).toMatchObject({
    people: 5000,
    columns: [{ name: 'jobs' }, { name: 'B19013_001E', kind: 'mean' }],
  });
  expect(Math.max(...city.residents.columns[1].values)).toBe(250_000);
});

it('names a faulty row by its place in the table', async () => {
  const table = tableOf('GEOID,population', '06001400200,-5', '06001400100,40');
  await expect(join(AREAS, table)).rejects.toRefuse(/counts\.csv.* row 2: "-5"/);
  const { report } = await join(AREAS, table, [{ skipBadRows: true }, { skipBadRows: true }]);
  expect(withReasons(report.tables[0]).skipped).toMatchObject([{ count: 1 }]);
});

describe('asks or refuses', () => {
  it('where two pairs of columns give other partners, until it is told', async () => {
    const areas = areasOf({ old: 'x7', now: 'x9' }, { old: 'x9', now: 'x7' });
    const table = tableOf('area,population', 'x7,9000', 'x9,100');
    await expect(join(areas, table)).rejects.toRefuse('"area" with "old", "area" with "now"');
    expect(inWest(await join(areas, table, [{ columns: { now: 'code' } }]))).toBeLessThan(1000);
  });

  it.each([
    ['has "48001" in "GEOID"', tableOf('GEOID,population', '48001,100', '48002,200')],
    [
      'which may be chance: "fid" with "fid"',
      tableOf('fid,GEOID,population', '1,48001,100', '2,48002,200'),
    ],
    [
      'a spreadsheet has rounded them',
      tableOf('GEOID,population', '6.0014E+09,100', '6.0014E+09,200'),
    ],
    ['both hold residents with positions', areasOf({ population: 5 })],
  ])('saying: %s', async (words, file) => {
    await expect(join(AREAS, file)).rejects.toRefuse(words);
  });

  it('where one code stands for two areas', async () => {
    const areas = areasOf({ county_id: 1, tract: '0041' }, { county_id: 3, tract: '0041' });
    await expect(join(areas, tableOf('tract,population', '0041,100'))).rejects.toRefuse(
      'the code "0041" in column "tract" for different areas',
    );
  });
});

it('a preview takes a bare table of counts for residents, and shows the join', async () => {
  const table = tableOf('GEOID,population,kids', '06001400200,100,5', '06001400100,900,50');
  expect(await previewFile(table)).toMatchObject({
    role: 'residents',
    problem: { code: 'areas-needed' },
  });
  expect(await previewFile(table, { partner: { file: AREAS } })).toMatchObject({
    problem: null,
    columns: [{ meaning: 'code' }, { meaning: 'count' }, { meaning: 'sum' }],
    notices: [{ code: 'codes-joined', count: 2 }],
  });
});
