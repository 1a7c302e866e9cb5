import { expect, test } from 'vitest';
import { collection, lineFeature, read } from '../../../test/support/road-files';

const TOWNS = {
  Detroit: [-83.05, 42.34],
  Windsor: [-83.03, 42.31],
  Leeds: [-1.55, 53.8],
  Dublin: [-6.26, 53.35],
};

function layerIn(town, properties) {
  const [x, y] = TOWNS[town];
  return collection([
    lineFeature(
      [
        [x, y],
        [x + 0.001, y],
      ],
      properties,
    ),
  ]);
}

test.each([
  ['Detroit', { SPEED_LIMIT: 25 }, 40.2, 'mph'],
  ['Detroit', { POSTED_SPD: '35' }, 56.3, 'mph'],
  ['Leeds', { MaxSpeed: 30 }, 48.3, 'mph'],
  ['Windsor', { SPEED_LIMIT: 50 }, 50, 'kmh'],
  ['Dublin', { MaxSpeed: 30 }, 30, undefined],
  ['Detroit', { SPEED: 56 }, 56, 'kmh'],
  ['Detroit', { speed_kph: 40 }, 40, undefined],
  ['Leeds', { highway: 'primary', maxspeed: 30 }, 30, undefined],
  ['Leeds', { fclass: 'primary', maxspeed: 80 }, 80, undefined],
])('in %s, %j is %s km/h', async (town, properties, speed, unit) => {
  const { roads, notices } = await read(layerIn(town, properties));
  expect([roads.ways[0].speed, notices[0]?.unit]).toEqual([speed, unit]);
});

test('the user has the last word', async () => {
  const columns = { SPEED: 'kmh' };
  const { roads, notices } = await read(layerIn('Leeds', { SPEED: 30 }), undefined, { columns });
  expect([roads.ways[0].speed, notices]).toEqual([30, []]);
});

test('an edge table is read in the same way', async () => {
  const nodes = 'id,x,y\n1,-1.55,53.8\n2,-1.551,53.8\n';
  expect((await read('u,v,speed_limit\n1,2,20\n', nodes)).roads.ways[0].speed).toBe(32.2);
});
