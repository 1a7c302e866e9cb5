import { describe, expect, test } from 'vitest';
import { faultFile, inTown, outline, withResidents } from '../../../test/support/census';
import { fixtureText } from '../../../test/support/fixtures';
import { sentences } from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { withReasons } from '../../../test/support/words';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { pointAt } from '../../engine/network/geometry';
import { Planner } from '../../engine/plan/planner';
import { parseScenario } from '../../engine/scenario/scenario';
import { buildFromFiles } from './build';

const bestCover = (city) =>
  -new Planner(city).solve(parseScenario({ version: 2, goal: 'cover', reach: 400, residents: 1 }))
    .solution.score;

test('an even grid beyond the map gives the best site what 400 m of streets hold', async () => {
  const { city } = await withResidents(
    faultFile('residents-piled-at-rim/pop.tif'),
    {},
    'residents-piled-at-rim/t.osm',
  );
  expect(bestCover(city)).toBeGreaterThan(3200);
  // Each point stands for 25 m of street, and a corner of the town adds a quarter circle of 100 m.
  expect(bestCover(city)).toBeLessThan(0.01 * (2 * 425 ** 2 + (Math.PI / 4) * 100 ** 2));
});

test('a neighbouring town adds only those who live along our streets', async () => {
  const { city, report } = await withResidents(
    faultFile('neighbour-on-one-stub/r.geojson'),
    {},
    'neighbour-on-one-stub/t.osm',
  );
  expect(report.residents.people).toBeGreaterThan(20_000);
  expect(report.residents.people).toBeLessThan(20_500);
  expect(bestCover(city)).toBeLessThan(1360);
});

const tags = (all) =>
  Object.entries(all)
    .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
    .join('');
let lastId = 5000;
function node([east, north], more = {}) {
  const [lon, lat] = inTown(east, north).split(' ');
  return `<node id="${++lastId}" lat="${lat}" lon="${lon}">${tags(more)}</node>`;
}
function way(points, more, isClosed) {
  const nodes = points.map((point) => node(point));
  const refs = [...points.keys(), ...(isClosed ? [0] : [])].map(
    (at) => `<nd ref="${lastId - points.length + 1 + at}"/>`,
  );
  return [nodes.join(''), `<way id="${lastId}">${refs.join('')}${tags(more)}</way>`];
}
const water = (west, south, east, north) =>
  way(
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ],
    { natural: 'water' },
    true,
  );

/** The square kilometre with a bakery, and with some ways. */
function townWith(bakery, [nodes, ways] = ['', '']) {
  const map = fixtureText('faults/square-kilometre.osm')
    .replace('<way', `${node(bakery, { shop: 'bakery', name: 'Far Bakery' })}${nodes}<way`)
    .replace('</osm>', `${ways}</osm>`);
  return buildFromFiles({ roads: { file: fileOf('t.osm', map) } });
}

async function addPeople(built, ...rows) {
  const city = decodeCity(encodeCity(built.city));
  const file = fileOf(
    'r.csv',
    ['wkt,population', `POINT (${inTown(500, 500)}),100`, ...rows].join('\n'),
  );
  return (await buildFromFiles({ city, residents: { file } })).report.residents.people;
}

describe('nobody crosses', () => {
  test.each([
    ['a river', water(1050, -2000, 1120, 3000)],
    ['a narrow canal', water(1050, -2000, 1056, 3000)],
    [
      'a river that is drawn as a line',
      way(
        [
          [1020, -2000],
          [1090, 3000],
        ],
        { waterway: 'river' },
      ),
    ],
    [
      'the sea',
      way(
        [
          [1150, 300],
          [1400, 300],
          [1400, 700],
          [1150, 700],
        ],
        { natural: 'coastline' },
        true,
      ),
    ],
  ])('%s', async (_, ways) => {
    const built = await townWith([1200, 500], ways);
    expect(built.city.places).toEqual([]);
    expect(sentences(built).join()).toContain('by water and left out: Far Bakery');
    expect(
      await addPeople(
        built,
        `POINT (${inTown(1200, 500)}),7`,
        `${outline(1160, 400, 1260, 600)},2`,
      ),
    ).toBe(100);
  });

  test('to an island that only a ferry shows, and a scenario that names its shop still opens', async () => {
    const built = await buildFromFiles({ roads: { file: faultFile('island-jumps-water/t.osm') } });
    expect(sentences(built).join()).toContain('by water and left out: Island Bakery');
    expect(await addPeople(built, `POINT (${inTown(1290, 450)}),7`)).toBe(100);
    const { places } = new Planner(built.city).solve(
      parseScenario({ version: 2, positive: ['n125', 'n126'] }),
    ).solution;
    expect(places.map(({ name }) => name)).toEqual(['Main Bakery']);
  });

  test('from a table, whose report gives the true reason and whose scenarios still open', async () => {
    const { city } = await townWith([500, 500], water(1050, -2000, 1120, 3000));
    const rows = [
      'id,name,category,wkt',
      `a,Near,Café,POINT (${inTown(250, 250)})`,
      `b,Far,Café,POINT (${inTown(1200, 500)})`,
    ];
    const built = await buildFromFiles({
      city,
      places: [{ file: fileOf('p.csv', rows.join('\n')) }],
    });
    expect(withReasons(built.report.tables[0]).skipped).toEqual([
      { reason: "cut off from the town's streets by water", count: 1, examples: ['row 3 ("Far")'] },
    ]);
    const { places } = new Planner(built.city).solve(
      parseScenario({ version: 2, positive: ['a', 'b'] }),
    ).solution;
    expect(places.map(({ name }) => name)).toEqual(['Near']);
  });

  test('a canal where a farther street is on their own bank', async () => {
    const { city } = await townWith([80, 125], water(20, 10, 40, 240));
    const { x, y } = pointAt(city.network, city.places[0]);
    expect(x).toBeGreaterThan(Number(inTown(40, 0).split(' ')[0]));
    expect(Math.abs(y - 52.501_124)).toBeGreaterThan(0.001);
  });
});

test.each([
  ['a lake', water(1020, -3000, 4000, 3000)],
  [
    'the sea',
    way(
      [
        [1020, -3000],
        [1020, 3000],
      ],
      { natural: 'coastline' },
    ),
  ],
])('a district that reaches far into %s keeps its people', async (_, ways) => {
  expect(
    await addPeople(await townWith([500, 500], ways), `${outline(600, 0, 3500, 1000)},6000`),
  ).toBe(6100);
});

test.each([
  ['open land', [1200, 500], undefined],
  ['a pond', [1200, 500], water(1050, 470, 1120, 530)],
  [
    'a brook beside the street',
    [1080, 500],
    way(
      [
        [1020, -2000],
        [1020, 3000],
      ],
      { waterway: 'stream' },
    ),
  ],
  [
    'a scrap of road with no ferry',
    [1200, 500],
    way(
      [
        [1205, 480],
        [1205, 520],
      ],
      { highway: 'residential' },
    ),
  ],
  ['a harbour in which it floats', [1100, 500], water(1050, -2000, 1500, 3000)],
])('a place and its people join the town across %s', async (_, at, ways) => {
  const built = await townWith(at, ways);
  expect(built.city.places).toHaveLength(1);
  expect(await addPeople(built, `POINT (${inTown(...at)}),7`)).toBe(107);
});
