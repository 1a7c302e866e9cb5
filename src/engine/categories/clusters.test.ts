import { expect, test } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';
import { newScenario } from '../trades/advice';

const many = (count, category, where) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `${category} ${where(at).x} ${at}`,
      { category, ...where(at) },
    ]),
  );

test('a terminus counts for less than a few stops that are really apart', () => {
  const city = cityOf(gridRoads(21), {
    ...many(16, 'Bus stop', () => ({ x: 0, y: 0 })),
    ...many(5, 'School', (at) => ({ x: 1500 + 200 * (at % 3), y: 1500 + 200 * (at > 2) })),
  });
  const categories = ['Bus stop', 'School'].map((category) => ({ category, influence: 1 }));
  const siteWith = ({ discountClusters }) =>
    new Planner(city).solve(scenarioOf({}, { categories, reach: 1500, discountClusters })).solution
      .sites[0];
  expect(siteWith({}).x).toBe(0);
  expect(siteWith(newScenario(city)).x).toBe(1700);
});

test('a store that is mapped twice is one rival, and a namesake across town is another', () => {
  const gyms = { CYNERGI: 0, Cynergi: 40, 'Cy-nergi': 900, Other: 20 };
  const places = Object.entries(gyms).map(([name, x]) => [name, { x, y: 0, category: 'Gym' }]);
  const { original, weight } = new Planner(
    cityOf(gridRoads(11), Object.fromEntries(places)),
  ).city.clusters();
  expect([...original]).toEqual([0, 0, 2, 3]);
  expect([weight[1], weight[2]]).toEqual([0, 1]);
});
