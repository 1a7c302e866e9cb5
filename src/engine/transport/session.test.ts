import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { InputError } from '../errors';
import { indexCity } from '../lookups/indexed-city';
import { Resolver } from '../tags/resolve';
import { PlanSession } from './session';

const city = cityOf(gridRoads(5), { mall: { x: 100, y: 100 }, school: { x: 400, y: 300 } });

const resolver = new Resolver(city, indexCity(city).placeIndex());
const tagging = (influences) => resolver.resolve(scenarioOf(influences));
const first = tagging({ mall: 1 });

test('answers only about the scenario that it solved last', () => {
  const session = new PlanSession(city);
  expect(session.ask(1, 'allowedLines', [])).toBeNull();
  session.solve(1, first);
  expect(session.ask(1, 'allowedLines', [])).toEqual({ answer: null });
  session.solve(2, tagging({ school: 1 }));
  expect(session.ask(1, 'allowedLines', [])).toBeNull();
  expect(session.ask(2, 'assess', [{ x: 400, y: 100 }])?.answer).toMatchObject({
    distances: [200],
  });
});

test('asks for a scenario again after a search that failed', () => {
  const session = new PlanSession(city);
  session.solve(1, first);
  expect(() => session.solve(2, { goal: 'cover' })).toThrow(InputError);
  expect(session.ask(1, 'shading', [])).toBeNull();
  expect(session.ask(2, 'shading', [])).toBeNull();
});
