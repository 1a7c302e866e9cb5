import { describe, expect, test } from 'vitest';
import { collection, lineFeature, read } from '../../../test/support/road-files';
import { accessByCar, accessOnFoot, isShopfront, speedOn } from '../../engine/network/access';
import { SpeedReader } from './speeds';
import { describeWay } from './way-tags';

const STREET = { highway: 'secondary' };
const LINE = [
  [10, 50],
  [10.001, 50],
];

async function wayOfLine(properties) {
  const { roads } = await read(collection([lineFeature(LINE, properties)]));
  return roads.ways[roads.way[0]];
}

/** The way that tags make, which must be the same in an extract, in columns and in GDAL's `other_tags`. */
async function wayOf(more) {
  const { highway, ...rest } = { ...STREET, ...more };
  const way = describeWay({ highway, ...rest }, new SpeedReader());
  const pairs = Object.entries(rest).map(([key, value]) => `"${key}"=>"${value}"`);
  expect(await wayOfLine({ highway, ...rest })).toEqual(way);
  expect(await wayOfLine({ highway, other_tags: pairs.join() })).toEqual(way);
  return way;
}
const accessOf = (way) => `${accessOnFoot(way)} ${accessByCar(way)}`;

describe('a condition', () => {
  const forCars = async (value, base) =>
    accessByCar(
      await wayOf({ ...(base && { motor_vehicle: base }), 'motor_vehicle:conditional': value }),
    );

  test.each([
    'no @ (Mo-Su 06:00-22:00)',
    'no@(10:00-18:00)',
    'no @ 9:30 - 19:00',
    'No @ (Mon–Sat 10.00–16.00)',
    'no @ (10am-6pm)',
    'no @ (Mo-Sa)',
    'no @ 24/7',
    'no @ (sunrise-sunset)',
    'no @ (11:00-06:00)',
    'no @ (Mo-Fr 07:00-19:00; Sa 07:00-14:00; PH off)',
    'no @ (Mo,Tu,We 10:00-18:00, Th-Sa 09:00-20:00)',
    'no @ (08:00-13:00,14:00-20:00)',
    'no @ (08:00-13:00; 14:00-20:00)',
    'no @ Mo-We 08:00-20:00; Th-Sa 08:00-22:00',
    'no @ (Mo-We 10:00-18:00); no @ (Th-Sa 10:00-18:00)',
    'no @ (Jan-Dec Mo-Sa 10:00-18:00)',
    'no @ (Mo-Sa AND 10:00-18:00)',
    'delivery @ (06:00-11:00); no @ (11:00-22:00)',
  ])('"%s" closes a road', async (value) => expect(await forCars(value)).toBe('barred'));

  test.each([
    'no @ (22:00-06:00)',
    'no @ (sunset-sunrise)',
    'no @ Su',
    'no @ (Sa,Su,PH 07:00-20:00)',
    'no @ (Mo-Fr 07:30-09:00,15:00-16:00; SH off)',
    'no @ (Mo-Sa 10:00-18:00; Tu-Sa off)',
    'no @ (Mo-Su 10:00-18:00; Mo-Fr 22:00-24:00)',
    'no @ winter',
    'no @ (Oct 15-Apr 30)',
    'no @ (Nov-Mar 08:00-20:00)',
    'no @ (Dec 24-26)',
    'no @ (2019 Jan 1-2019 Dec 31)',
    'no @ (weight>7.5)',
    'no @ (06:00-22:00 AND weight>3.5)',
    'no @ snow',
    'no @ "market days"',
    'no @ ()',
    'no',
    '@',
    'no @ (06:00-22:00); yes @ (Mo-Sa)',
  ])('"%s" changes nothing', async (value) => expect(await forCars(value)).toBe('open'));

  test.each([
    ['yes @ (19:00-10:00)', 'barred'],
    ['delivery @ (06:00-11:00)', 'barred'],
    ['yes @ (Su, Mo-Sa 20:00-06:00)', 'barred'],
    ['yes @ delivery', 'barred'],
    ['yes @ (07:00-20:00)', 'open'],
    ['yes @ (May-Oct)', 'open'],
    ['yes @ (weight<3.5)', 'open'],
    ['destination @ (Mo-Sa 08:00-20:00)', 'private'],
    ['yes @ destination', 'private'],
  ])('"%s" makes a closed road %s', async (value, level) =>
    expect(await forCars(value, 'no')).toBe(level),
  );

  test('leaves a street that is for walkers by day a shopfront', async () => {
    const way = await wayOf({ 'access:conditional': 'no @ (10:00-19:00)', foot: 'yes' });
    expect([accessOf(way), isShopfront(way)]).toEqual(['open barred', true]);
  });
});

const BY_DAY = 'no @ (08:00-20:00)';

test.each([
  [{ 'vehicle:conditional': BY_DAY }, 'open barred'],
  [{ 'motorcar:conditional': BY_DAY, motor_vehicle: 'yes' }, 'open barred'],
  [{ 'vehicle:conditional': BY_DAY, motorcar: 'yes' }, 'open open'],
  [{ 'access:conditional': BY_DAY }, 'private barred'],
  [{ 'foot:conditional': BY_DAY }, 'private open'],
  [{ 'hgv:conditional': BY_DAY, 'motor_vehicle:forward:conditional': BY_DAY }, 'open open'],
  [{ access: 'no', 'access:conditional': 'yes @ (06:00-22:00)' }, 'open open'],
  [{ motor_vehicle: 'taxi' }, 'open barred'],
  [{ access: 'restricted' }, 'private barred'],
  [{ motor_vehicle: 'agricultural;forestry' }, 'open barred'],
  [{ vehicle: 'bus; delivery' }, 'open private'],
  [{ access: 'delivery;destination' }, 'open private'],
  [{ motorcar: 'psv;yes' }, 'open open'],
  [{ highway: 'service', service: 'emergency_access' }, 'open barred'],
  [{ foot: 'no', sidewalk: 'separate' }, 'private open'],
  [
    { foot: 'no', 'sidewalk:left': 'no', 'sidewalk:right': 'separate', bridge: 'yes' },
    'private open',
  ],
  [{ motorroad: 'yes', 'sidewalk:both': 'separate' }, 'barred open'],
  [{ motorroad: 'yes', sidewalk: 'right' }, 'open open'],
  [{ highway: 'trunk', foot: 'use_sidepath', sidewalk: 'separate' }, 'open open'],
  [{ highway: 'primary', foot: 'use_sidepath', sidewalk: 'separate', bridge: 'yes' }, 'open open'],
])('%j is on foot and by car: %s', async (tags, levels) =>
  expect(accessOf(await wayOf(tags))).toBe(levels),
);

test('a way that OSMnx merged from an open and a private one is private', async () => {
  for (const access of ["['yes', 'private']", ['yes', 'private']])
    expect(accessOf(await wayOfLine({ ...STREET, access }))).toBe('private private');
});

test.each([
  [{ 'zone:maxspeed': 'ES:20' }, 20],
  [{ 'zone:maxspeed': '30' }, 30],
  [{ 'zone:maxspeed': 'GB:20' }, 32.2],
  [{ 'maxspeed:type': 'DE:zone30' }, 30],
  [{ 'maxspeed:type': 'GB:nsl_single' }, 97],
  [{ 'maxspeed:type': 'GB:nsl_restricted' }, 48.3],
  [{ 'source:maxspeed': 'DE:zone:20' }, 20],
  [{ 'source:maxspeed': 'sign;FR:zone30' }, 30],
  [{ 'source:maxspeed': 'RU:urban' }, 60],
  [{ 'zone:traffic': 'DE:rural' }, 100],
  [{ 'zone:traffic': 'BE-BRU:urban' }, 30],
  [{ 'zone:traffic': 'DE:urban', 'zone:maxspeed': 'DE:30' }, 30],
  [{ 'zone:maxspeed': 'DE:30', maxspeed: '20' }, 20],
  [{ 'maxspeed:type': 'IT:urban', maxspeed: 'implicit' }, 50],
  [{ 'maxspeed:type': 'GB-WLS:nsl_restricted' }, 32.2],
  [{ 'maxspeed:type': 'GB-SCT:motorway' }, 113],
  [{ maxspeed: 'RU:living_street' }, 20],
  [{ maxspeed: 'DE:living_street' }, 7],
  [{ maxspeed: 'PL:expressway' }, 120],
  [{ highway: 'living_street', 'maxspeed:type': 'RU:living_street' }, 20],
  [{ living_street: 'yes' }, 10],
  [{ cyclestreet: 'yes' }, 30],
  [{ 'source:maxspeed': 'sign' }, 45],
  [{ 'source:maxspeed': 'survey 2016' }, 45],
  [{ 'zone:maxspeed': 'none' }, 45],
  [{ highway: 'living_street', 'zone:traffic': 'DE:urban' }, 10],
  [{ highway: 'service', 'zone:traffic': 'DE:rural' }, 12],
  [{ maxspeed: '130', 'maxspeed:conditional': '100 @ (06:00-19:00)' }, 100],
  [{ 'maxspeed:conditional': '20 mph @ (Mo-Fr 07:00-19:00)' }, 32.2],
  [{ maxspeed: '50', 'maxspeed:conditional': '30 @ (22:00-06:00); 40 @ wet' }, 50],
])('%j is driven at %s km/h', async (tags, kmh) => expect(speedOn(await wayOf(tags))).toBe(kmh));

describe('in Overture', () => {
  const segment = (more) =>
    wayOfLine({ subtype: 'road', class: 'secondary', connectors: [], ...more });
  const [allowed, denied] = ['allowed', 'denied'].map((type) => (when) => ({
    access_type: type,
    when,
  }));
  const cars = { mode: ['motor_vehicle'] };

  test.each([
    [[allowed({ using: ['at_destination'] })], { access: 'destination' }],
    [[allowed({ using: ['as_customer'], mode: null })], { access: 'customers' }],
    [[allowed({ recognized: ['as_permitted'], mode: [] })], { access: 'permit' }],
    [[allowed({ using: ['to_farm'], ...cars })], { motor_vehicle: 'agricultural' }],
    [[allowed({ recognized: ['as_private'], ...cars })], { motor_vehicle: 'private' }],
    [[allowed({ recognized: ['as_private'], mode: ['foot'] })], { foot: 'private' }],
    [[denied(), allowed({ mode: ['foot'] })], { access: 'no', foot: 'yes' }],
    [
      [denied(cars), allowed({ using: ['at_destination'], ...cars })],
      { motor_vehicle: 'destination' },
    ],
    [
      [allowed({ using: ['as_customer'] }), allowed({ using: ['to_farm'] })],
      { access: 'customers' },
    ],
    [[denied({ during: 'Mo-Sa 10:00-19:00', ...cars })], { motor_vehicle: 'no' }],
    [[denied(cars), allowed({ during: '19:00-10:00', ...cars })], { motor_vehicle: 'no' }],
    [[denied(cars), allowed({ during: 'Mo-Fr 06:00-22:00; Sa 08:00-20:00', ...cars })], {}],
    [[denied({ during: 'Su' }), denied({ heading: 'backward' })], {}],
    [[allowed({ using: ['at_destination'], mode: ['hgv'] })], {}],
    [[denied({ vehicle: [{ dimension: 'weight', comparison: 'greater_than', value: 5 }] })], {}],
    [[denied({ using: ['to_deliver'] })], {}],
  ])('%j is the same as %j', async (rules, tags) => {
    expect(await segment({ access_restrictions: rules })).toEqual(await wayOf(tags));
  });

  test('a limit that holds all day is the limit', async () => {
    const limit = (value, during) => ({ max_speed: { value, unit: 'km/h' }, when: { during } });
    const limits = [limit(50), limit(30, '07:00-19:00'), limit(20, '22:00-06:00')];
    expect((await segment({ speed_limits: limits })).speed).toBe(30);
  });
});
