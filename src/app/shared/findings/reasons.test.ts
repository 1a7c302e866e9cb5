import { expect, it } from 'vitest';
import { inASentence } from './inASentence';
import { reasonsOf } from './reasons';

const places = [
  { id: 'near school', category: 'School', influence: 1 },
  { id: 'far school', category: 'School', influence: 3 },
  { id: 'mall', name: 'Mall', category: 'Mall', influence: 3.5 },
  { id: 'island', category: 'Mall', influence: 50 },
  { id: 'rival', category: 'Café', influence: -2 },
];
const weighedOf = (listed) => ({
  index: listed.map((_, at) => at),
  influence: listed.map(({ influence }) => influence),
  source: listed.map(() => 0),
  connected: listed.map(({ id }) => +(id !== 'island')),
});
const tagged = (reach) =>
  reasonsOf(
    { places },
    { weighed: weighedOf(places) },
    { tagged: { at: [0, 1, 2, 4], distance: [100, 900, 300, 400] }, byCategory: { index: [] } },
    reach,
  );
const sentenceOf = (reasons) =>
  inASentence(reasons, (metres) => `${metres} m`, 'distance').replaceAll('\u00a0', ' ');

it('ranks what pulls by influence, and weights distances by it', () => {
  const { pulls } = tagged();
  expect(pulls.places.map(({ id }) => id)).toEqual(['mall', 'far school', 'near school']);
  expect(pulls.categories).toMatchObject([
    { id: 'School', count: 2, strength: 4, meanDistance: 700, nearest: { id: 'near school' } },
    { id: 'Mall', count: 1, strength: 3.5, meanDistance: 300 },
  ]);
});

it('gives what pushes as sizes', () => {
  expect(tagged().pushes).toMatchObject({
    strength: 2,
    meanDistance: 400,
    places: [{ id: 'rival' }],
  });
});

it('under a reach, fades each place with its distance, and counts apart those beyond it', () => {
  const { pulls } = tagged(400);
  expect(pulls).toMatchObject({ strength: 0.75 + 0.875, beyondReach: 1 });
});

it('speaks in categories and names', () => {
  const city = {
    places: [
      ['Casmu', 'Clinic'],
      ['Clinic', 'Clinic'],
      ['Disco', 'Supermarket'],
      ['Pigalle', 'Pharmacy'],
    ].map(([name, category]) => ({ id: name, name, category })),
  };
  const around = {
    tagged: { at: [] },
    byCategory: { index: [0, 1, 2], influence: [80, 80, 50], distance: [40, 150, 90] },
    nearestOfTrade: { index: 3, distance: 420 },
  };
  expect(sentenceOf(reasonsOf(city, { weighed: weighedOf([]) }, around, 300))).toBe(
    'Two clinics and a supermarket (Disco) within 150 m; the nearest pharmacy is 420 m away.',
  );
  expect(sentenceOf(tagged())).toBe(
    'Two schools and a mall within 900 m; the nearest café is 400 m away.',
  );
  expect(sentenceOf(tagged(50))).toBe('');
});
