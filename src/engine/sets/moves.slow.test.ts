import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGoals } from '../../../test/support/brute-goals';
import { chainCase, choices, simulatedChain } from '../../../test/support/chains';
import { distancesWithin } from '../network/paths';
import { Planner } from '../plan/planner';
import { isImproving } from '../solution/solution';

const pullsFrom = (city, position, homes) =>
  distancesWithin(city.graph(), [position], Infinity, homes).map(
    (ticks) => 2 ** (-ticks / city.network.ticksPerUnit / 1500),
  );
const idsOf = ({ closing }) => closing.stores.map(({ id }) => id);

function compare(stores, mostEdges, numRuns) {
  let [cases, optimal] = [0, 0];
  const small = chainCase.filter(
    ({ kept, scenario }) => kept.length <= mostEdges && scenario.mine.length <= 5,
  );
  fc.assert(
    fc.property(small, fc.integer({ min: 1, max: 2 }), (given, close) => {
      const brute = bruteGoals(given);
      const planner = new Planner(given.city);
      const ids = given.scenario.mine.filter(({ keep }) => !keep).map(({ id }) => id);
      const points = given.kept.flatMap((edge) => brute.pointsOn(edge, 1)).filter(brute.allowed);
      let plan = planner.start(planner.resolve({ ...given.scenario, stores, close, top: 1 }));
      const bounds = [plan.solution.bound];
      while (isImproving(plan.solution)) bounds.push((plan = plan.improve(0)).solution.bound);
      const { solution } = plan;
      if (solution.sites.length < stores || points.length < stores) return;
      const placed = solution.sites.map(({ inFile }) => inFile);
      expect(solution.score).toBeCloseTo(brute.score(placed, idsOf(solution)), 4);
      const best = Math.min(
        ...choices(ids, close).map((closed) =>
          choices(points, stores).reduce(
            (least, set) => Math.min(least, brute.score(set, closed)),
            Infinity,
          ),
        ),
      );
      // Every bound on the way must hold, and not only the last.
      expect(Math.max(...bounds)).toBeLessThanOrEqual(best + 1e-6);
      const gain = solution.closing.loss - solution.score;
      const tolerance = solution.goal === 'market' ? 0.001 * gain : 0;
      cases++;
      if (solution.score <= best + tolerance + 1e-4) optimal++;
    }),
    { numRuns },
  );
  return { cases, optimal };
}

test('closures and one new store are the best of a brute force, under every goal', () => {
  const { cases, optimal } = compare(1, 25, 150);
  expect(cases).toBeGreaterThan(60);
  expect(optimal).toBe(cases);
});

test('with two new stores, no choice of a brute force is below the bound, and nearly all are the best', () => {
  const { cases, optimal } = compare(2, 8, 80);
  expect(cases).toBeGreaterThan(20);
  expect(optimal / cases).toBeGreaterThan(0.9);
});

test('among 20 stores that all share their customers, closing six is the best of all 38,760 choices', () => {
  const { planner, scenario } = simulatedChain(20, { half: 1500, reach: undefined, elsewhere: 1 });
  const plan = planner.solve({ ...scenario, stores: 0, close: 6 });
  const { edge, offset, people } = planner.city.residents;
  const pulls = plan
    .review()
    .stores.map(({ position }) => pullsFrom(planner.city, position, { edge, offset }));
  const all = Array.from(people, (_, at) => pulls.reduce((sum, row) => sum + row[at], 0));
  const lossOf = (closed) =>
    people.reduce((sum, count, at) => {
      const left = closed.reduce((pull, store) => pull - pulls[store][at], all[at]);
      return sum + count * (1 / (left + 1) - 1 / (all[at] + 1));
    }, 0);
  const least = choices([...pulls.keys()], 6).reduce(
    (best, closed) => Math.min(best, lossOf(closed)),
    Infinity,
  );
  expect(plan.solution.closing.within).toBe(0);
  expect(plan.solution.score / least).toBeCloseTo(1, 5);
});

test('in a chain too large to try every closure, the bound still holds for each that is tried by hand', () => {
  const { planner, scenario } = simulatedChain(60);
  const { solution } = planner.solve({ ...scenario, stores: 1, close: 3 });
  const byHand = (closed) => {
    const mine = scenario.mine.map((store) => ({ ...store, keep: !closed.includes(store.id) }));
    return planner.solve({ ...scenario, mine, stores: 1, close: 3 }).solution.score;
  };
  const { stores } = planner.review(planner.resolve(scenario));
  const cheapest = stores
    .sort((a, b) => a.ifClosed - b.ifClosed)
    .slice(0, 7)
    .map(({ id }) => id);
  const best = Math.min(...choices(cheapest, 3).map(byHand));
  expect(solution.bound).toBeLessThanOrEqual(best);
  expect(solution.score).toBeLessThanOrEqual(best + 1e-6);
});
