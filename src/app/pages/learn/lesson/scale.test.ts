import { expect, test } from 'vitest';
import { scaleOf } from './scale';

const FACTS = {
  goal: 'score',
  byHand: false,
  unit: 'metres',
  units: 'metric',
  weight: 2000,
  outOfReach: 1_000_000,
  demand: { kind: 'counted', total: 400_000, each: 0.5 },
};
const estimated = { ...FACTS.demand, kind: 'estimated' };

test.each([
  ['1235 m', { answer: 2_469_135 }],
  ['12.35 km', { answer: 24_691_350 }],
  ['4050 ft', { answer: 2_469_135, units: 'imperial' }],
  ['7.671 mi', { answer: 24_691_350, units: 'imperial' }],
  ['6.173 min', { answer: 12_345.6, unit: 'minutes' }],
  ['−246.9', { answer: 876_543, reach: 500 }],
  ['0', { answer: 1_000_000.000_000_1, reach: 500 }],
  ['−8643 people', { answer: -4321.4, goal: 'cover', reach: 500 }],
  ['−246.9k people', { answer: -123_456, goal: 'market' }],
  ['−2.161%', { answer: -4321.4, goal: 'market', demand: estimated }],
  ['2,469,135', { answer: 2_469_135, byHand: true }],
])('%s is how a class reads %o', (text, facts) => {
  expect(scaleOf({ ...FACTS, ...facts }).text(facts.answer)).toBe(text);
});
