import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGoals } from '../../../test/support/brute-goals';
import { chainCase, simulatedChain } from '../../../test/support/chains';
import { Planner } from '../plan/planner';
import { withChange } from '../scenario/what-if';

const marketCase = chainCase.map((given) =>
  Object.defineProperty(
    { ...given, scenario: { ...given.scenario, goal: 'market', top: 1 } },
    'city',
    { value: given.city },
  ),
);
const sum = (values) => values.reduce((a, b) => a + b, 0);

test('each store’s customers, its trade area, and where they go if it closes, are those of a brute force', () => {
  fc.assert(
    fc.property(marketCase, (given) => {
      const brute = bruteGoals(given);
      const { reach = Infinity, residents } = given.scenario;
      const each = residents || 1;
      const plan = new Planner(given.city).solve(given.scenario);
      const { stores } = plan.review();
      const today = brute.customers([]);
      expect(stores.map(({ id }) => id).sort()).toEqual([...today.keys()].sort());
      for (const { id, ours, customers, ifClosed, radius, share } of stores) {
        expect(customers).toBeCloseTo(today.get(id) / each, 6);
        const within = (limit) =>
          brute.weighed.filter(
            (point) => point.weight > 0 && brute.distance(point, given.places[id]) <= limit,
          );
        const held = (limit) => brute.customers([], [], within(limit)).get(id) / each;
        if (customers > 0) {
          expect(radius).toBeLessThanOrEqual(reach);
          expect(held(radius)).toBeGreaterThanOrEqual(0.8 * customers - 1e-9);
          expect(held(radius - 0.5)).toBeLessThanOrEqual(0.8 * customers + 1e-9);
          expect(share).toBeCloseTo(
            (held(radius) * each) / sum(within(radius).map(({ weight }) => weight)),
            6,
          );
        }
        if (!ours) {
          expect(ifClosed).toBeNull();
          continue;
        }
        expect(ifClosed).toBeCloseTo(brute.score([], [id]) / each, 6);
        const { sharesWith, toNone } = plan.tradeArea(id);
        const after = brute.customers([], [id]);
        for (const other of sharesWith)
          expect(other.people).toBeCloseTo((after.get(other.id) - today.get(other.id)) / each, 6);
        expect(toNone + sum(sharesWith.map(({ people }) => people))).toBeCloseTo(customers, 6);
      }
    }),
    { numRuns: 50 },
  );
});

test('who gains and loses by a plan is what a brute force finds, and adds up to its score', () => {
  fc.assert(
    fc.property(marketCase, (given) => {
      const brute = bruteGoals(given);
      const each = given.scenario.residents || 1;
      const plan = new Planner(given.city).solve({ ...given.scenario, close: 1 });
      const { sites, closing, score } = plan.solution;
      if (!closing || !Number.isInteger(sites[0].position.offset)) return;
      const positions = sites.map(({ position }) => position);
      const { stores, ours } = plan.shifts(positions);
      const after = brute.customers(
        sites.map(({ inFile }) => inFile),
        [closing.stores[0].id],
      );
      for (const shift of stores.filter(({ site }) => site === null))
        expect(shift.after).toBeCloseTo((after.get(shift.id) ?? 0) / each, 5);
      expect(ours.after - ours.before).toBeCloseTo(-score / each, 4);
      const { gain, lost } = plan.outcome(positions);
      expect(gain - lost).toBeCloseTo(-score / each, 4);
    }),
    { numRuns: 40 },
  );
});

test('a what-if leaves today’s figures alone, and gives those of the town as it would be', () => {
  const { planner, scenario: plain } = simulatedChain(6);
  const scenario = { ...plain, usualSize: 100 };
  const [to, rival] = [
    { x: 400, y: 400 },
    { id: 'new', name: 'New', x: 1600, y: 500, size: 300 },
  ];
  let supposed = withChange(scenario, 'store 0', { closed: true });
  supposed = withChange(withChange(supposed, 'store 1', { to }), 'store 2', { size: 250 });
  const plan = planner.solve({ ...supposed, newRivals: [rival] });
  const real = planner.solve({
    ...scenario,
    ownPlaces: [{ id: 'moved', name: '', ...to }, rival],
    mine: [{ id: 'moved' }, { id: 'store 2', size: 250 }, ...scenario.mine.slice(3)],
    negative: [{ id: 'new', size: 300 }],
  });
  const { stores, whatIf } = plan.review();
  expect(stores).toEqual(planner.solve(scenario).review().stores);
  expect(whatIf.stores.slice(0, 4).map(({ id, change }) => [id, change])).toEqual([
    ['store 0', 'closed'],
    ['store 1', 'moved'],
    ['store 2', 'resized'],
    ['new', 'opened'],
  ]);
  expect(whatIf.ours.after).toBeCloseTo(real.review().ours, 6);
  expect(whatIf.rivals.after).toBeCloseTo(real.review().rivals, 6);
  expect(plan.solution.score).toBeCloseTo(real.solution.score, 4);
  expect(plan.solution.notices[0]).toMatchObject({ code: 'what-if', opened: ['New'] });
  expect(withChange(supposed, 'store 0', { closed: undefined }).changes).toHaveLength(2);
});

test('a change of an unknown store is an error that names it', () => {
  const { planner, scenario } = simulatedChain(3);
  expect(() => planner.solve(withChange(scenario, 'nowhere', { closed: true }))).toThrow(
    expect.objectContaining({
      fault: expect.objectContaining({ code: 'unknown-place', id: 'nowhere' }),
    }),
  );
});

test('the land goes to the store that pulls hardest, which need not be the nearest', () => {
  const { planner, scenario } = simulatedChain(2, { reach: undefined, usualSize: 1 });
  const ownersWith = (size) => {
    const { regions, ids } = planner
      .solve({ ...scenario, mine: [{ id: 'store 0', size }, { id: 'store 1' }] })
      .strongholds();
    return [...new Set(regions.ringOwner)].map((owner) => ids[owner]).sort();
  };
  expect(ownersWith(1)).toEqual(['store 0', 'store 1']);
  expect(ownersWith(1e4)).toEqual(['store 0']);
});
