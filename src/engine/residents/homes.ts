import Flatbush from 'flatbush';
import { boxOf } from '../network/box';
import { wayOf, xScaleAt } from '../network/geometry';
import { hasFrontage, type Network, type Point, type RoadKind, type Way } from '../network/types';
import { holds, type Rings } from '../network/rings';

/** Points along the streets, each of which stands for as much housing as any other. */
export interface Homes {
  edge: Int32Array;
  offset: Int32Array;
  x: Float64Array;
  y: Float64Array;
  /** The length of residential street that each stands for, in the network's unit. */
  step: number;
}

/** How much of a street's length has homes on it, against a residential street's. */
const HOUSING: Partial<Record<RoadKind, number>> = {
  trunk: 0.2,
  primary: 0.7,
  secondary: 0.8,
  pedestrian: 0.7,
  service: 0.2,
  path: 0.05,
};

const housingOn = (way: Way): number => (hasFrontage(way) ? (HOUSING[way.kind] ?? 1) : 0);

/** A search takes time for each point, and one to a few houses is as fine as any count is. */
export const MOST_HOMES = 20_000;
export const SHORTEST_STEP_METRES = 25;

export function homesAlong(network: Network): Homes {
  const { firstPoint, pointOffset, pointX, pointY, edgeLength, ticksPerUnit } = network;
  const eachSegment = (visit: (edge: number, segment: number, housing: number) => void): void => {
    for (let edge = 0; edge < edgeLength.length; edge++)
      for (let at = firstPoint[edge]; at < firstPoint[edge + 1] - 1; at++)
        visit(edge, at, (pointOffset[at + 1] - pointOffset[at]) * housingOn(wayOf(network, at)));
  };
  let total = 0;
  eachSegment((_, __, housing) => (total += housing));
  const shortest = network.unit === 'metres' ? SHORTEST_STEP_METRES : network.span / 500;
  const step = Math.min(total, Math.max(total / MOST_HOMES, shortest * ticksPerUnit));

  const [edges, offsets, xs, ys]: number[][] = [[], [], [], []];
  let next = step / 2;
  eachSegment((edge, at, housing) => {
    for (; next < housing; next += step) {
      const between = (values: ArrayLike<number>): number =>
        values[at] + (next / housing) * (values[at + 1] - values[at]);
      edges.push(edge);
      offsets.push(Math.round(between(pointOffset)));
      xs.push(between(pointX));
      ys.push(between(pointY));
    }
    next -= housing;
  });
  return {
    edge: Int32Array.from(edges),
    offset: Int32Array.from(offsets),
    x: Float64Array.from(xs),
    y: Float64Array.from(ys),
    step: step / ticksPerUnit,
  };
}

/** Finds homes by where they are. There must be at least one. */
export class HomeIndex {
  /** How long a step in x is, against the same step in y. */
  readonly xScale: number;
  private readonly index: Flatbush;

  constructor(
    { geographic, box }: Network,
    readonly homes: Homes,
  ) {
    this.xScale = xScaleAt(geographic, (box[1] + box[3]) / 2);
    this.index = new Flatbush(homes.x.length);
    homes.x.forEach((x, home) => this.index.add(x * this.xScale, homes.y[home]));
    this.index.finish();
  }

  inside(rings: Rings): number[] {
    const { homes, xScale } = this;
    const [west, south, east, north] = boxOf(rings.flat());
    return this.index.search(west * xScale, south, east * xScale, north, (home) =>
      holds(rings, homes.x[home], homes.y[home]),
    );
  }

  /** `within` is in the unit of y. Undefined where none is so near. */
  nearest({ x, y }: Point, within = Infinity): number | undefined {
    return this.index.neighbors(x * this.xScale, y, 1, within)[0];
  }
}
