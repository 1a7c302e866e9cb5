import Papa from 'papaparse';
import { describe, expect, test, vi } from 'vitest';
import { HAMLETS } from '../../../../test/support/peopled-town';
import { cityOf, gridRoads, scenarioOf } from '../../../../test/support/roads';
import { readShortlist } from '../../../importers/tables/places/shortlist';
import { gatherFindings } from '../../shared/findings/findings';
import { fileName } from '../../shared/scenario/names';
import { FORMATS } from './formats';
import { TABLES } from './tables';

vi.mock('../../shared/solver/bridge', () => import('../../../../test/support/planner-bridge'));

const town = cityOf(gridRoads(11), {
  mall: { x: 300, y: 400, category: 'Mall' },
  rival: { x: 300, y: 900, category: 'Burger' },
  model: { x: 0, y: 0, category: 'Burger' },
});
const city = { ...town, meta: { ...town.meta, credits: ['© Mappers'] } };
const simulated = { ...city, customers: { simulated: true, splitHalf: null } };
const shortlist = [
  { id: 'far', name: 'Far, "dear"', x: 900, y: 400, rent: 900 },
  { id: 'near', name: 'Near', x: 400, y: 400, rent: 800.5 },
];
const scenario = scenarioOf({ mall: 3, rival: -1 }, { reference: ['model', 'rival'], shortlist });
const findings = await gatherFindings({ city, scenario });

const write = (format, table) => FORMATS[format].write(TABLES[table](city, findings), simulated);
const parse = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

describe('tables', () => {
  test('hold the sites, with a negative score left a number', async () => {
    const pushed = await gatherFindings({ city, scenario: scenarioOf({ model: -1 }) });
    expect(parse(FORMATS.csv.write(TABLES.sites(city, pushed), city))).toMatchObject([
      { rank: '1', score: '-2000', gap: '0', unit: 'metres', x: '1000', y: '1000' },
    ]);
  });

  test('hold each tagged place once, with its part in the answer', () => {
    expect(parse(write('csv', 'places'))).toMatchObject([
      { id: 'mall', tag: 'positive', influence: '3', distance_to_best_site: '0' },
      { id: 'rival', tag: 'negative', influence: '1', distance_to_best_site: '500' },
      { id: 'model', tag: 'reference', influence: '', is_reference: 'true' },
    ]);
  });

  test('are in minutes where the scenario is', async () => {
    const onGlobe = { ...city, network: { ...city.network, geographic: true } };
    const walked = await gatherFindings({
      city: onGlobe,
      scenario: { ...scenario, shortlist: [], travel: 'walk' },
    });
    expect(TABLES.sites(onGlobe, walked)[0].fields).toMatchObject({
      unit: 'minutes',
      travel: 'walk',
    });
    expect(TABLES.places(onGlobe, walked)[1].fields).toMatchObject({
      unit: 'minutes',
      distance_to_best_site: 500 / 80,
    });
  });

  test('give a shortlist in order, which can be imported again', async () => {
    const csv = write('csv', 'shortlist');
    expect(parse(csv)).toMatchObject([
      { rank: '1', letter: 'B', gap: '50', best_value: 'true' },
      { rank: '2', letter: 'A', gap: '300', best_value: 'false' },
    ]);
    const read = await readShortlist(new File([csv], 'list.csv'), city.network);
    expect(read.shortlist).toEqual(shortlist.toReversed());
  });

  test('say that a rule is broken, not only what it asks', async () => {
    const rules = { distances: [{ kind: 'away', category: 'Mall', distance: 200 }] };
    const ruled = await gatherFindings({
      city,
      scenario: scenarioOf({ mall: 1 }, { shortlist, rules }),
    });
    expect(TABLES.shortlist(city, ruled).map(({ fields }) => fields.problem)).toEqual([
      null,
      'Breaks the rule: At least 200 m from every “Mall”.',
    ]);
  });

  test('put latitude first in a spreadsheet, and longitude first in GeoJSON', () => {
    const rows = [{ at: { x: -56.1, y: -34.9 }, fields: {} }];
    const onEarth = { ...city, network: { geographic: true } };
    expect(FORMATS.csv.write(rows, onEarth)).toMatch(/^\uFEFFlat,lon,credits\r\n-34.9,-56.1,/);
    const [feature] = JSON.parse(FORMATS.geojson.write(rows, onEarth)).features;
    expect(feature.geometry).toEqual({ type: 'Point', coordinates: [-56.1, -34.9] });
  });

  test.each(['sites', 'places', 'shortlist'])(
    'credit the data of the %s, and say it is simulated',
    (table) => {
      for (const format of Object.keys(FORMATS))
        expect(write(format, table)).toMatch(/© Mappers.*simulated/);
      expect(FORMATS.csv.write(TABLES[table](city, findings), city)).not.toContain('simulated');
    },
  );

  test.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1+1\nx', "'-1+1\nx"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['  =1', "'  =1"],
    ['\t=1', "\t'=1"],
    ['＝1', "'＝1"],
    ['Café;=1+1', "Café;'=1+1"],
    ['Ta-Ta, "A + B"', 'Ta-Ta, "A + B"'],
  ])('write the name %j as the text %j', (name, written) => {
    const [row] = parse(FORMATS.csv.write([{ at: { x: 0, y: 0 }, fields: { name } }], city));
    expect(row.name).toBe(written);
  });
});

test('a file’s name keeps its letters, and nothing that a disk refuses', () => {
  expect(fileName({ name: '../Café: «Астана» 2' }, '.csv')).toBe('café-астана-2.csv');
  expect(fileName({ name: '???' }, '.csv')).toBe('scenario.csv');
});

describe('under the other goals', () => {
  const people = { trade: 'Pharmacy', residents: 1, reach: 300, half: 100 };
  const find = (more, town = HAMLETS) =>
    gatherFindings({ city: town, scenario: scenarioOf({}, { ...people, ...more }) });
  const fieldsOf = (table, found) => TABLES[table](HAMLETS, found).map(({ fields }) => fields);

  test('each new store has its people, and no gap is in metres', async () => {
    const found = await find({ goal: 'cover', stores: 2, shortlist });
    expect(fieldsOf('sites', found)).toMatchObject([
      { people: 3000, people_basis: 'counted', unit: 'demand', pinned: false, set_bound: -3700 },
      { people: 700 },
    ]);
    expect(fieldsOf('shortlist', found)[0]).toMatchObject({ gap: 700, unit: 'demand', people: 0 });
  });

  test('each store that loses people is listed', async () => {
    const rules = { distances: [{ kind: 'within', category: 'Pharmacy', distance: 200 }] };
    const [rival, ours] = await Promise.all(
      [[], ['old']].map((mine) => find({ goal: 'market', elsewhere: 0.5, rules, mine })),
    );
    // A pull of a half had half of 5,000, and beside a pull of 1 keeps a quarter.
    const lost = { id: 'old', people_lost: expect.closeTo(1250, 0) };
    expect(fieldsOf('places', rival)).toMatchObject([{ ...lost, tag: 'rival' }]);
    expect(fieldsOf('places', ours)).toMatchObject([{ ...lost, tag: 'mine' }]);
  });
});
