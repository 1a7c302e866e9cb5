import { straightDistance } from './geometry';
import type { Point } from './types';
import { holds } from './rings';

/** A line across is added where the way round is longer by more than this. */
const DETOUR = 1.2;
/** The work grows with the cube of this, so a square with more is crossed between some of them. */
const MOST_ENTRANCES = 40;

const turn = (a: Point, b: Point, c: Point): number =>
  Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));

function staysInside(ring: Point[], a: Point, b: Point): boolean {
  const leaves = ring.some((c, at) => {
    const d = ring[(at + 1) % ring.length];
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  });
  return !leaves && holds([ring], (a.x + b.x) / 2, (a.y + b.y) / 2);
}

/** Few straight lines across a square, by which no two entrances in sight are much farther than they look. */
export function linesAcross(ring: Point[], entrances: number[]): [number, number][] {
  const stride = Math.ceil(entrances.length / MOST_ENTRANCES);
  const ends = entrances.filter((_, at) => at % stride === 0);
  const apart = (a: Point, b: Point): number => straightDistance(true, a.x, a.y, b.x, b.y);
  const along = [0];
  ring.forEach((point, at) => along.push(along[at] + apart(point, ring[(at + 1) % ring.length])));
  const walk = ends.map((a) =>
    ends.map((b) => {
      const oneWay = Math.abs(along[a] - along[b]);
      return Math.min(oneWay, along[ring.length] - oneWay);
    }),
  );
  const pairs = ends
    .flatMap((a, i) => ends.slice(0, i).map((b, j) => ({ i, j, length: apart(ring[a], ring[b]) })))
    .sort((a, b) => a.length - b.length);
  return pairs.flatMap(({ i, j, length }): [number, number][] => {
    if (walk[i][j] <= DETOUR * length || !staysInside(ring, ring[ends[i]], ring[ends[j]]))
      return [];
    for (const row of walk)
      for (let to = 0; to < ends.length; to++)
        row[to] = Math.min(row[to], row[i] + length + walk[j][to], row[j] + length + walk[i][to]);
    return [[ends[i], ends[j]]];
  });
}
