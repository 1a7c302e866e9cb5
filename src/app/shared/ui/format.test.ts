import { expect, it } from 'vitest';
import { formatDistance } from './format';

it.each([
  [0, 'metres', 'metric', '0 m'],
  [12.4, 'metres', 'metric', '12 m'],
  [544, 'metres', 'metric', '540 m'],
  [996, 'metres', 'metric', '1 km'],
  [2349, 'metres', 'metric', '2.3 km'],
  [1_234_000, 'metres', 'metric', '1,234 km'],
  [100, 'metres', 'imperial', '330 ft'],
  [402.3, 'metres', 'imperial', '0.25 mi'],
  [0.012345, 'file', 'imperial', '0.0123 units'],
])('writes %d %s for %s readers as %s', (distance, unit, units, text) => {
  expect(formatDistance(distance, unit, units)).toBe(text);
});
