import { expect, it } from 'vitest';
import { collection, lineFeature, read, segmentsOf } from '../../../test/support/road-files';

const at = (east, north) => [10 + east / 1024, 50 + north / 1024];
const segment = (path, connectors, more = {}) =>
  lineFeature(path, {
    subtype: 'road',
    class: 'residential',
    names: { primary: 'High Street' },
    connectors: Object.entries(connectors).map(([id, share]) => ({ connector_id: id, at: share })),
    ...more,
  });
const roadsOf = async (...features) => (await read(collection(features))).roads;
const waysOf = ({ way, ways }) => Array.from(way, (index) => ways[index]);

it('joins at a connector where a line has no vertex, and not at a vertex without one', async () => {
  const roads = await roadsOf(
    segment([at(0, 0), at(2, 0), at(4, 0)], { a: 0, side: 0.25, b: 1 }),
    segment([at(1, 0), at(1, 1)], { side: 0, c: 1 }),
    segment([at(2, -1), at(2, 0), at(2, 1)], { d: 0, e: 1 }),
  );
  const degreeAt = (east) =>
    Array.from(roads.x, (x, node) =>
      Math.abs(x - at(east, 0)[0]) < 1e-9 && roads.y[node] === 50
        ? [...roads.from, ...roads.to].filter((end) => end === node).length
        : [],
    ).flat();
  expect([degreeAt(1), degreeAt(2)]).toEqual([[3], [2, 2]]);
});

it.each([(rules) => rules, JSON.stringify])(
  'holds each rule to its stretch, also from JSON in a cell',
  async (write) => {
    const roads = await roadsOf(
      segment(
        [at(0, 0), at(4, 0)],
        { a: 0, b: 1 },
        {
          road_flags: write([
            { values: ['is_tunnel'], between: [0.25, 0.5] },
            { values: ['is_bridge'], between: [0.5, 0.75] },
          ]),
          access_restrictions: write([
            { access_type: 'denied', when: { heading: 'backward' } },
            {
              access_type: 'allowed',
              when: { recognized: ['as_private'], mode: null },
              between: [0.75, 1],
            },
          ]),
        },
      ),
    );
    const street = { name: 'High Street', kind: 'residential' };
    expect(waysOf(roads)).toEqual([
      street,
      { ...street, tunnel: true },
      { ...street, bridge: true },
      { ...street, closed: true },
    ]);
    expect([...roads.x]).toEqual([0, 1, 2, 3, 4].map((east) => expect.closeTo(at(east, 0)[0], 9)));
  },
);

it('leaves out rails, pavements and what is not built, and marks slip roads', async () => {
  const line = (north, more) => segment([at(0, north), at(1, north)], { [north]: 0 }, more);
  const roads = await roadsOf(
    line(0, { class: 'motorway', subclass: 'link' }),
    line(1, { subtype: 'rail', class: 'unknown' }),
    line(2, { class: 'footway', subclass: 'sidewalk' }),
    line(3, { road_flags: [{ values: ['is_under_construction'] }] }),
  );
  expect(segmentsOf(roads)).toHaveLength(1);
  expect(waysOf(roads)).toMatchObject([{ kind: 'motorway', link: true }]);
});

it('keeps a line whose type is "connector", as councils call a link road', async () => {
  const line = (north, type) => lineFeature([at(0, north), at(1, north)], { type });
  expect(segmentsOf(await roadsOf(line(0, 'street'), line(1, 'connector')))).toHaveLength(2);
});
