import { expect, test } from 'vitest';
import { collection, gridNode, lineFeature, read, toXml } from '../../../test/support/road-files';
import { sayImport } from '../../words/importing/say';
import { COMMAND_FORMATTER } from '../../words/formatters';
import { parseSpeed } from '../osm/speeds';

const lines = (...properties) =>
  collection(
    properties.map((own, at) =>
      lineFeature(
        [
          [10 + at / 1000, 50],
          [10 + (at + 1) / 1000, 50],
        ],
        own,
      ),
    ),
  );
const waysOf = ({ roads: { way, ways } }) => Array.from(way, (index) => ways[index]);
const speedsOf = (data) => waysOf(data).map(({ speed }) => speed);

test.each([
  ['50', 50],
  ['50 km/h', 50],
  ['7,5', 7.5],
  ['30 mph', 48.3],
  ['30MPH', 48.3],
  ['25;35 mph', 40.2],
  ['60|40', 40],
  ['ES:urban', 50],
  ['DE:zone:30', 30],
  ['GB:zone20', 32.2],
  ['walk', 7],
  ['none', 130],
  ...['0', '0.01', '-20', '5000', 'Infinity', 'signals', 'fast', '50;', 'constructor'].map(
    (text) => [text, undefined],
  ),
])('the limit "%s" is %s km/h', (text, speed) => expect(parseSpeed(text)).toBe(speed));

test('a limit that cannot be read is counted for each road, and none is kept', async () => {
  const limits = [
    { maxspeed: 'fast' },
    { maxspeed: '0' },
    { maxspeed: 'fast' },
    { 'maxspeed:forward': '30', 'maxspeed:backward': '50' },
    {},
  ];
  const nodes = [0, 1, 2, 3, 4, 5].map((east) => gridNode(east + 1, east, 0));
  const ways = limits.map((tags, at) => ({
    id: at + 1,
    nodes: [at + 1, at + 2],
    tags: { highway: 'primary', ...tags },
  }));
  const data = await read(toXml({ nodes, ways }));
  expect(speedsOf(data)).toEqual([undefined, undefined, undefined, 40, undefined]);
  expect(data.notices.map((notice) => sayImport(notice, COMMAND_FORMATTER))).toEqual([
    'In roads, the speed limit of 3 roads cannot be read: "fast", "0". Each gets the usual speed for its kind.',
  ]);
  const box = [10.0015, 49, 11, 51];
  for (const file of [
    toXml({ nodes, ways }),
    lines({ maxspeed: 'fast' }, {}, { maxspeed: 'slow' }),
  ]) {
    const { notices } = await read(file, undefined, { box });
    expect(notices).toMatchObject([{ code: 'speeds-unread', count: 1 }]);
  }
});

test.each([
  [{ maxspeed: 60 }, 60],
  [{ MaxSpeed: "['30 mph', '40 mph']" }, 48.3],
  [{ speed_kph: 45.5 }, 45.5],
  [{ SPEED_MPH: 25 }, 40.2],
  [{ other_tags: '"lanes"=>"2","maxspeed"=>"70"' }, 70],
])('a line with %j has that speed', async (properties, speed) => {
  const data = await read(lines({ name: 'High Street', ...properties }));
  expect([speedsOf(data), data.notices]).toEqual([[speed], []]);
});

test('speeds with no unit are km/h with a notice, until the user says that they are miles', async () => {
  const file = lines({ SPEED_LIM: 25 });
  // GeoJSON often leaves out a property that has no value.
  const { notices } = await read(lines({ SPEED_LIM: 25 }, {}));
  expect(notices).toMatchObject([{ code: 'speed-unit-assumed' }]);
  const guessed = await read(file);
  expect([speedsOf(guessed), guessed.notices]).toEqual([
    [25],
    [{ code: 'speed-unit-assumed', file: 'roads', column: 'SPEED_LIM', unit: 'kmh' }],
  ]);
  const told = await read(file, undefined, { columns: { SPEED_LIM: 'mph' } });
  expect([speedsOf(told), told.notices]).toEqual([[40.2], []]);
});

test('other sources’ words for kinds are known', async () => {
  const data = await read(
    lines(...['Freeway', 'Minor Arterial', 'LOCAL', 'Trail'].map((road_class) => ({ road_class }))),
  );
  expect(waysOf(data).map(({ kind }) => kind)).toEqual([
    'motorway',
    'secondary',
    'residential',
    'path',
  ]);
});

test('an edge table gives its speeds and its pavements', async () => {
  const data = await read(
    'u,v,highway,footway,maxspeed\n1,2,primary,,40\n2,3,primary,,n/k\n1,3,footway,sidewalk,\n3,1,footway,sidewalk,\n',
    'id,x,y\n1,10,50\n2,10.001,50\n3,10.001,50.001\n',
  );
  expect(speedsOf(data)).toEqual([40, undefined]);
  expect(data.roads.footways.from).toHaveLength(1);
  expect(data.notices).toMatchObject([{ code: 'speeds-unread', count: 1 }]);
});

test('pavements last through a box and through joining, and never hide a street that they lie on', async () => {
  const pavement = { highway: 'footway', footway: 'sidewalk' };
  const file = collection([
    lineFeature(
      [
        [10, 50],
        [10.002, 50],
        [10.5, 50],
      ],
      pavement,
    ),
    lineFeature(
      [
        [10, 50],
        [10.002, 50],
      ],
      { highway: 'primary' },
    ),
    lineFeature(
      [
        [10.001, 49.999],
        [10.001, 50.001],
      ],
      { highway: 'primary' },
    ),
  ]);
  const { roads } = await read(file, undefined, {
    joinCrossings: true,
    box: [9.9, 49.9, 10.1, 50.1],
  });
  expect(roads.from).toHaveLength(4);
  expect([...roads.footways.from, ...roads.footways.to].map((node) => roads.x[node])).toEqual([
    10, 10.002,
  ]);
});

test('Overture’s limits and restrictions hold for their stretch and their travellers', async () => {
  const mph = (value, more) => ({ max_speed: { value, unit: 'mph' }, ...more });
  const data = await read(
    lines({
      subtype: 'road',
      class: 'trunk',
      connectors: [],
      speed_limits: [
        mph(10, { when: { mode: ['hgv'] } }),
        mph(15, { when: { during: 'Mo 08:00-09:00' } }),
        mph(30, { between: [0, 0.5] }),
      ],
      access_restrictions: [
        { access_type: 'denied', when: { heading: 'backward', mode: ['car'] } },
        { access_type: 'denied', when: { mode: ['foot'] }, between: [0.5, 1] },
      ],
    }),
  );
  expect(waysOf(data)).toEqual([
    { name: null, kind: 'trunk', speed: 48.3 },
    { name: null, kind: 'trunk', onFoot: 'barred' },
  ]);
});
