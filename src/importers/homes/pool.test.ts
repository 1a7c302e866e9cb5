import fc from 'fast-check';
import { expect, it } from 'vitest';
import { poolHomes } from './pool';

const row = (count, x, y = 0) =>
  Array.from({ length: count }, (_, index) => ({ x: x + index, y, weight: 1 }));

it('keeps everyone, in pools of five homes or more that stand at none of them, in any order', () => {
  const step = fc.integer({ min: 0, max: 40 }).map((half) => half / 2);
  const homes = fc.uniqueArray(fc.record({ x: step, y: step, weight: fc.nat(9) }), {
    minLength: 5,
    maxLength: 200,
    size: 'max',
    selector: ({ x, y }) => `${x} ${y}`,
  });
  const total = (all) => all.reduce((sum, { weight }) => sum + weight, 0);
  fc.assert(
    fc.property(homes, (rows) => {
      const pools = poolHomes(rows);
      expect(total(pools)).toBe(total(rows));
      expect(poolHomes(rows.toReversed())).toEqual(pools);
      for (const pool of pools) {
        expect(pool.homes).toBeGreaterThanOrEqual(5);
        const away = rows.map(({ x, y }) => Math.hypot(x - pool.x, y - pool.y));
        expect(Math.min(...away)).toBeGreaterThanOrEqual(0.5);
      }
    }),
  );
});

it('takes the many orders of one home for one home', () => {
  expect(poolHomes([...row(4, 0), ...row(4, 0), ...row(4, 0.01)])).toEqual([]);
});

it('keeps two villages apart', () => {
  expect(poolHomes([...row(5, 0), ...row(9, 100)]).map(({ homes }) => homes)).toEqual([5, 9]);
});

it('does not point towards a far home', () => {
  expect(poolHomes([...row(6, 0), ...row(1, 500)])).toEqual(
    poolHomes([...row(6, 0), ...row(1, 90)]),
  );
});

it('makes no more than a thousand pools', () => {
  const town = Array.from({ length: 100 }, (_, y) => row(200, 0, y)).flat();
  expect(poolHomes(town).length).toBeLessThanOrEqual(1000);
});
