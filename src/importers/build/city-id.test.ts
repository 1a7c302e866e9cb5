import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, toXml } from '../../../test/support/road-files';
import { mapOf } from '../../../test/support/trips';
import { indexRoads } from '../../engine/city/index-roads';
import { cityId } from './city-id';

const PATHS = [
  '0,0 100,0 200,0 300,0',
  '100,0 100,90 200,90 200,0',
  '200,90 250,99',
  '0,200 90,200 90,290 0,200',
];
const POINTS = [...new Set(PATHS.join(' ').split(' '))];

async function idOf(paths, gates) {
  const ways = paths.map((path) => [{ highway: 'residential' }, path]);
  const points = Object.fromEntries(gates.map((at) => [at, { barrier: 'gate', locked: 'yes' }]));
  const { roads, barrierWays } = await read(toXml(mapOf(ways, points)));
  return cityId(indexRoads(roads).network, barrierWays);
}

test('gates do not change a city’s id, wherever they stand', async () => {
  const orders = fc.shuffledSubarray(PATHS, { minLength: PATHS.length });
  const check = async (paths, gates) => {
    expect(await idOf(paths, gates)).toBe(await idOf(paths, []));
  };
  await fc.assert(fc.asyncProperty(orders, fc.subarray(POINTS), check), { seed: 27, numRuns: 50 });
});
