import { expect, test } from 'vitest';
import { shopTown } from '../../../test/support/shop-town';
import { addPlaces } from '../city/build';
import { Planner } from '../plan/planner';
import { newScenario, withAdvice, withCategory } from './advice';
import { withGoal } from './goals';
import { Learner } from './learner';

/** `pairs` pairs of stores side by side, and `alone` more that are far apart. */
function learn(trade, pairs, alone) {
  const spots = Array.from({ length: pairs + alone }, (_, at) => ({
    x: 250 + 800 * (at % 4),
    y: 700 * Math.floor(at / 4),
  }));
  const stores = [...spots, ...spots.slice(0, pairs).map(({ x, y }) => ({ x: x + 20, y }))].map(
    (at, index) => ({ id: `own ${index}`, name: `Own ${index}`, category: trade, at }),
  );
  const { city } = addPlaces(shopTown({ pharmacies: 0 }), stores);
  const planner = new Planner(city);
  const scenario = withAdvice(newScenario(city), new Learner(planner, []).learn(trade), city);
  const nearest = (asked) => {
    const [{ x, y }] = planner.solve(asked).solution.sites;
    return Math.min(...stores.map(({ at }) => Math.hypot(at.x - x, at.y - y)));
  };
  return { city, scenario, nearest };
}

test('a few close pairs do not teach that a trade gathers, but many do', () => {
  expect(learn('Furniture shop', 3, 6).scenario.learned.own.learned).toBeLessThanOrEqual(0);
  const { scenario, nearest } = learn('Furniture shop', 16, 0);
  expect(scenario.learned.own.learned).toBeGreaterThan(0);
  expect(nearest(scenario)).toBeLessThan(30);
});

test('a gym keeps from the door of another, even in a town where they gather, unless the user asks', () => {
  const { city, scenario, nearest } = learn('Gym', 16, 0);
  for (const goal of ['score', 'market'])
    expect(nearest(withGoal(scenario, goal, city))).toBeGreaterThan(99.9);
  expect(nearest(withCategory(scenario, 'Gym', scenario.learned.own.near))).toBeLessThan(30);
});
