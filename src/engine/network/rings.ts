import type { Point } from './types';

/** The rings of one or more polygons. A point is inside where an odd number of them hold it. */
export type Rings = Point[][];

export function holds(rings: Rings, x: number, y: number): boolean {
  let inside = false;
  for (const ring of rings)
    for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
      const [a, b] = [ring[before], ring[at]];
      if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y))
        inside = !inside;
    }
  return inside;
}

/** In the square of the coordinates' unit. */
export function areaOf(ring: Point[]): number {
  const [{ x, y }] = ring;
  let twice = 0;
  for (let at = 2; at < ring.length; at++)
    twice += (ring[at - 1].x - x) * (ring[at].y - y) - (ring[at].x - x) * (ring[at - 1].y - y);
  return Math.abs(twice) / 2;
}

/** Each polygon is its outline, and then its holes. */
export const areaOfPolygons = (polygons: Rings[]): number =>
  polygons.reduce(
    (sum, [outline, ...holes]) =>
      holes.reduce((left, hole) => left - areaOf(hole), sum + areaOf(outline)),
    0,
  );
