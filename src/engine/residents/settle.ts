import type { Residents } from '../city/types';
import { lazy } from '../lazy';
import { boxOf, inBox } from '../network/box';
import { METRES_PER_DEGREE, pointAt, xScaleAt } from '../network/geometry';
import { Snapper } from '../network/snap';
import type { Box, Network, Point, Position } from '../network/types';
import { HomeIndex, homesAlong } from './homes';
import { holds, type Rings } from '../network/rings';

/** More than this are gathered at the nearest homes. */
export const MOST_POINTS = 50_000;
const SAMPLES_ACROSS = 24;

/** Puts people on a town's streets. Each method gives how many of them it could place. */
export class Settler {
  /** The town, and as far around it as a street can be joined from. */
  readonly around: Box;
  private readonly snapper: Snapper;
  private readonly hasFrontage: boolean;
  private readonly given = new Map<string, Position & { people: number }>();
  private readonly homes = lazy((): { index: HomeIndex; people: Float64Array } => {
    const homes = homesAlong(this.network);
    return { index: new HomeIndex(this.network, homes), people: new Float64Array(homes.x.length) };
  });
  private isSpread = false;
  /** Whether there were too many points to keep as they were given. */
  isGathered = false;

  /** `joinLimit` is in metres where geographic. */
  constructor(
    private readonly network: Network,
    private readonly joinLimit: number,
  ) {
    const [west, south, east, north] = network.box;
    const tall = joinLimit / (network.geographic ? METRES_PER_DEGREE : 1);
    const wide = tall / xScaleAt(network.geographic, (south + north) / 2);
    this.around = [west - wide, south - tall, east + wide, north + tall];
    this.snapper = new Snapper(network);
    this.hasFrontage = this.snapper.snap({ x: west, y: south }) !== null;
  }

  addAt({ edge, offset }: Position, people: number): number {
    if (people === 0) return 0;
    if (this.isGathered)
      return this.addToNearestHome(pointAt(this.network, { edge, offset }), people);
    const key = `${edge} ${offset}`;
    this.given.set(key, { edge, offset, people: people + (this.given.get(key)?.people ?? 0) });
    this.gatherIfMany();
    return people;
  }

  addPoint(point: Point, people: number): number {
    const joined = this.join(point);
    return joined ? this.addAt(joined, people) : 0;
  }

  /** Spread along the area's streets. The part of an area that lies beyond the map keeps its share. */
  addArea(rings: Rings, people: number): number {
    const { share, middle } = this.partInTown(rings, boxOf(rings.flat()));
    if (share === 0 || people === 0 || !this.hasFrontage) return 0;
    const homes = this.homes();
    const inside = homes.index.inside(rings);
    if (inside.length === 0) {
      const joined = this.join(middle);
      return joined ? this.addToNearestHome(pointAt(this.network, joined), people * share) : 0;
    }
    this.isSpread = true;
    for (const home of inside) homes.people[home] += (people * share) / inside.length;
    return people * share;
  }

  finish(): Residents {
    const points = [...this.given.values()];
    if (this.isSpread) {
      const { index, people } = this.homes();
      const { edge, offset } = index.homes;
      people.forEach((count, home) => {
        if (count > 0) points.push({ edge: edge[home], offset: offset[home], people: count });
      });
    }
    return {
      edge: Int32Array.from(points, ({ edge }) => edge),
      offset: Int32Array.from(points, ({ offset }) => offset),
      people: Float32Array.from(points, ({ people }) => people),
      estimated: false,
    };
  }

  private join(point: Point): Position | null {
    const joined = inBox(this.around, point.x, point.y) ? this.snapper.snap(point) : null;
    return joined && joined.distance <= this.joinLimit ? joined : null;
  }

  private partInTown(
    rings: Rings,
    [west, south, east, north]: Box,
  ): { share: number; middle: Point } {
    const middle = { x: (west + east) / 2, y: (south + north) / 2 };
    const { around } = this;
    if (inBox(around, west, south) && inBox(around, east, north)) return { share: 1, middle };
    const part: Box = [
      Math.max(west, around[0]),
      Math.max(south, around[1]),
      Math.min(east, around[2]),
      Math.min(north, around[3]),
    ];
    if (part[0] >= part[2] || part[1] >= part[3]) return { share: 0, middle };
    // The part has a grid of its own, since a town may be a speck in a province.
    const areaIn = ([left, bottom, right, top]: Box): number => {
      const [wide, tall] = [(right - left) / SAMPLES_ACROSS, (top - bottom) / SAMPLES_ACROSS];
      let count = 0;
      for (let x = left + wide / 2; x < right; x += wide)
        for (let y = bottom + tall / 2; y < top; y += tall) if (holds(rings, x, y)) count++;
      return count * wide * tall;
    };
    return {
      share: Math.min(1, areaIn(part) / areaIn([west, south, east, north])) || 0,
      middle: { x: (part[0] + part[2]) / 2, y: (part[1] + part[3]) / 2 },
    };
  }

  private addToNearestHome(point: Point, people: number): number {
    const homes = this.homes();
    homes.people[homes.index.nearest(point)!] += people;
    this.isSpread = true;
    return people;
  }

  private gatherIfMany(): void {
    if (this.given.size <= MOST_POINTS) return;
    for (const point of this.given.values())
      this.addToNearestHome(pointAt(this.network, point), point.people);
    this.given.clear();
    this.isGathered = true;
  }
}
