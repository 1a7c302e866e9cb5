import { expect, test } from 'vitest';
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
  [{ 'addr:street': 'North Street' }, {}, 'North Street'],
])('a shop with %j and a door with %j joins %s', async (shop, door, street) => {
  expect(await streetOfShop(shop, door)).toBe(street);
});
