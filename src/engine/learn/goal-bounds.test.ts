import { expect, test } from 'vitest';
import { bruteGoals } from '../../../test/support/brute-goals';
import { positionInFile } from '../network/file-ids';
import { Planner } from '../plan/planner';
import { boundsOfArea, FARTHEST, homesTown } from './goal-bounds';
import { AREAS } from './goal-example';
import { levelsOf } from './levels';

// The paper's roads and areas, written out again with vertices and edges counted from 0.
const SEGMENTS = '012 033 064 122 134 233 366 373 461 564 675 781'
  .split(' ')
  .map((digits) => Array.from(digits, Number));
const ROADS_OF = { 1: [0, 8], 2: [8, 12], 3: [0, 3], 4: [3, 8], 5: [8, 11], 6: [11, 12] };
const PLACES = {
  A: { edge: 3, offset: 0, category: 'Home' },
  B: { edge: 3, offset: 2, category: 'Home' },
  C: { edge: 9, offset: 0, category: 'Home' },
  D: { edge: 11, offset: 1, category: 'Home' },
  Rival: { edge: 8, offset: 0, category: 'Store' },
};
const HOMES = [PLACES.A, PLACES.B, PLACES.C, PLACES.D];
const LENGTHS = [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5];

const POINTS = SEGMENTS.flatMap(([, , length], edge) =>
  Array.from({ length: 16 * length + 1 }, (_, at) => ({ edge, offset: at / 16 })),
);

const { city, scenario } = homesTown();

test.each(AREAS.flatMap((area) => ['cover', 'market'].map((goal) => [goal, area])))(
  'under %s, no point of G%i beats its bound, and the sites shown are the best',
  (goal, area) => {
    const node = levelsOf(city.tree).number.indexOf(area);
    const isInside = ({ edge }) => edge >= ROADS_OF[area][0] && edge < ROADS_OF[area][1];
    for (const length of LENGTHS) {
      const asked = {
        ...scenario,
        reference: [],
        goal,
        [goal === 'cover' ? 'reach' : 'half']: length,
      };
      const brute = bruteGoals({
        nodes: Array.from({ length: 9 }),
        segments: SEGMENTS,
        kept: [],
        places: PLACES,
        people: [],
        scenario: asked,
      });
      const won = (point) => 0 - brute.score([point]);
      const inArea = POINTS.filter(isInside);
      const { bound, inside, outside } = boundsOfArea(node, { reach: length, half: length })[goal];

      expect(bound.people + 1e-9).toBeGreaterThanOrEqual(Math.max(...inArea.map(won)));
      expect(bound.parts.map(({ distance }) => distance)).toEqual(
        HOMES.map((home) => Math.min(...inArea.map((point) => brute.distance(home, point)))),
      );
      const planner = new Planner(city);
      const plan = planner.solve(asked);
      const searched = plan.explainNode(node).terms.slice(0, HOMES.length);
      expect(bound.parts.map(({ people }) => people)).toEqual(
        searched.map(({ value }) => 0 - value),
      );

      for (const [site, points] of [
        [inside, inArea],
        [outside, POINTS.filter((point) => !isInside(point))],
      ]) {
        const { edge, offset } = positionInFile(city.network, site.position);
        expect(site.people).toBeCloseTo(won({ edge: edge - 1, offset }), 6);
        const tolerance = goal === 'market' ? 0.0005 : 0;
        expect(site.people * (1 + tolerance)).toBeGreaterThanOrEqual(Math.max(...points.map(won)));
        expect(Math.max(...site.parts.map(({ distance }) => distance))).toBeLessThanOrEqual(
          FARTHEST,
        );
      }
    }
  },
);

test('a home never adds more from farther away', () => {
  for (const { curves } of Object.values(boundsOfArea(1, { reach: 3, half: 2 }))) {
    for (const people of curves.map((curve) => curve.map((part) => part.people))) {
      expect(people).toEqual(people.toSorted((a, b) => b - a));
      expect(people[0]).toBeGreaterThan(people.at(-1));
    }
  }
});
