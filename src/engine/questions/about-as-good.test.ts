import { expect, test } from 'vitest';
import { metres, numbered, numberedTown } from '../../../test/support/addresses';
import { scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';

const houses = Array.from({ length: 90 }, (_, at) => at + 1);
const streets = 'Ash Beech Cedar Elm Fir Oak Pine Yew'.split(' ');
const town = numberedTown(
  streets.map((name) => numbered(`${name} Street`, ...houses)),
  [
    { ...metres(100, 300), name: 'Numberton', kind: 'city' },
    { ...metres(900, 300), name: 'West End', kind: 'neighbourhood' },
  ],
);
const COVER = { goal: 'cover', residents: 1, reach: 600 };

test('estimated residents give a neighbourhood and its near equals, and no door number', () => {
  const planner = new Planner(town);
  const plan = planner.solve(scenarioOf({}, COVER));
  const { sites, score } = plan.solution;
  expect(sites[0]).toMatchObject({ approximate: true, neighbourhood: 'West End', address: null });
  const others = plan.aboutAsGood();
  expect(others.length).toBeGreaterThan(0);
  expect(new Set([...sites, ...others].map(({ street }) => street)).size).toBe(others.length + 1);
  for (const other of others) {
    expect(plan.assess(other).score).toBeCloseTo(other.score, 3);
    expect(other.score / score).toBeGreaterThanOrEqual(0.8);
  }
});

test('counted residents give a door, and need no near equals', () => {
  const planner = new Planner(town);
  const { edge, offset } = planner.city.snapper().snap(metres(500, 0));
  const residents = {
    edge: Int32Array.of(edge),
    offset: Int32Array.of(offset),
    people: Float32Array.of(9),
    estimated: false,
  };
  const counted = new Planner({ ...town, residents }).solve(scenarioOf({}, { residents: 1 }));
  const [site] = counted.solution.sites;
  expect(site).toMatchObject({ approximate: false, address: expect.stringContaining('11') });
  expect(counted.aboutAsGood()).toEqual([]);
});
