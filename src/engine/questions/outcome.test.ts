import fc from 'fast-check';
import { expect, test } from 'vitest';
import { goalCase } from '../../../test/support/arbitraries';
import { bruteGoals } from '../../../test/support/brute-goals';
import { HAMLETS } from '../../../test/support/peopled-town';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { ringContains } from '../regions/regions';
import { Planner } from '../plan/planner';

const sumOf = (values) => [...values].reduce((a, b) => a + b, 0);
const positionsOf = ({ sites }) => sites.map(({ position }) => position);
const COVER = { goal: 'cover', trade: 'Pharmacy', residents: 1, reach: 300 };

test('the people gained, and what each store loses, are those of a brute force', () => {
  let losers = 0;
  fc.assert(
    fc.property(goalCase, fc.integer({ min: 1, max: 2 }), (given, stores) => {
      fc.pre(given.scenario.goal !== 'score');
      const planner = new Planner(given.city);
      const plan = planner.solve({ ...given.scenario, stores });
      const { solution } = plan;
      if (solution.sites.length === 0) return;
      const { gain, gained, losses } = plan.outcome(positionsOf(solution));
      const { each } = solution.demand;
      const brute = bruteGoals(given);
      const placed = solution.sites.map(({ inFile }) => inFile);
      expect(gain * each).toBeCloseTo(-brute.score(placed), 6);
      expect(sumOf(gained.people)).toBeCloseTo(gain, 3);
      if (given.scenario.goal !== 'market') return;
      const after = brute.customers(placed);
      for (const [id, before] of brute.customers([])) {
        const loss = losses.find((one) => one.id === id);
        expect((loss?.people ?? 0) * each).toBeCloseTo(before - after.get(id), 6);
        if (loss) expect(loss.ours).toBe(given.scenario.mine.some((store) => store.id === id));
      }
      losers += losses.length;
    }),
    { numRuns: 100 },
  );
  expect(losers).toBeGreaterThan(20);
});

test('counts people, whatever the influence of one', () => {
  const planner = new Planner(HAMLETS);
  const plan = planner.solve(scenarioOf({}, { ...COVER, residents: 0.5, population: 9 }));
  const { solution } = plan;
  expect(solution).toMatchObject({ score: -1500, demand: { kind: 'counted', total: 8700 } });
  expect(plan.outcome(positionsOf(solution))).toMatchObject({ gain: 3000, unserved: 3700 });
  const [{ position }] = solution.sites;
  const { bands } = plan.catchment(position, [300, 5000]);
  expect(bands.map(({ residents }) => residents)).toEqual([3000, 5700]);
});

test('an estimate is scaled to the typed population, and says that it is one', () => {
  const planner = new Planner(cityOf(gridRoads(5)));
  const wide = { ...COVER, reach: 5000 };
  expect(planner.solve(scenarioOf({}, wide)).solution.demand.kind).toBe('estimated');
  const plan = planner.solve(scenarioOf({}, { ...wide, population: 1234 }));
  const { score, demand, notices, sites } = plan.solution;
  expect(score).toBeCloseTo(-1234, 6);
  expect(demand.kind).toBe('scaled');
  expect(plan.catchment(sites[0].position, [5000]).bands[0].residents).toBeCloseTo(1234, 6);
  expect(notices).toEqual([
    { code: 'residents-estimated', population: 1234 },
    { code: 'no-rivals', trade: 'Pharmacy' },
  ]);
});

function ownersAt(plan, points) {
  const land = plan.territories(positionsOf(plan.solution));
  return points.map(([x, y]) => land.ringOwner.find((_, ring) => ringContains(land, ring, x, y)));
}

test('a territory ends at the reach', () => {
  const planner = new Planner(HAMLETS);
  const pinned = [1800, 1400].map((x) => ({ x, y: 200 }));
  const plan = planner.solve(scenarioOf({}, { ...COVER, stores: 2, pinned }));
  const along = [1950, 1650, 1550, 1150, 1050].map((x) => [x, 200]);
  expect(ownersAt(plan, along)).toEqual([0, 0, 1, 1, undefined]);
});

test('under the paper’s goal, a territory also ends where one of ours is nearer', () => {
  const planner = new Planner(HAMLETS);
  const plan = planner.solve(scenarioOf({}, { residents: 1, mine: ['old'] }));
  const { solution } = plan;
  expect(solution.sites[0]).toMatchObject({ x: 1900, y: 200 });
  expect(
    ownersAt(plan, [
      [1200, 200],
      [900, 200],
    ]),
  ).toEqual([0, undefined]);
  expect(plan.outcome(positionsOf(solution)).gain).toBe(3000);
});

test('where nobody is left to reach, a gap is still a share and no distance', () => {
  const planner = new Planner(HAMLETS);
  const area = [
    [
      [0, 900],
      [100, 900],
      [100, 1000],
      [0, 1000],
    ],
  ];
  const rules = { searchAreas: [{ polygons: [area] }] };
  const plan = planner.solve(scenarioOf({}, { ...COVER, rules }));
  const { notices } = plan.solution;
  expect(notices).toEqual([{ code: 'nothing-to-win' }]);
  expect(plan.assess({ x: 1800, y: 200 })).toMatchObject({
    share: expect.closeTo(1 + 3000 / 3700, 9),
    gain: 3000,
  });
});
