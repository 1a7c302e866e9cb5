import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeNames } from './placeNames';
import { spread } from './spread';

const FRAME = [300, 400] as const;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test('marks on and around one spot cover none of each other, and stay in the frame', () => {
  const nudge = fc.integer({ min: -15, max: 15 });
  const spot = fc.record({
    x: fc.integer({ min: 30, max: 270 }),
    y: fc.integer({ min: 30, max: 370 }),
  });
  fc.assert(
    fc.property(
      spot,
      fc.array(fc.tuple(nudge, nudge), { minLength: 2, maxLength: 5 }),
      (at, nudges) => {
        const wishes = nudges.map(([x, y]) => {
          const anchor = { x: at.x + x, y: at.y + y };
          return { anchor, home: { ...anchor, radius: 11 } };
        });
        const discs = spread(wishes, FRAME);
        expect(discs[0]).toBe(wishes[0].home);
        for (const [index, disc] of discs.entries()) {
          expect(Math.min(disc.x, disc.y, 300 - disc.x, 400 - disc.y)).toBeGreaterThanOrEqual(
            disc.radius,
          );
          for (const other of discs.slice(index + 1))
            expect(apart(disc, other)).toBeGreaterThanOrEqual(disc.radius + other.radius);
        }
      },
    ),
  );
});

const street = (name, ...points) => ({
  name,
  length: 80,
  lines: [points.map(([x, y]) => ({ x, y }))],
});

test('two streets that cross at a site are both named in the frame, beside it', () => {
  const site = { x: 150, y: 200, radius: 10 };
  const streets = [
    street('Across', [-900, 200], [900, 200]),
    street('Down', [150, -900], [150, 900]),
  ];
  const names = placeNames(streets, FRAME, [site], 10);
  expect(names.map(({ name }) => name)).toEqual(['Across', 'Down']);
  for (const { ends } of names) {
    const away = ends.map((end) => apart(end, site)).sort((a, b) => a - b);
    expect(away[0]).toBeGreaterThan(site.radius);
    expect(away[0]).toBeLessThan(30);
    expect(away[1] - away[0]).toBeGreaterThanOrEqual(80);
  }
});

test('a street gets no name that is cut off, bent, or on top of another', () => {
  const streets = [
    street('First', [100, 100], [200, 100]),
    street('Beside it', [100, 105], [200, 105]),
    street('At the edge', [250, 300], [900, 300]),
    street('Bent', [50, 200], [100, 200], [100, 250], [50, 250]),
  ];
  expect(placeNames(streets, FRAME, [], 10).map(({ name }) => name)).toEqual(['First']);
});
