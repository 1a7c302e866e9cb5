import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGoals } from '../../../test/support/brute-goals';
import { chainCase, choices, simulatedChain } from '../../../test/support/chains';
import { peopledTown } from '../../../test/support/peopled-town';
import { scenarioOf } from '../../../test/support/roads';
import { COVER_OBJECTIVE } from '../objectives/cover';
import { emptySources } from '../objectives/sources';
import { Planner } from '../plan/planner';
import { leastLoss } from './closures';
import { listClosables, openStores } from './open-stores';

const closable = ({ mine }) => mine.filter(({ keep }) => !keep).map(({ id }) => id);
const idsOf = ({ closing }) => closing.stores.map(({ id }) => id);
const faultOf = (work) => {
  try {
    work();
  } catch (error) {
    return error.fault;
  }
};

test('closures alone are those of a brute force, and are proven, under every goal', () => {
  const goals = new Set();
  fc.assert(
    fc.property(chainCase, fc.nat(5), (given, pick) => {
      const brute = bruteGoals(given);
      const ids = closable(given.scenario);
      const close = 1 + (pick % (ids.length - 1));
      const { solution } = new Planner(given.city).solve({ ...given.scenario, stores: 0, close });
      const best = Math.min(...choices(ids, close).map((closed) => brute.score([], closed)));
      expect(ids).toEqual(expect.arrayContaining(idsOf(solution)));
      expect(new Set(idsOf(solution)).size).toBe(close);
      for (const figure of [solution.score, solution.bound, brute.score([], idsOf(solution))])
        expect(figure).toBeCloseTo(best, 5);
      expect(solution).toMatchObject({
        status: 'closures-only',
        sites: [],
        closing: { within: 0, settled: true },
      });
      if (best > 0) goals.add(solution.goal);
    }),
    { numRuns: 120 },
  );
  expect(goals.size).toBe(3);
});

test('where stores share much, the search beats closing them one by one, and its bound holds when it is cut short', () => {
  const SOURCES = 12;
  const row = fc.subarray([...Array(SOURCES).keys()], { minLength: 1, maxLength: 5 });
  const people = fc.array(fc.integer({ min: 1, max: 9 }), {
    minLength: SOURCES,
    maxLength: SOURCES,
  });
  let beaten = 0;
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 7, maxLength: 10 }),
      people,
      fc.integer({ min: 3, max: 6 }),
      (reached, weights, count) => {
        const sources = { ...emptySources(SOURCES), weight: Float64Array.from(weights) };
        const bare = { objective: COVER_OBJECTIVE, sources };
        const rows = reached.map((some) => ({ sources: some, distances: some.map(() => 0) }));
        const closables = listClosables(rows, bare);
        const servedBy = (open) =>
          [...new Set(open.flat())].reduce((sum, source) => sum + weights[source], 0);
        const least =
          servedBy(reached) - Math.max(...choices(reached, reached.length - count).map(servedBy));
        const [whole, cut] = [undefined, 0].map((work) =>
          [...leastLoss(openStores(bare, closables), closables, count, work)].at(-1),
        );
        expect([whole.loss, whole.bound]).toEqual([least, least]);
        expect(cut.bound).toBeLessThanOrEqual(least);
        if (cut.loss > least) beaten++;
      },
    ),
    { numRuns: 300 },
  );
  expect(beaten).toBeGreaterThan(20);
});

test('two stores that stand in for each other are not both closed, although each alone costs least', () => {
  const places = { a: { x: 200, y: 200 }, b: { x: 200, y: 300 }, c: { x: 1800, y: 1800 } };
  const town = peopledTown(
    [
      [200, 200, 5000],
      [1800, 1800, 900],
    ],
    places,
  );
  const settings = {
    goal: 'cover',
    residents: 1,
    reach: 500,
    mine: ['a', 'b', 'c'],
    stores: 0,
    close: 2,
  };
  const { solution } = new Planner(town).solve(scenarioOf({}, settings));
  expect([idsOf(solution).includes('c'), solution.score]).toEqual([true, 900]);
});

test('what cannot be closed is refused by its cause', () => {
  const { planner, scenario } = simulatedChain(3);
  const solve = (more) => faultOf(() => planner.solve({ ...scenario, ...more }));
  const mine = scenario.mine.map((store, at) => ({ ...store, keep: at > 0 }));
  expect(solve({ mine, close: 2 })).toEqual({
    code: 'too-few-to-close',
    wanted: 2,
    closable: 1,
    ours: 3,
  });
  expect(solve({ stores: 0 })).toEqual({ code: 'nothing-to-choose' });
  expect(solve({ goal: 'score', reach: undefined, stores: 0, close: 3 })).toMatchObject({
    code: 'goal-needs',
    what: 'reach',
  });
});

test('a store far off the map is not closed as if it had no customers', () => {
  const { planner, scenario } = simulatedChain(3);
  const ownPlaces = [{ id: 'far', name: 'Far', x: 9000, y: 2000 }];
  const mine = [...scenario.mine, { id: 'far' }];
  const { solution } = planner.solve({ ...scenario, ownPlaces, mine, stores: 0, close: 3 });
  expect(idsOf(solution).sort()).toEqual(['store 0', 'store 1', 'store 2']);
});
