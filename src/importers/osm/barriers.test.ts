import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collection, lineFeature, read, toXml } from '../../../test/support/road-files';
import {
  cityFrom,
  lonLat,
  mapOf,
  OSM_FORMATS,
  shop,
  tripBetween,
} from '../../../test/support/trips';
import { addPlaces, buildCity } from '../../engine/city/build';
import { describeBarrier } from './barrier-tags';

const STREET = { highway: 'residential' };
const LOCKED = { barrier: 'gate', locked: 'yes' };
const BOLLARD = { barrier: 'bollard' };
/** From A to B it is 400 m by a short cut through "200,0", and 1,000 m by this way round. */
const AROUND = [STREET, '0,0 100,0 100,300 300,300 300,0 400,0'];
const ENDS = { '0,-5': shop('A'), '400,-5': shop('B') };
const CUT = '100,0 200,0 300,0';

/** The metres that the trip would be at the speed of a walk, and of a drive on a street. */
function metres(city, from = 'A', to = 'B') {
  const [walk, drive] = ['walk', 'drive'].map((travel) => tripBetween(city, travel, from, to));
  return [Math.round(walk * 80), Math.round((drive * 25_000) / 60)];
}
const townOf = (ways, points) => cityFrom(toXml(mapOf([AROUND, ...ways], { ...ENDS, ...points })));

test.each([
  [{ barrier: 'gate' }, ''],
  [{ barrier: 'lift_gate' }, ''],
  [{ barrier: 'toll_booth' }, ''],
  [{ barrier: 'kerb' }, ''],
  [{ barrier: 'cattle_grid' }, ''],
  [{ barrier: 'gate', locked: 'no', access: 'permissive' }, ''],
  [{ barrier: 'gate', 'access:conditional': 'no @ (22:00-06:00)' }, ''],
  [{ barrier: 'gate', opening_hours: '08:00-dusk' }, ''],
  [{ barrier: 'gate', opening_hours: 'ask the porter' }, ''],
  [{ barrier: 'bollard', motor_vehicle: 'yes' }, ''],
  [{ barrier: 'fence', access: 'yes' }, ''],
  [{ amenity: 'parking_entrance', access: 'private' }, ''],
  ...['bollard', 'block', 'jersey_barrier', 'chain', 'cycle_barrier', 'stile', 'bus_trap'].map(
    (barrier) => [{ barrier }, 'cars'],
  ),
  [{ barrier: 'bollard', bollard: 'rising', access: 'private' }, 'cars'],
  [{ barrier: 'bollard', access: 'yes' }, 'cars'],
  [{ barrier: 'Jersey barrier.' }, 'cars'],
  [{ barrier: 'yes' }, 'cars'],
  [{ barrier: 'lift_gate', access: 'private', locked: 'yes' }, 'cars'],
  [{ barrier: 'gate', access: 'destination' }, 'cars'],
  [{ barrier: 'gate', motor_vehicle: 'no' }, 'cars'],
  [{ ...LOCKED, foot: 'yes' }, 'cars'],
  [{ barrier: 'gate', foot: 'no' }, 'walkers'],
  [{ barrier: 'gate', access: 'private', motorcar: 'yes' }, 'walkers'],
  ...[
    LOCKED,
    { ...LOCKED, access: 'yes' },
    { barrier: 'gate', access: 'private' },
    { barrier: 'sliding_gate', access: 'no' },
    { barrier: 'gate', 'locked:conditional': 'yes @ (Mo-Sa 08:00-20:00)' },
    { barrier: 'gate', opening_hours: 'Su 09:00-17:00' },
    { barrier: 'wall' },
    { barrier: 'Fence' },
    { entrance: 'yes', access: 'private' },
  ].map((tags) => [tags, 'walkers cars']),
])('a node with %j stops: %s', (tags, stopped) => {
  const { stopsWalkers, stopsCars } = describeBarrier(tags) ?? {};
  expect([stopsWalkers && 'walkers', stopsCars && 'cars'].filter(Boolean).join(' ')).toBe(stopped);
});

describe.each(OSM_FORMATS)('in %s', (_, write) => {
  test.each([
    [{ barrier: 'gate' }, [400, 400]],
    [BOLLARD, [400, 1000]],
    [LOCKED, [1000, 1000]],
  ])('a short cut through %j is taken by those who may', async (tags, expected) => {
    const city = await cityFrom(write(mapOf([AROUND, [STREET, CUT]], { ...ENDS, '200,0': tags })));
    expect(metres(city)).toEqual(expected);
    expect(tripBetween(city, 'distance', 'A', 'B')).toBeCloseTo(400, 1);
  });
});

test('a door beside a gate is reached from its own side', async () => {
  const doors = { '195,-5': shop('West'), '205,-5': shop('East') };
  const city = await townOf([[STREET, CUT]], { '200,0': LOCKED, ...doors });
  expect([metres(city, 'A', 'West'), metres(city, 'A', 'East')]).toEqual([
    [195, 195],
    [995, 995],
  ]);
});

test.each([
  [{ highway: 'footway' }, [CUT]],
  [{ highway: 'footway', footway: 'sidewalk' }, [CUT]],
  [STREET, ['100,0 200,0', '200,0 300,0']],
  [STREET, [CUT, '200,0 200,-50']],
])('a locked gate closes %j drawn as %j', async (tags, paths) => {
  const ways = paths.map((path) => [tags, path]);
  expect(metres(await townOf(ways, {}))[0]).toBe(400);
  expect(metres(await townOf(ways, { '200,0': LOCKED }))).toEqual([1000, 1000]);
});

test('a gate closes the way from a street to a pavement', async () => {
  const pavement = [{ highway: 'footway', footway: 'sidewalk' }, '200,0 300,0'];
  const city = await townOf([[STREET, '100,0 200,0'], pavement], { '200,0': LOCKED });
  expect(metres(city)[0]).toBe(1000);
});

test('a gate where a drive leaves a street closes the drive, and a bollard by a path closes the street', async () => {
  const side = '200,0 200,100 100,300';
  const points = { '105,305': shop('C') };
  const gated = await townOf(
    [
      [STREET, CUT],
      [{ highway: 'service', maxspeed: '25' }, '200,0 300,300'],
    ],
    { '200,0': LOCKED, '305,305': shop('C') },
  );
  expect([metres(gated), metres(gated, 'A', 'C')]).toEqual([
    [400, 400],
    [600, 600],
  ]);
  const filtered = await townOf(
    [
      [STREET, CUT],
      [{ highway: 'path' }, side],
    ],
    { '200,0': BOLLARD, ...points },
  );
  expect(metres(filtered)).toEqual([400, 1000]);
});

test.each([
  ['a gate', LOCKED, 5, [155, 155]],
  ['a gate', LOCKED, 2000, [2150, 2150]],
  ['a bollard, on foot from there', BOLLARD, 48, [198, 150 + 250]],
  ['a bollard, by a road that is too long to have no other way in', BOLLARD, 2000, [2150, 2150]],
])('a place is reached behind %s', async (_, tags, depth, expected) => {
  const city = await townOf([[STREET, `100,0 100,-50 100,${-50 - depth}`]], {
    '100,-50': tags,
    [`103,${-50 - depth}`]: shop('C'),
  });
  expect(metres(city, 'A', 'C')).toEqual(expected);
});

test('drives and walks are those of the same streets with a gap at each gate', async () => {
  const corner = (at) => [100 * (at % 3), 100 * Math.floor(at / 3)];
  const links = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((at) => [
    ...(at % 3 < 2 ? [[corner(at), corner(at + 1)]] : []),
    ...(at < 6 ? [[corner(at), corner(at + 3)]] : []),
  ]);
  // A comb of streets stays open, so that no gate is the only way in.
  const gateable = links.filter(([a, b]) => a[0] === b[0] && a[0] > 0);
  const door = fc.tuple(
    fc.constantFrom(0, 100, 200),
    fc.constantFrom(10, 30, 45, 90, 120, 145, 190),
  );
  const check = async (gated, order, [ax, ay], [bx, by]) => {
    const doors = { [`${ax + 1},${ay}`]: shop('A'), [`${bx - 1},${by}`]: shop('B') };
    const gateOf = ([[x, y]]) => `${x},${y + 40}`;
    const drawn = (paths) =>
      order.flatMap((link) =>
        (gated.includes(link) ? paths(link) : [link.join(' ')]).map((path) => [STREET, path]),
      );
    const gates = Object.fromEntries(gated.map((link) => [gateOf(link), LOCKED]));
    const [withGates, withGaps] = await Promise.all(
      [
        mapOf(
          drawn((link) => [`${link[0]} ${gateOf(link)} ${link[1]}`]),
          { ...doors, ...gates },
        ),
        mapOf(
          drawn((link) => [`${link[0]} ${gateOf(link)}`, `${gateOf(link)}.0 ${link[1]}`]),
          doors,
        ),
      ].map((map) => cityFrom(toXml(map))),
    );
    expect(metres(withGates)).toEqual(metres(withGaps));
  };
  const order = fc.shuffledSubarray(links, { minLength: links.length });
  await fc.assert(fc.asyncProperty(fc.subarray(gateable), order, door, door, check), {
    seed: 27,
    numRuns: 60,
  });
});

describe('among lines', () => {
  const ends = ['0,0', '400,0'].map((at, end) => {
    const [x, y] = lonLat(at);
    return { id: `p${end}`, name: 'AB'[end], category: '', at: { x, y } };
  });
  const meta = { id: '', name: '', credits: [], examples: [] };
  const tripIn = ({ roads }) => metres(addPlaces(buildCity({ meta, roads }).city, ends).city);
  const featuresOf = (properties, position = lonLat) => [
    { type: 'Feature', properties, geometry: { type: 'Point', coordinates: position('200,0') } },
    ...[AROUND[1], CUT].map((path) => lineFeature(path.split(' ').map(position), STREET)),
  ];

  test.each([
    [{ barrier: 'gate', access: null }, [400, 400]],
    [BOLLARD, [400, 1000]],
    [{ barrier: 'gate', other_tags: '"locked"=>"yes"' }, [1000, 1000]],
  ])('a point with %j is a barrier', async (properties, expected) => {
    expect(tripIn(await read(collection(featuresOf(properties))))).toEqual(expected);
  });

  test('a barrier is projected with its lines', async () => {
    const mercator = (at) => lonLat(at).map((degrees) => degrees * 111_319.4908);
    const file = collection(featuresOf(BOLLARD, mercator));
    expect(tripIn(await read(file, undefined, { crs: 'EPSG:3857' }))).toEqual([400, 1000]);
  });

  test('a table of nodes may have barriers', async () => {
    const points = [...AROUND[1].split(' '), '200,0'];
    const nodes = points.map((at, id) => `${id},${lonLat(at)},${id === 6 ? 'bollard' : ''}`);
    const edges = ['0,1,100', '1,2,300', '2,3,200', '3,4,300', '4,5,100', '1,6,100', '6,4,100'];
    const data = await read(
      ['u,v,length,highway', ...edges.map((edge) => `${edge},residential`)].join('\n'),
      ['osmid,x,y,barrier', ...nodes].join('\n'),
    );
    expect(tripIn(data)).toEqual([400, 1000]);
  });
});
