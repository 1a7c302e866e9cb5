import Flatbush from 'flatbush';
import { offsetAlong } from '../network/geometry';
import type { Network } from '../network/types';
import { collectIntervals, extend, type Intervals, type Stretches } from './intervals';

type Rings = [number, number][][];

interface Side {
  polygon: number;
  ax: number;
  ay: number;
  bx: number;
  by: number;
}

/** The union of some polygons. Their boundaries belong to it, as zones often end along a street. */
class Region {
  private readonly sides: Side[];
  private readonly index: Flatbush;
  private readonly tolerance: number;

  constructor(polygons: Rings[], tolerance: number) {
    this.tolerance = tolerance;
    this.sides = polygons.flatMap((rings, polygon) =>
      rings.flatMap((ring) =>
        ring.map(([ax, ay], at) => {
          const [bx, by] = ring[(at + 1) % ring.length];
          return { polygon, ax, ay, bx, by };
        }),
      ),
    );
    this.index = new Flatbush(this.sides.length);
    const { min, max } = Math;
    for (const { ax, ay, bx, by } of this.sides) {
      this.index.add(min(ax, bx), min(ay, by), max(ax, bx), max(ay, by));
    }
    this.index.finish();
  }

  sidesNear(ax: number, ay: number, bx: number, by: number): Side[] {
    const { min, max } = Math;
    const pad = this.tolerance;
    return this.index
      .search(min(ax, bx) - pad, min(ay, by) - pad, max(ax, bx) + pad, max(ay, by) + pad)
      .map((side) => this.sides[side]);
  }

  holds(x: number, y: number): boolean {
    // A ray to the east leaves a polygon that holds the point once more than it enters.
    const crossedOddly = new Set<number>();
    for (const { polygon, ax, ay, bx, by } of this.sidesNear(x, y, Infinity, y)) {
      const [dx, dy] = [bx - ax, by - ay];
      const along = ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0;
      const share = Math.max(0, Math.min(1, along));
      if (Math.hypot(ax + share * dx - x, ay + share * dy - y) <= this.tolerance) return true;
      const crosses = ay > y !== by > y && x < ax + (dx * (y - ay)) / dy;
      if (crosses && !crossedOddly.delete(polygon)) crossedOddly.add(polygon);
    }
    return crossedOddly.size > 0;
  }
}

/** The shares of the way along a segment at which it may enter or leave the region, with 0 and 1. */
function cuts(sides: Side[], x: number, y: number, dx: number, dy: number): number[] {
  const shares = [0, 1];
  for (const { ax, ay, bx, by } of sides) {
    const turn = dx * (by - ay) - dy * (bx - ax);
    const share = ((ax - x) * (by - ay) - (ay - y) * (bx - ax)) / turn;
    const alongSide = ((ax - x) * dy - (ay - y) * dx) / turn;
    if (share > 0 && share < 1 && Math.abs(alongSide - 0.5) <= 0.5 + 1e-9) shares.push(share);
  }
  return [...new Set(shares)].sort((a, b) => a - b);
}

/** The roads inside, or outside, all the polygons together. Where a road crosses a boundary is both. */
export function byArea(network: Network, polygons: Rings[], side: 'inside' | 'outside'): Intervals {
  const { firstPoint, pointX, pointY, box } = network;
  const tolerance = 1e-12 * Math.max(...box.map(Math.abs));
  const region = polygons.length > 0 ? new Region(polygons, tolerance) : null;
  return collectIntervals(network.edgeLength.length, (edge) => {
    const stretches: Stretches = [];
    // What the last segment was, as long as no boundary has come near.
    let known: boolean | undefined = region ? undefined : false;
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      const [x, y] = [pointX[point], pointY[point]];
      const [dx, dy] = [pointX[point + 1] - x, pointY[point + 1] - y];
      const sides = region?.sidesNear(x, y, x + dx, y + dy) ?? [];
      const shares = sides.length > 0 ? cuts(sides, x, y, dx, dy) : [0, 1];
      for (let piece = 1; piece < shares.length; piece++) {
        const [from, to] = [shares[piece - 1], shares[piece]];
        if (sides.length > 0) known = undefined;
        const inside: boolean =
          known ?? region!.holds(x + (dx * (from + to)) / 2, y + (dy * (from + to)) / 2);
        if (sides.length === 0) known = inside;
        if (inside !== (side === 'inside')) continue;
        extend(stretches, offsetAlong(network, point, from), offsetAlong(network, point, to));
      }
    }
    return stretches;
  });
}
