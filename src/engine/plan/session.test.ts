import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { InputError } from '../errors';
import { changesBetween } from './changes';
import { PlanSession } from './session';

const city = cityOf(gridRoads(5), { mall: { x: 100, y: 100 }, school: { x: 400, y: 300 } });

const tagging = (influences, before = {}) =>
  changesBetween(scenarioOf(before), scenarioOf(influences));
const first = changesBetween({}, scenarioOf({ mall: 1 }));

test('answers only about the scenario that it solved last', () => {
  const session = new PlanSession(city);
  expect(session.ask(1, 'allowedLines', [])).toBeNull();
  session.solve(1, first);
  expect(session.ask(1, 'allowedLines', [])).toEqual({ answer: null });
  session.solve(2, tagging({ school: 1 }, { mall: 1 }));
  expect(session.ask(1, 'allowedLines', [])).toBeNull();
  expect(session.ask(2, 'assess', [{ x: 400, y: 100 }])?.answer).toMatchObject({
    distances: [200],
  });
});

test('asks for a scenario again after a search that failed', () => {
  const session = new PlanSession(city);
  session.solve(1, first);
  expect(() => session.solve(2, tagging({ nowhere: 1 }, { mall: 1 }))).toThrow(InputError);
  expect(session.ask(1, 'tint', [])).toBeNull();
  expect(session.ask(2, 'tint', [])).toBeNull();
});
