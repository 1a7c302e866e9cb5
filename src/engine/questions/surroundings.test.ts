import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scenarioOf } from '../../../test/support/roads';
import { shopTown } from '../../../test/support/shop-town';
import { Planner } from '../plan/planner';

const town = shopTown();
const planner = new Planner(town);
const categories = [
  { category: 'Clinic', influence: 3 },
  { category: 'Pharmacy', influence: -2 },
];

it('finds around a point what the routes from each place do', () => {
  const edge = fc.nat(town.network.edgeLength.length - 1);
  fc.assert(
    fc.property(edge, fc.integer({ min: 50, max: 900 }), (at, metres) => {
      const [position, reach] = [{ edge: at, offset: 0 }, metres + 0.123];
      const plan = planner.solve(
        scenarioOf({ 'Clinic 0': -1 }, { trade: 'Pharmacy', categories, reach }),
      );
      const { tagged: own, byCategory, nearestOfTrade } = plan.surroundings(position);
      const away = (index) => plan.route(town.places[index].id, position).distance;
      const [pharmacies, [tagged, ...clinics]] = ['Pharmacy', 'Clinic'].map(planner.city.placesOf);
      const near = [...clinics, ...pharmacies].filter((index) => away(index) < reach);
      expect([[...byCategory.index], [...byCategory.distance]]).toEqual([near, near.map(away)]);
      expect([...own.distance]).toEqual([away(tagged)].filter((distance) => distance < reach));
      const ids = pharmacies.map((index) => town.places[index].id);
      expect(plan.distancesTo([...ids, 'unknown'], position)).toEqual([
        ...pharmacies.map(away),
        null,
      ]);
      expect(nearestOfTrade.distance).toBe(Math.min(...pharmacies.map(away)));
    }),
    { numRuns: 20 },
  );
});

it('explains a bound by the places that matter there, and the rest make up its sum', () => {
  const plan = planner.solve(scenarioOf({ 'School 0': 1 }, { categories, reach: 300 }));
  const [{ position }] = plan.solution.sites;
  const { terms, rest, theorem5 } = plan.explainEdge(position.edge);
  expect(terms[0]).toMatchObject({ name: 'School 0', influence: 1 });
  expect(terms.length).toBeLessThan(20);
  expect(terms.length + rest.count).toBe(101);
  expect(terms.reduce((sum, { value }) => sum + value, rest.value)).toBeCloseTo(theorem5, 6);
});
