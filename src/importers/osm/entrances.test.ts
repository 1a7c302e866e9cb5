import { describe, expect, test } from 'vitest';
import { toOverpass, toXml } from '../../../test/support/road-files';
import {
  cityFrom,
  lonLat,
  mapOf,
  OSM_FORMATS,
  shop,
  tripBetween,
} from '../../../test/support/trips';
import { wayAt } from '../../engine/network/geometry';
import { buildFromFiles } from '../build/build';

const tagsOf = (tags) =>
  Object.entries(tags)
    .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
    .join('');
/** In steps of about 11 m. */
const node = (id, x, y, tags = {}) =>
  `<node id="${id}" lon="${x / 1e4}" lat="${y / 1e4}">${tagsOf(tags)}</node>`;
const way = (id, nodes, tags) =>
  `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join('')}${tagsOf(tags)}</way>`;

/** A shop between two streets, whose middle is nearer to the southern one. */
async function streetOfShop(shopTags, doorTags) {
  const elements = [
    [node(1, 0, 0), node(2, 40, 0), node(3, 0, 10), node(4, 40, 10)],
    [node(5, 18, 1), node(6, 22, 1), node(7, 22, 7, doorTags), node(8, 18, 7)],
    way(11, [1, 2], { highway: 'residential', name: 'South Street' }),
    way(12, [1, 3, 4], { highway: 'residential', name: 'North Street' }),
    way(13, [5, 6, 7, 8, 5], { building: 'yes', shop: 'supermarket', ...shopTags }),
  ];
  const file = new File([`<osm version="0.6">${elements.flat().join('')}</osm>`], 'town.osm');
  const { network, places } = (await buildFromFiles({ roads: { file } })).city;
  return wayAt(network, places[0]).name;
}

test.each([
  [{}, {}, 'South Street'],
  [{}, { entrance: 'service' }, 'South Street'],
  [{}, { entrance: 'main' }, 'North Street'],
  [{}, { 'routing:entrance': 'main' }, 'North Street'],
  [{}, { building: 'entrance' }, 'North Street'],
  [{}, { building: 'entrance', entrance: 'service' }, 'South Street'],
  [{ 'addr:street': 'North Street' }, {}, 'North Street'],
])('a shop with %j and a door with %j joins %s', async (shop, door, street) => {
  expect(await streetOfShop(shop, door)).toBe(street);
});

/** A mall, 200 m by 240 m, between a main road 30 m to its south and a lane 10 m to its north. */
const STREETS = [
  [{ highway: 'primary', name: 'Front Street' }, '0,0 200,0 600,0'],
  [{ highway: 'residential', name: 'Back Lane' }, '600,0 600,280 0,280'],
];
const OUTLINE = '100,30 200,30 300,30 300,270 200,270 100,270 100,30';
const [FRONT, BACK] = ['200,30', '200,270'];
const MALL = { shop: 'mall', building: 'retail', name: 'Big' };
const HOSPITAL = { amenity: 'hospital', name: 'Big' };
const BAKERY = { '0,-5': shop('Bakery') };
const MAIN = { entrance: 'main' };
const streetOf = ({ network, places }) =>
  wayAt(
    network,
    places.find(({ name }) => name === 'Big'),
  ).name;

describe.each(OSM_FORMATS)('in %s', (_, write) => {
  test.each([
    ['its main entrance', MALL, { [FRONT]: MAIN, [BACK]: { entrance: 'yes' } }],
    [
      'its main entrance, whatever its address',
      { ...MALL, 'addr:street': 'Back Lane' },
      { [FRONT]: MAIN },
    ],
    ['the main entrance on the greater street', MALL, { [BACK]: MAIN, [FRONT]: MAIN }],
    [
      'the street of its address',
      { ...MALL, 'addr:street': 'Front St' },
      { [BACK]: { entrance: 'yes' } },
    ],
    ...['service', 'emergency', 'exit', 'garage'].map((entrance) => [
      `a door that is not for ${entrance}`,
      MALL,
      { [FRONT]: { entrance: 'yes' }, [BACK]: { entrance } },
    ]),
    [
      'the gate of its grounds',
      HOSPITAL,
      { [FRONT]: { barrier: 'gate' }, [BACK]: { barrier: 'gate', access: 'private' } },
    ],
    ['the main door inside its grounds', HOSPITAL, { '200,55': MAIN, [BACK]: { barrier: 'gate' } }],
  ])('a large place is reached at %s', async (_name, tags, doors) => {
    const map = mapOf([...STREETS, [tags, OUTLINE]], { ...BAKERY, ...doors });
    const city = await cityFrom(write(map));
    expect(tripBetween(city, 'walk', 'Bakery', 'Big')).toBeCloseTo(2.5, 2);
    expect(tripBetween(city, 'drive', 'Bakery', 'Big')).toBeCloseTo(0.24, 2);
  });

  test('a multipolygon has the entrance of its outline', async () => {
    const halves = ['100,30 200,30 300,30 300,270', '100,30 100,270 300,270'].map((path) => [
      {},
      path,
    ]);
    const members = [3, 4].map((ref) => ({ ref, role: 'outer' }));
    const relations = [{ id: 1, members, tags: { type: 'multipolygon', ...MALL } }];
    const map = { ...mapOf([...STREETS, ...halves], { [FRONT]: MAIN }), relations };
    expect(streetOf(await cityFrom(write(map)))).toBe('Front Street');
  });
});

const townWith = (ways, points) =>
  cityFrom(toXml(mapOf([...STREETS, ...ways], { ...BAKERY, ...points })));

test.each([
  ['no entrance', {}],
  ['a private door', { [FRONT]: { entrance: 'yes', access: 'private' } }],
  ['the door of a shop inside it', { '200,55': { ...MAIN, ...shop('Inner') } }],
])('a mall with %s joins the street nearest its middle', async (_, doors) => {
  expect(streetOf(await townWith([[MALL, OUTLINE]], doors))).toBe('Back Lane');
});

test('of two main entrances, the one on the street of the address is taken', async () => {
  const mall = { ...MALL, 'addr:street': 'Back Lane' };
  expect(streetOf(await townWith([[mall, OUTLINE]], { [FRONT]: MAIN, [BACK]: MAIN }))).toBe(
    'Back Lane',
  );
});

test('an entrance does not lead through its own building to a nearer street', async () => {
  const outline = '100,230 200,230 300,230 300,270 100,270 100,230';
  const aisle = [{ highway: 'service', name: 'Aisle' }, '200,0 200,220'];
  expect(streetOf(await townWith([[MALL, outline], aisle], { '200,230': MAIN }))).toBe('Aisle');
});

test('a door inside grounds is reached by their drive, and not over the fence', async () => {
  const drive = [{ highway: 'service', access: 'private' }, '200,0 200,30 200,240'];
  const city = await townWith([[HOSPITAL, OUTLINE], drive], { '200,245': MAIN });
  expect(tripBetween(city, 'walk', 'Bakery', 'Big')).toBeCloseTo(440 / 80, 2);
});

test('a building keeps its entrance when Overpass gives it again for its house number', async () => {
  const map = mapOf([...STREETS, [MALL, OUTLINE]], { [FRONT]: MAIN });
  const [lon, lat] = lonLat('200,150');
  map.ways.push({ id: 3, tags: MALL, center: { lon, lat } });
  expect(streetOf(await cityFrom(toOverpass(map)))).toBe('Front Street');
});
