import { median } from '../customers/statistics';
import { wayOf } from '../network/geometry';
import { hasFrontage, type Network, type Point } from '../network/types';
import { Grid } from './grid';
import { type Nearest, Seeds } from './seeds';
import type { Waters } from './waters';

/** In metres: how far to each side a street serves even where the map ends, at least and at most. */
const DEPTH = [100, 200];
/** It also serves the whole of a block whose middle is no farther than this from a street. */
const HALF_BLOCK = [260, 520];
/** The grid need not follow a join limit that is larger still. */
const WIDEST_MARGIN = 2000;

/** Both grow with the town's usual block, since a map of main roads alone still stands for all between them. */
function reachOfStreets({
  edgeLength,
  ticksPerUnit,
  unit,
}: Network): [depth: number, halfBlock: number] {
  const block = unit === 'metres' ? median(edgeLength) / ticksPerUnit : 0;
  const within = ([least, most]: number[], metres: number): number =>
    Math.min(most, Math.max(least, metres));
  return [within(DEPTH, 0.4 * block), within(HALF_BLOCK, 0.52 * block)];
}

/** The land around a town's streets: which street each part can walk to, and which parts are in town. */
export class Ground {
  readonly grid: Grid;
  readonly isWater: Uint8Array;
  /** The streets' own ground. Beyond it may lie streets that the map lacks. */
  readonly isServed: Uint8Array;
  /** By land, and within the join limit. */
  readonly street: Nearest;
  /** In metres. */
  readonly depth: number;
  private readonly halfBlock: number;
  private readonly streets: Seeds;

  /** `limit` is how far from a street anybody joins it, in metres. */
  constructor(
    network: Network,
    readonly waters: Waters,
    readonly limit: number,
  ) {
    [this.depth, this.halfBlock] = reachOfStreets(network);
    const margin = Math.min(WIDEST_MARGIN, Math.max(limit, this.halfBlock + HALF_BLOCK[0]));
    const grid = (this.grid = new Grid(network, margin));
    const streets = (this.streets = new Seeds(grid));
    const { firstPoint, pointX, pointY } = network;
    const pointOf = (at: number): Point => ({ x: pointX[at], y: pointY[at] });
    const isBridge = new Uint8Array(grid.size);
    for (let edge = 0; edge + 1 < firstPoint.length; edge++)
      for (let at = firstPoint[edge]; at < firstPoint[edge + 1] - 1; at++) {
        const [way, a, b] = [wayOf(network, at), pointOf(at), pointOf(at + 1)];
        if (hasFrontage(way)) grid.trace(a, b, (cell, point) => streets.add(cell, point));
        else if (way.bridge && way.kind !== 'motorway')
          grid.trace(a, b, (cell) => (isBridge[cell] = 1));
      }

    const [isWater, isShore, isStream] = [0, 1, 2].map(() => new Uint8Array(grid.size));
    for (const rings of waters.areas) for (const cell of grid.cellsIn(rings)) isWater[cell] = 1;
    for (const [a, b] of waters.shores) grid.trace(a, b, (cell) => (isShore[cell] = 1));
    for (const [a, b] of waters.streams)
      grid.trace(a, b, (cell) => (isStream[cell] = 1 - isBridge[cell]));
    const isIsland = new Uint8Array(grid.size);
    const isWet = (cell: number): boolean => isWater[cell] + isShore[cell] > 0 && !isBridge[cell];
    // A drive crosses a brook to a house beside the street, and few drives are mapped.
    const beside = streets.spread(DEPTH[0], isWet);
    for (const [a, b] of waters.islandStreets)
      grid.trace(a, b, (cell, point) => {
        if (beside.seed[cell] >= 0) return;
        streets.add(cell, point);
        isIsland[cell] = 1;
      });
    const { seed, metres } = streets.spread(margin, (cell) => isWet(cell) || isStream[cell] > 0);
    for (let cell = 0; cell < grid.size; cell++)
      if (seed[cell] < 0 || isIsland[seed[cell]])
        [seed[cell], metres[cell]] = [beside.seed[cell], beside.metres[cell]];

    // A line that bars the way is no hole in the town, and nobody is spread on it.
    this.isWater = isWater.map((_, cell) =>
      Number(seed[cell] < 0 && (isWet(cell) || isStream[cell])),
    );
    this.isServed = this.findServed(metres);
    this.street = { seed: seed.map((each, cell) => (metres[cell] <= limit ? each : -1)), metres };
  }

  /** The point of a street that a cell joins. There must be one. */
  streetOf(cell: number): Point {
    return this.streets.pointIn(this.street.seed[cell]);
  }

  /** Open country is land far from every street. It reaches up to `depth` from the streets that face it. */
  private findServed(metres: Float32Array): Uint8Array {
    const { grid, isWater, depth, halfBlock, limit } = this;
    const country = new Seeds(grid);
    for (let cell = 0; cell < grid.size; cell++)
      if (metres[cell] > halfBlock && !isWater[cell]) country.add(cell, grid.middleOf(cell));
    const { seed } = country.spread(halfBlock - depth + grid.side);
    return isWater.map((wet, cell) =>
      Number(!wet && metres[cell] <= limit && (metres[cell] <= depth || seed[cell] < 0)),
    );
  }
}
