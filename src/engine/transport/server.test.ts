import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { InputError } from '../errors';
import { indexCity } from '../lookups/indexed-city';
import { Resolver } from '../tags/resolve';
import { createServer } from './server';

const city = cityOf(gridRoads(5), { mall: { x: 100, y: 100 }, school: { x: 400, y: 300 } });

const resolver = new Resolver(city, indexCity(city).placeIndex());
const tagging = (influences) => resolver.resolve(scenarioOf(influences));

function serverWithMall() {
  const server = createServer();
  server.open(city);
  server.solve(1, tagging({ mall: 1 }), []);
  return server;
}
const point = { x: 400, y: 100 };

test('answers about each plan until that is released', () => {
  const server = serverWithMall();
  server.solve(2, tagging({ school: 1 }), []);
  expect([1, 2].map((plan) => server.assess(plan, point).distances)).toEqual([[300], [200]]);
  server.solve(3, { top: 2 }, [1]);
  expect([2, 3].map((plan) => server.assess(plan, point).distances)).toEqual([[200], [200]]);
  expect(() => server.assess(1, point)).toThrow('There is no plan 1.');
});

test('a search that fails leaves the other plans whole, and its changes count for the next', () => {
  const server = serverWithMall();
  expect(() => server.solve(2, { goal: 'cover' }, [])).toThrow(InputError);
  expect(server.assess(1, point).score).toBe(300);
  expect(server.solve(3, { reach: 50 }, [])).toMatchObject({ goal: 'cover', score: -1 });
});
