import type { Point } from '../../../../engine/network/types';
import type { Size } from './pen';
import type { Disc } from './spread';

/** All in pixels. */
export interface Street {
  name: string;
  /** How long its name is when written. */
  length: number;
  lines: Point[][];
}

const STEP = 4;
/** From the middle of the letters to their top, with some air. */
const HALF_HEIGHT = 8;
/** Captions and credits lie along a frame's top and foot. */
const MARGIN = { x: 10, y: 30 };
/** A stretch whose ends are this share of its length apart can carry a straight name. */
const STRAIGHT = 0.97;

const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Points a step apart along a line. */
function sample(line: Point[]): Point[] {
  const points: Point[] = [];
  let next = 0;
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [line[at - 1], line[at]];
    const length = apart(from, to);
    for (; next < length; next += STEP) {
      const share = next / length;
      points.push({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
    }
    next -= length;
  }
  return points;
}

/**
 * A straight stretch of each street for its name, wholly in the frame, near its middle and clear of
 * what is `taken` and of the names before it. A map's own labels know nothing of the frame.
 */
export function placeNames(
  streets: Street[],
  [width, height]: Size,
  taken: Disc[],
  most: number,
): { name: string; ends: [Point, Point] }[] {
  const middle = { x: width / 2, y: height / 2 };
  const obstacles = [...taken];
  const isFree = (point: Point): boolean =>
    Math.abs(point.x - middle.x) <= middle.x - MARGIN.x &&
    Math.abs(point.y - middle.y) <= middle.y - MARGIN.y &&
    obstacles.every((disc) => apart(disc, point) >= disc.radius + HALF_HEIGHT);

  const placed: ReturnType<typeof placeNames> = [];
  for (const { name, length, lines } of streets) {
    if (placed.length >= most) break;
    const steps = Math.ceil(length / STRAIGHT / STEP);
    let best: { stretch: Point[]; away: number } | undefined;
    for (const points of lines.map(sample)) {
      let run = 0;
      points.forEach((point, at) => {
        run = isFree(point) ? run + 1 : 0;
        if (run <= steps || apart(points[at - steps], point) < STRAIGHT * steps * STEP) return;
        const away = apart(points[at - (steps >> 1)], middle);
        if (!best || away < best.away) best = { stretch: points.slice(at - steps, at + 1), away };
      });
    }
    if (!best) continue;
    placed.push({ name, ends: [best.stretch[0], best.stretch.at(-1)!] });
    obstacles.push(...best.stretch.map((point) => ({ ...point, radius: HALF_HEIGHT })));
  }
  return placed;
}
