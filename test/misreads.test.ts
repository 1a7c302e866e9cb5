// Files in the shapes of real publishers, which the first release misread or refused.
import { describe, expect, it } from 'vitest';
import { decodeCity, encodeCity } from '../src/engine/city/format';
import { settleRetired } from '../src/engine/city/retired';
import { streetNames } from '../src/engine/network/types';
import { Planner } from '../src/engine/plan/planner';
import { parseScenario } from '../src/engine/scenario/scenario';
import { buildFromFiles } from '../src/importers/build/build';
import { fixture } from './support/fixtures';
import { metresOfRoad, sentences } from './support/gis-files';
import { gridNode, read, segmentsOf, toPbf, toXml, VILLAGE } from './support/road-files';
import { fileOf } from './support/tables';
import { said, withReasons } from './support/words';

const source = (path) => ({ file: fileOf(path.split('/').at(-1), fixture(`faults/${path}`)) });
const build = (request) => buildFromFiles({ roads: source('grid.geojson'), ...request });
const cityOf = async (request) => decodeCity(encodeCity((await build(request)).city));

it('count-total-population', async () => {
  const { scenario } = await build({
    places: [{ ...source('count-total-population/homes.csv'), tag: 'positive' }],
  });
  expect(scenario.positive.map(({ influence }) => influence)).toEqual([12, 30, 4100]);
});

it.each([
  ['position-intptlat/p.csv', [{ name: 'A', x: -73.99, y: 40.7309 }, { name: 'B' }]],
  ['wkt-polygon/p.csv', [{ x: expect.closeTo(-73.988813, 7), y: expect.closeTo(40.7309, 7) }]],
  [
    'overture-places/p.geojson',
    [{ name: 'Crumb & Co East', brand: 'Crumb & Co', category: 'Bakery' }],
  ],
  ['foursquare-open-places/p.csv', [{ id: '4b01', name: 'Open Oven', category: 'Bakery' }]],
  ['two-category-columns/p.csv', [{ category: 'Bakery' }, { category: 'Pharmacy' }]],
])('%s', async (path, places) => {
  expect((await cityOf({ places: [source(path)] })).places).toMatchObject(places);
});

it('area-as-name', async () => {
  const city = await cityOf({
    roads: source('area-as-name/t.osm'),
    places: [source('area-as-name/p.csv')],
  });
  expect(city.places.map(({ name }) => name)).toEqual(['Nordmarkt', 'Südmarkt']);
});

it('counts the closed place of foursquare-open-places', async () => {
  const { report } = await build({ places: [source('foursquare-open-places/p.csv')] });
  expect(withReasons(report.tables[0]).skipped).toEqual([
    { reason: 'closed', count: 1, examples: ['row 3 ("Cold Oven")'] },
  ]);
});

it.each([
  ['overture-segments', 1],
  ['osm-export-route', 1],
  ['feet-epsg-2263', 0],
])('%s', async (folder, leftOut) => {
  const { city, report } = await build({ roads: source(`${folder}/r.geojson`) });
  expect(metresOfRoad(city) / 1200).toBeCloseTo(1, 2);
  expect(city.network.box[0]).toBeCloseTo(-73.99, 2);
  expect(streetNames(city.network).size).toBe(6);
  expect(report.notices.filter(({ code }) => code === 'not-roads')).toHaveLength(leftOut);
});

describe('pgrouting-ways', () => {
  const nodes = source('pgrouting-ways/vertices.csv').file;

  it('has its lengths from length_m', async () => {
    const city = await cityOf({ roads: { ...source('pgrouting-ways/ways.csv'), nodes } });
    expect([metresOfRoad(city), city.network.unit]).toEqual([200, 'metres']);
  });

  it('takes a negative cost for a one-way street, and two for no street', async () => {
    const file = fileOf(
      'ways.csv',
      'source,target,cost,reverse_cost\n1,2,100,-1\n2,3,-1,110\n1,3,-1,-1',
    );
    expect(metresOfRoad(await cityOf({ roads: { file, nodes } }))).toBe(210);
  });
});

it('private-home-poi-catname', async () => {
  expect(
    (await cityOf({ checkins: source('private-home-poi-catname/c.csv') })).places,
  ).toMatchObject([{ id: 'v1', category: 'Bar' }]);
});

it('till-with-location', async () => {
  const built = await build({
    places: [source('till-with-location/p.csv')],
    checkins: { ...source('till-with-location/till.csv'), shop: 's1' },
  });
  expect(built.report.checkins).toMatchObject({ customers: 7, atPlaces: 7, placesVisited: 1 });
  expect(sentences(built)).toContainEqual(
    expect.stringContaining('the column "Location" was passed over'),
  );
});

describe('a scenario from before', () => {
  const scenario = (fields) => parseScenario({ version: 1, ...fields });

  it('opens with either id of mapped-twice, and counts the place once', async () => {
    const city = await cityOf({ roads: source('mapped-twice/t.osm') });
    expect(city.places).toMatchObject([{ name: 'Hillside' }]);
    for (const fields of [
      { positive: ['n30'] },
      { positive: ['w40'] },
      { positive: ['w40', 'n30'] },
      { positive: ['n30'], negative: ['w40'] },
    ])
      expect(new Planner(city).solve(scenario(fields)).solution.places).toMatchObject([
        { id: 'n30', influence: 1 },
      ]);
  });

  it('opens with the closed place of closed-disused, with a warning', async () => {
    const city = await cityOf({ roads: source('closed-disused/t.osm') });
    expect(city.places).toMatchObject([{ name: 'Open' }]);
    const old = scenario({ positive: ['n30'], negative: ['n31'] });
    expect(new Planner(city).solve(old).solution.places).toMatchObject([{ id: 'n30' }]);
    expect(settleRetired(city, old).notices.map(said)).toEqual([
      'Shut has closed or was left out of this map, and no longer counts.',
    ]);
  });
});

it('keeps apart the places that only look mapped twice', async () => {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([east, north], at) => gridNode(1 + at, east, north));
  const stop = { highway: 'bus_stop', name: 'Mill' };
  const nodes = [
    ...corners,
    gridNode(5, 0.5, 0.5, { amenity: 'school', name: 'Music school' }),
    gridNode(6, 0.5, 0.01, stop),
    gridNode(7, 0.5, -0.01, stop),
    gridNode(8, 3, 0, { amenity: 'school', name: 'Hillside' }),
  ];
  const ways = [
    { id: 1, nodes: [1, 2], tags: { highway: 'residential' } },
    { id: 2, nodes: [1, 2, 3, 4, 1], tags: { amenity: 'school', name: 'Hillside' } },
  ];
  expect((await read(toXml({ nodes, ways }))).places).toHaveLength(5);
});

it.each([
  ['STREET_NAM', 'High St'],
  ['nombre_via', 'High St'],
  ['FROM_NAME', null],
])('takes %s of a line for its name, or not', async (column, name) => {
  const { roads, notices } = await read(`${column},geom\nHigh St,"LINESTRING (10 50, 10.001 50)"`);
  expect(roads.ways).toMatchObject([{ name }]);
  expect(notices.map(({ code }) => code)).toEqual(name ? [] : ['streets-unnamed']);
});

it('has the same roads and places from a PBF with its locations on its ways', async () => {
  const moved = toPbf({
    ...VILLAGE,
    nodes: VILLAGE.nodes.filter(({ tags }) => tags),
    ways: VILLAGE.ways.map((way) => ({
      ...way,
      at: way.nodes.map((node) => VILLAGE.nodes.find(({ id }) => id === node)),
    })),
  });
  const [found, plain] = [await read(moved), await read(toPbf(VILLAGE))];
  expect(segmentsOf(found.roads)).toEqual(segmentsOf(plain.roads));
  expect([found.places, found.notices]).toEqual([plain.places, []]);
});
