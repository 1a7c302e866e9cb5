import { expect, test } from 'vitest';
import { formatDistance } from '../ui/format';
import { bandsUpTo, nameBand } from './bands';

test.each([
  [5, 'minutes', 'metric', 'Up to 1 min, 1–2 min, 2–3 min, 3–4 min, 4–5 min'],
  [15, 'minutes', 'imperial', 'Up to 3 min, 3–6 min, 6–9 min, 9–12 min, 12–15 min'],
  [7, 'minutes', 'metric', 'Up to 2 min, 2–4 min, 4–6 min, 6–7 min'],
  [0.5, 'minutes', 'metric', 'Up to 30 s'],
  [1500, 'metres', 'metric', 'Up to 500 m, 500 m to 1 km, 1–1.5 km'],
  [1609, 'metres', 'imperial', 'Up to 0.2 mi, 0.2–0.4 mi, 0.4–0.6 mi, 0.6–0.8 mi, 0.8–1 mi'],
])('the bands up to %s %s are round', (farthest, unit, units, names) => {
  const limits = bandsUpTo(farthest, unit, units);
  const distance = (length) => formatDistance(length, unit, units);
  expect(limits.map((_, band) => nameBand(limits, band, distance)).join(', ')).toBe(names);
});
