import { memoised } from '../lazy';
import { boxOf } from '../network/box';
import { TOWN_METRES } from '../network/geometry';
import type { Point } from '../network/types';
import { doorAt, metresBetween } from './doors';
import type { Street } from './street-index';
import { readName, wholeKey } from './street-names';
import type { Town } from './types';

/** A street is followed in steps of at most this. */
const STEP_METRES = 15;
const SQUARES_IN_GAP = 5;

/** Where a town's streets run. Roads whose names are spellings of one are one street. */
export class StreetShapes {
  readonly metres: (a: Point, b: Point) => number;
  /** The first point of each segment. */
  private readonly segments = new Map<string, number[]>();
  private readonly keyOf = memoised((name: string) => wholeKey(readName(name)));

  constructor(private readonly town: Town) {
    const { firstPoint, pointWay, ways, geographic, unit, span } = town.network;
    const scale = unit === 'metres' ? 1 : TOWN_METRES / span;
    this.metres = geographic ? metresBetween : (a, b) => scale * Math.hypot(a.x - b.x, a.y - b.y);
    for (let edge = 0; edge + 1 < firstPoint.length; edge++) {
      for (let start = firstPoint[edge]; start + 1 < firstPoint[edge + 1]; start++) {
        const { name } = ways[pointWay[start]];
        if (name && !this.segments.get(this.keyOf(name))?.push(start))
          this.segments.set(this.keyOf(name), [start]);
      }
    }
  }

  private segmentsOf({ name }: Street): [Point, Point][] {
    const { pointX, pointY } = this.town.network;
    const point = (at: number): Point => ({ x: pointX[at], y: pointY[at] });
    return (this.segments.get(this.keyOf(name)) ?? []).map((at) => [point(at), point(at + 1)]);
  }

  isSame = (a: Street, b: Street): boolean => this.keyOf(a.name) === this.keyOf(b.name);

  /** A street's junctions and bends, by their coordinates. */
  readonly nodes = memoised((street: Street) => {
    const points = this.segmentsOf(street).flat();
    return new Map(points.map((point) => [`${point.x} ${point.y}`, point]));
  });

  /** Points all along a street's roads. */
  readonly points = memoised((street: Street): Point[] =>
    this.segmentsOf(street).flatMap(([a, b]) => {
      // An even number of steps has one at the middle.
      const steps = 2 * Math.ceil(this.metres(a, b) / STEP_METRES / 2) || 1;
      return Array.from({ length: steps + 1 }, (_, step) => ({
        x: a.x + ((b.x - a.x) * step) / steps,
        y: a.y + ((b.y - a.y) * step) / steps,
      }));
    }),
  );

  doors({ index }: Street): Point[] {
    const { addresses } = this.town;
    if (!addresses || index < 0) return [];
    const [first, end] = addresses.firstDoor.subarray(index, index + 2);
    return Array.from({ length: end - first }, (_, door) => doorAt(addresses, first + door));
  }

  nearest(points: Point[], to: Point): { point: Point; metres: number } {
    let best = { point: to, metres: Infinity };
    for (const point of points) {
      const metres = this.metres(point, to);
      if (metres < best.metres) best = { point, metres };
    }
    return best;
  }

  /** The point `among` some that is nearest the middle of all, and how far it is from the farthest. */
  middle(points: Point[], among = points): Point & { radius: number } {
    const [west, south, east, north] = boxOf(points);
    const { point } = this.nearest(among, { x: (west + east) / 2, y: (south + north) / 2 });
    const radius = points.reduce((most, other) => Math.max(most, this.metres(point, other)), 0);
    return { x: point.x, y: point.y, radius };
  }

  /** Splits points into groups that are more than `gap` metres from each other. */
  groups<At extends Point>(points: At[], gap: number): At[][] {
    // An avenue has thousands of points. Those of one small square stay together, and count as one.
    const squares = new Map<string, At[]>();
    const [origin] = points;
    const steps = (to: Point, sign: number): number =>
      Math.sign(sign) * Math.round((SQUARES_IN_GAP * this.metres(origin, to)) / gap);
    for (const point of points) {
      const { x, y } = point;
      const key = `${steps({ x, y: origin.y }, x - origin.x)} ${steps({ x: origin.x, y }, y - origin.y)}`;
      if (!squares.get(key)?.push(point)) squares.set(key, [point]);
    }
    const groups: At[][] = [];
    let left = [...squares.values()];
    while (left.length > 0) {
      const group = left.splice(0, 1);
      for (const [member] of group) {
        const isNear = ([point]: At[]): boolean => this.metres(point, member) <= gap;
        group.push(...left.filter(isNear));
        left = left.filter((square) => !isNear(square));
      }
      groups.push(group.flat());
    }
    return groups;
  }
}
