import { expect, it } from 'vitest';
import { sideOf } from './reasons';

const weighed = [
  { id: 'near school', category: 'School', influence: 1 },
  { id: 'far school', category: 'School', influence: 3 },
  { id: 'mall', category: 'Mall', influence: 3.5 },
  { id: 'island', category: 'Mall', influence: 50 },
  { id: 'rival', category: 'Café', influence: -2 },
];
const distances = [100, 900, 300, null, 400];

it('ranks what pulls by influence, and weights distances by it', () => {
  const { places, categories } = sideOf(1, weighed, distances);
  expect(places.map(({ id }) => id)).toEqual(['mall', 'far school', 'near school']);
  expect(categories).toMatchObject([
    { id: 'School', count: 2, influence: 4, meanDistance: 700, nearest: { id: 'near school' } },
    { id: 'Mall', count: 1, influence: 3.5, meanDistance: 300 },
  ]);
});

it('gives what pushes as sizes', () => {
  expect(sideOf(-1, weighed, distances)).toMatchObject({
    influence: 2,
    meanDistance: 400,
    places: [{ id: 'rival' }],
  });
});

it('counts apart the places beyond the reach', () => {
  expect(sideOf(1, weighed, distances, 500)).toMatchObject({ influence: 4.5, beyondReach: 1 });
});
