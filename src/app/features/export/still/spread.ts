import type { Point } from '../../../../engine/network/types';
import type { Size } from './pen';

/** A mark's face, in pixels. */
export interface Disc extends Point {
  radius: number;
}

export interface Wish {
  /** What the mark stands for. */
  anchor: Point;
  /** Where it goes if that is free. Without one it always stands aside. */
  home?: Disc;
}

/** The radius of a mark that stands aside. */
export const ASIDE = 12;

const DISTANCES = [34, 50, 68];
/** In eighths of a turn from straight up, so that the upper half comes first. */
const BEARINGS = [0, 1, -1, 2, -2, 3, -3, 4];

const overlap = (a: Disc, b: Disc): number =>
  Math.max(0, a.radius + b.radius - Math.hypot(a.x - b.x, a.y - b.y));

const discsAround = ({ x, y }: Point): Disc[] =>
  DISTANCES.flatMap((distance) =>
    BEARINGS.map((eighths) => ({
      x: x + distance * Math.sin((eighths * Math.PI) / 4),
      y: y - distance * Math.cos((eighths * Math.PI) / 4),
      radius: ASIDE,
    })),
  );

/**
 * A place in the frame for each mark, where it covers none before it and no spot that is `taken`.
 * Where there is no such place, it gets the one that covers least.
 */
export function spread(wishes: Wish[], [width, height]: Size, taken: Disc[] = []): Disc[] {
  const placed = [...taken];
  const fits = ({ x, y, radius }: Disc): boolean => Math.min(x, y, width - x, height - y) >= radius;
  const covered = (disc: Disc): number =>
    fits(disc) ? placed.reduce((sum, other) => sum + overlap(disc, other), 0) : Infinity;
  for (const { anchor, home } of wishes) {
    const choices = [...(home ? [home] : []), ...discsAround(anchor)];
    const costs = choices.map(covered);
    placed.push(choices[costs.indexOf(Math.min(...costs))]);
  }
  return placed.slice(taken.length);
}
