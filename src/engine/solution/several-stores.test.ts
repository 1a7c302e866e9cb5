import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HAMLETS } from '../../../test/support/peopled-town';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { GOAL_NAMES } from '../goals';
import { pointAt } from '../network/geometry';
import { Planner } from '../plan/planner';
import { Resolver } from '../tags/resolve';
import { isImproving } from './solution';

const COVER = { goal: 'cover', trade: 'Pharmacy', residents: 1, reach: 300 };
const solve = (more) => new Planner(HAMLETS).solve(scenarioOf({}, { ...COVER, ...more })).solution;
const codesOf = ({ notices }) => notices.map(({ code }) => code);

test('lists the stores by what they add, and says when more add nothing', () => {
  const solution = solve({ stores: 4 });
  expect(solution).toMatchObject({ score: -3700, together: { adds: [3000, 700], within: 0 } });
  expect(solution.notices).toEqual([{ code: 'fewer-stores-useful', found: 2, wanted: 4 }]);
});

test('says when the rules leave room for fewer', () => {
  const rules = { distances: [{ kind: 'within', category: 'Pharmacy', distance: 0 }] };
  expect(solve({ stores: 3, rules, trade: 'Bakery' }).notices).toContainEqual({
    code: 'fewer-stores-allowed',
    found: 1,
    wanted: 3,
  });
});

test('places the others around a pinned store, and says if that breaks a rule', () => {
  const pinned = [{ x: 1500, y: 200 }];
  const solution = solve({ stores: 2, pinned });
  expect(solution.together).toMatchObject({ pinned: [null, 0], shown: 0 });
  expect([solution.score, solution.sites[1].x]).toEqual([-3000, 1500]);
  expect(codesOf(solution)).toEqual([]);
  const rules = { distances: [{ kind: 'away', category: 'Pharmacy', distance: 1500 }] };
  expect(codesOf(solve({ stores: 2, pinned, rules }))).toEqual(['pinned-breaks-rules']);
});

test('a pinned store that adds nobody is not taken for the end of what can be added', () => {
  const solution = solve({ stores: 2, pinned: [{ x: 1000, y: 1000 }] });
  expect([solution.together.adds, solution.notices]).toEqual([[3000, 0], []]);
});

test('says when more stores are pinned than placed', () => {
  const pinned = [1500, 1600, 1700].map((x) => ({ x, y: 200 }));
  expect(solve({ stores: 2, pinned }).notices).toContainEqual({ code: 'pins-unused', count: 1 });
  expect(solve({ pinned }).notices).toEqual([{ code: 'pins-unused', count: 3 }]);
});

test('one store against two is no greedy choice', () => {
  const places = { a: { x: 0, y: 0 }, b: { x: 1000, y: 0 }, middle: { x: 500, y: 0 } };
  const planner = new Planner(cityOf(gridRoads(11), places));
  const tags = { a: 3, b: 3, middle: 1 };
  expect(planner.solve(scenarioOf(tags)).solution.sites[0].x).toBe(500);
  const { sites, score } = planner.solve(scenarioOf(tags, { stores: 2 })).solution;
  expect([score, ...sites.map(({ x }) => x).sort((a, b) => a - b)]).toEqual([
    expect.closeTo(500, 9),
    0,
    1000,
  ]);
});

const town = cityOf(gridRoads(8));
const resolved = (more) =>
  new Resolver(town, new Map()).resolve(
    scenarioOf({}, { residents: 1, population: 7777, reach: 250, half: 90, stores: 5, ...more }),
  );
const settle = (plan) => (isImproving(plan.solution) ? settle(plan.improve(0)) : plan);

test.each(GOAL_NAMES)(
  'under %s, sets that take turns end as each would alone, and no step is worse',
  (goal) => {
    const asked = [
      { goal },
      { goal, stores: 3, pinned: [{ x: 0, y: 0 }] },
      { goal: 'market', half: 50 },
    ];
    const planner = new Planner(town);
    const runs = asked.map((more) => [planner.start(resolved(more))]);
    while (runs.some((steps) => isImproving(steps.at(-1).solution))) {
      for (const steps of runs) steps.push(steps.at(-1).improve(0));
      if (runs[0].length % 8 === 0) planner.start(resolved({ goal, stores: 1 }));
    }
    expect(runs[0].filter(({ solution }) => isImproving(solution)).length).toBeGreaterThan(8);
    runs.forEach((plans, run) => {
      const { sites, score, bound } = new Planner(town)
        .start(resolved(asked[run]))
        .improve(Infinity).solution;
      const steps = plans.map(({ solution }) => solution);
      expect(steps.at(-1)).toMatchObject({ sites, score, bound });
      steps.slice(1).forEach((step, at) => {
        expect(step.score).toBeLessThanOrEqual(steps[at].score + 1e-6);
        expect(step.bound).toBeGreaterThanOrEqual(steps[at].bound - 1e-6);
      });
    });
  },
);

test('improving a plan leaves that plan as it was', () => {
  const first = new Planner(town).start(resolved({}));
  const [{ sites, score }, tint] = structuredClone([first.packed, first.tint()]);
  expect(first.improve(Infinity).solution.score).toBeLessThan(score);
  expect(first.solution).toMatchObject({ sites, score, together: { settled: false } });
  first.tint().gaps.forEach((gap, vertex) => expect(gap).toBeCloseTo(tint.gaps[vertex], 4));
});

test('a settled set is kept, and an edit of its inputs starts again', () => {
  const planner = new Planner(town);
  settle(planner.start(resolved({})));
  for (const edit of [
    { reach: 260 },
    { stores: 4 },
    { pinned: [{ x: 0, y: 0 }] },
    { goal: 'cover' },
  ])
    expect(planner.start(resolved(edit)).solution.together.settled).toBe(false);
  expect(planner.start(resolved({ name: 'Renamed' })).solution.together.settled).toBe(true);
});

test('premises beside the first store are judged in its place, not in that of the last', () => {
  const planner = new Planner(HAMLETS);
  const plan = planner.solve(scenarioOf({}, { ...COVER, stores: 2 }));
  const beside = [
    { x: 1800, y: 200 },
    { x: 1000, y: 1800 },
  ].map((point) => plan.assess(point));
  expect(beside).toMatchObject([
    { gap: 0, gain: 3000 },
    { gap: 0, gain: 700 },
  ]);
});

test.each(['score', 'cover', 'market'])(
  'under %s, a point scores as the set with it pinned',
  (goal) => {
    const asked = { ...COVER, goal, half: 200, reach: 900, stores: 2 };
    const planner = new Planner(HAMLETS);
    const plan = planner.solve(scenarioOf({}, asked));
    const { sites } = plan.solution;
    const tint = plan.tint().gaps;
    const { edgeLength } = HAMLETS.network;
    fc.assert(
      fc.property(fc.nat(edgeLength.length - 1), (edge) => {
        const point = pointAt(HAMLETS.network, { edge, offset: edgeLength[edge] >> 2 });
        const away = sites.map(({ x, y }) => Math.hypot(x - point.x, y - point.y));
        const replaced = away[0] < away[1] ? [0, 1] : [1];
        const scores = replaced.map(
          (at) => solve({ ...asked, pinned: [point, sites[1 - at]] }).score,
        );
        expect(plan.assess(point).score).toBeCloseTo(Math.min(...scores), 1);
      }),
      { numRuns: 6 },
    );
    expect(plan.tint().gaps).toEqual(tint);
  },
);
