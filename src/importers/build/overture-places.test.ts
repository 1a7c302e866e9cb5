import { describe, expect, it } from 'vitest';
import { buildTown, csv, fileOf } from '../../../test/support/tables';
import { withReasons } from '../../../test/support/words';
import { isBusiness } from '../../engine/categories/families';
import { Planner } from '../../engine/plan/planner';
import { parseScenario } from '../../engine/scenario/scenario';

const PIZZA = ['food_and_drink', 'restaurant', 'european_restaurant', 'pizza_restaurant'];
const PRETZELS = ['food_and_drink', 'casual_eatery', 'bakery', 'pretzel_shop'];

const place = (id, hierarchy, more = {}) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [-58.38, -34.6] },
  properties: {
    id,
    names: { primary: `Made-up ${id}` },
    basic_category: hierarchy[1],
    taxonomy: { primary: hierarchy.at(-1), hierarchy, alternates: null },
    confidence: 0.9,
    operating_status: null,
    ...more,
  },
});
const build = (features, corrections = {}) => {
  const file = fileOf('p.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
  return buildTown({ places: [{ file, ...corrections }] });
};
async function fromCsv(columns, corrections = {}) {
  const all = { name: 'Twist', lat: '-34.6', lon: '-58.38', ...columns };
  const file = fileOf('p.csv', csv([Object.keys(all), Object.values(all)]));
  return buildTown({ places: [{ file, ...corrections }] });
}

describe('the trade', () => {
  it.each([
    [PIZZA, 'Restaurant'],
    [PRETZELS, 'Bakery'],
    [['food_and_drink', 'casual_eatery', 'cafe', 'internet_cafe'], 'Internet cafe'],
    [['education', 'place_of_learning', 'school', 'preschool'], 'Kindergarten'],
    [['health_care', 'outpatient_care_facility', 'dental_clinic', 'orthodontics'], 'Dentist'],
    [['shopping', 'specialty_store', 'trophy_store'], 'Trophy shop'],
    [['services_and_business', 'financial_service', 'accountant'], 'Accountant'],
  ])('of %j is %s', async (hierarchy, category) => {
    expect((await build([place('a', hierarchy)])).city.places).toMatchObject([{ category }]);
  });

  it('of a river or a factory is no business', async () => {
    const { city } = await build([
      place('a', ['geographic_entities', 'water_feature', 'river']),
      place('b', ['services_and_business', 'b2b_service', 'manufacturer']),
    ]);
    expect(city.places.map(({ category }) => isBusiness(category))).toEqual([false, false]);
  });

  it('comes from the older columns where a row has no taxonomy', async () => {
    const { city } = await build([
      place('a', PRETZELS, { categories: { primary: 'eat_and_drink' } }),
      place('b', [], { taxonomy: null, categories: { primary: 'thai_restaurant' } }),
      place('c', [], { taxonomy: null, basic_category: 'gas_station' }),
    ]);
    expect(city.places.map(({ category }) => category)).toEqual([
      'Bakery',
      'Restaurant',
      'Petrol station',
    ]);
  });

  const quoted = PRETZELS.map((step) => `'${step}'`);
  it.each([
    ['taxonomy', JSON.stringify({ primary: 'pretzel_shop', hierarchy: PRETZELS })],
    ['taxonomy', `{'primary': pretzel_shop, 'hierarchy': [${PRETZELS.join(', ')}], 'x': NULL}`],
    ['taxonomy', `{'primary': 'pretzel_shop', 'hierarchy': array([${quoted}], dtype=object)}`],
    ['taxonomy', `{primary=pretzel_shop, hierarchy=[${PRETZELS.join(', ')}], alternates=null}`],
    ['taxonomy', `{'primary': bakery, 'hierarchy': NULL}`],
    ['taxonomy.hierarchy', `(4:${PRETZELS})`],
    ['taxonomy.hierarchy', JSON.stringify(PRETZELS)],
    ['taxonomy_hierarchy', `[${quoted.join(' ')}]`],
    ['taxonomy_hierarchy', PRETZELS.join(' > ')],
    ['hierarchy', `[${PRETZELS.join(', ')}]`],
    ['taxonomy.primary', 'bakery'],
    ['category', 'bakery'],
  ])('is read from a column %s with %s', async (column, cell) => {
    const { city } = await fromCsv({ basic_category: 'casual_eatery', [column]: cell });
    expect(city.places).toMatchObject([{ name: 'Twist', category: 'Bakery' }]);
  });
});

it.each([
  [{ category: 'orthodontics', basic_category: 'dental_clinic' }, 'Dentist'],
  [{ category: 'sushi_restaurant', confidence: '0.9' }, 'Restaurant'],
  [{ category: 'Dentist', taxonomy: '1223G0001X' }, 'Dentist'],
  [{ taxonomy: 'Food and drink > Bakery' }, 'Bakery'],
])('an export without the hierarchy, %j, gives %s', async (columns, category) => {
  expect((await fromCsv(columns)).city.places).toMatchObject([{ category }]);
});

describe('doubtful and closed places', () => {
  const features = [
    ...Array.from({ length: 1000 }, (_, at) => place(`open-${at}`, PIZZA)),
    place('even', PIZZA, { confidence: 0.5 }),
    place('unrated', PIZZA, { confidence: null }),
    place('on-holiday', PIZZA, { operating_status: 'temporarily_closed' }),
    place('doubtful', PIZZA, { confidence: 0.49 }),
    place('shut', PIZZA, { confidence: 0, operating_status: 'permanently_closed' }),
  ];

  it('are left out and counted, and a scenario that names them still opens', async () => {
    const { city, report } = await build(features);
    expect(city.places).toHaveLength(1003);
    expect(withReasons(report.tables[0]).skipped).toMatchObject([
      { reason: 'doubtful, with a confidence under 0.5', count: 1 },
      { reason: 'closed', count: 1 },
    ]);
    const scenario = parseScenario({ version: 1, positive: ['even', 'doubtful', 'shut'] });
    expect(new Planner(city).solve(scenario).solution.places).toMatchObject([{ id: 'even' }]);
  });

  it('are left out by any column that the user names', async () => {
    const { city } = await fromCsv({ sure: '0.2' }, { columns: { sure: 'confidence' } });
    expect(city.places).toEqual([]);
  });

  it('are kept if the user says to ignore the column', async () => {
    const { city } = await build(features.slice(-2, -1), { columns: { confidence: 'ignore' } });
    expect(city.places).toHaveLength(1);
  });

  it.each([
    [{ category: 'pizza_restaurant', confidence: '0.2' }, 0],
    [{ 'categories.primary': 'bakery', confidence: '0,2' }, 0],
    [{ category: 'Bakery', confidence: '0.2' }, 1],
  ])("tell Overture's confidence from a geocoder's in %j", async (columns, count) => {
    expect((await fromCsv(columns)).city.places).toHaveLength(count);
  });
});

it("credits Overture, with Foursquare's notice", async () => {
  const credit =
    /Overture Maps.*Copyright 2024 Foursquare Labs, Inc\. All rights reserved\..*Apache/;
  expect((await build([place('a', PIZZA)])).city.meta.credits.join()).toMatch(credit);
  expect((await fromCsv({ basic_category: 'bar' })).city.meta.credits.join()).toMatch(credit);
  expect((await fromCsv({ categories: 'bar' })).city.meta.credits.join()).not.toMatch(/Overt/);
});

it('reads and credits places whose column names a Shapefile has cut', async () => {
  const columns = ['names_prim', 'taxonomy_p', 'confidence', 'operating_', 'lat', 'lon'];
  const rows = [
    ['Open', 'bakery', '0.9', 'open'],
    ['Shut', 'bakery', '0.9', 'permanently_closed'],
    ['Doubtful', 'bakery', '0.2', 'open'],
  ].map((row) => [...row, '-34.6', '-58.38']);
  const { city } = await buildTown({
    places: [{ file: fileOf('p.csv', csv([columns, ...rows])) }],
  });
  expect(city.places).toMatchObject([{ name: 'Open', category: 'Bakery' }]);
  expect(city.meta.credits.join()).toMatch(/Overture.*Foursquare/);
});
