import { beforeEach, expect, test, vi } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../../test/support/roads';
import { Planner } from '../../../engine/plan/planner';
import { createServer } from '../../../engine/transport/server';
import { ask, solve } from './bridge';
import { MOST_PLANS } from './KeptPlans';

const { solved, workers } = vi.hoisted(() => ({ solved: [], workers: [] }));

// The worker's side runs here, and a set pauses after every step.
vi.mock('comlink', async (original) => ({ ...(await original()), wrap: ({ api }) => api }));
vi.mock('../../../engine/transport/requests', async (original) => ({
  ...(await original()),
  IMPROVING_MS: 0,
}));
vi.stubGlobal('navigator', {});
vi.stubGlobal(
  'Worker',
  class {
    constructor() {
      const server = createServer();
      const counted = (plan, ...rest) => (solved.push(plan), server.solve(plan, ...rest));
      this.api = { ...server, solve: counted };
      workers.push(this);
    }
    addEventListener() {}
    terminate() {}
  },
);

const city = cityOf(gridRoads(6), { mall: { x: 100, y: 100 }, school: { x: 400, y: 300 } });
const point = { x: 400, y: 100 };
const scoreAt = async (scenario) => (await ask({ city, scenario }, 'assess', point)).score;

beforeEach(() => void solved.splice(0));

test('questions about two scenarios in turn solve each of them once', async () => {
  const pair = [scenarioOf({ mall: 1 }), scenarioOf({ school: 1 })];
  expect(await Promise.all([...pair, ...pair].map(scoreAt))).toEqual([300, 200, 300, 200]);
  expect(solved).toHaveLength(2);
});

test('the worker drops the plan that was used least recently, and makes it again when asked', async () => {
  const [first, second, ...others] = Array.from({ length: MOST_PLANS + 1 }, (_, at) =>
    scenarioOf({ mall: at + 1 }),
  );
  for (const scenario of [first, second, first, ...others]) await scoreAt(scenario);
  expect(() => workers.at(-1).api.tint(solved[1])).toThrow('There is no plan');
  expect([await scoreAt(first), solved.length]).toEqual([300, MOST_PLANS + 1]);
  expect([await scoreAt(second), solved.length]).toEqual([600, MOST_PLANS + 2]);
});

test('more sets than the worker keeps improve side by side, and none starts again', async () => {
  const scenarios = Array.from({ length: MOST_PLANS + 2 }, (_, at) =>
    scenarioOf({}, { goal: 'market', residents: 1, reach: 250, half: 90 + at, stores: 3 }),
  );
  const turns = [];
  const solutions = await Promise.all(
    scenarios.map((scenario, at) =>
      solve({ city, scenario }, () => {
        turns.push(at);
        expect(solved.length).toBeLessThanOrEqual(scenarios.length);
      }),
    ),
  );
  expect(turns.indexOf(scenarios.length - 1)).toBeLessThan(turns.lastIndexOf(0));
  expect(solutions.map(({ score }) => score)).toEqual(
    scenarios.map((scenario) => new Planner(city).solve(scenario).solution.score),
  );
});
