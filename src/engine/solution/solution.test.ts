import { expect, test } from 'vitest';
import { cityOf, roadsOf, scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';
import { unpackSolution } from './solution';

const roads = roadsOf(
  [
    [0, 0],
    [100, 0],
    [0, 50],
    [90, 50],
  ],
  [
    [0, 1],
    [2, 3],
  ],
);
const city = cityOf(roads, { a: { x: 10, y: 0 }, b: { x: 60, y: 0 }, island: { x: 0, y: 50 } });

const ownPlaces = [
  { id: 'spare', name: 'Spare', x: 5, y: 1 },
  { id: 'own', name: 'Own', x: 30, y: 1 },
];
const scenario = scenarioOf(
  { island: 1, own: 2 },
  { ownPlaces, negative: ['a', { id: 'b', influence: 0.5 }] },
);
function crossed(given, earlier) {
  const { packed } = new Planner(city).solve(given);
  return unpackSolution(structuredClone(packed), city, earlier?.weighed);
}

test('a solution crosses whole, with places that were added by hand or are not connected', () => {
  expect(crossed(scenario).places).toMatchObject([
    { id: 'island', index: 2, influence: 1, source: 'set', connected: false },
    { id: 'own', name: 'Own', index: null, x: 30, influence: 2, connected: true },
    { id: 'a', index: 0, influence: -1, source: 'equal', connected: true },
    { id: 'b', index: 1, influence: -0.5, source: 'set', connected: true },
  ]);
});

test('its places keep their identity until one of them changes', () => {
  const earlier = crossed(scenario);
  expect(crossed({ ...scenario, reach: 20 }, earlier).places).toBe(earlier.places);
  const renamed = ownPlaces.map((place) => ({ ...place, name: 'Renamed' }));
  expect(crossed({ ...scenario, ownPlaces: renamed }, earlier).places[1].name).toBe('Renamed');
  const negative = [{ id: 'a' }, { id: 'b', influence: 3 }];
  expect(crossed({ ...scenario, negative }, earlier).places[3].influence).toBe(-3);
});

test('the surroundings name the places in reach by their index, past any that is not connected', () => {
  const planner = new Planner(city);
  const plan = planner.solve({ ...scenario, reach: 25 });
  const { places } = plan.solution;
  const { at, distance } = plan.surroundings(places[2].position).tagged;
  expect([[...at], [...distance]]).toEqual([
    [1, 2],
    [20, 0],
  ]);
});
