import { wayOf } from '../network/geometry';
import { hasFrontage, type Network, type Point } from '../network/types';
import { Grid } from './grid';
import { type Nearest, Seeds } from './seeds';
import type { Waters } from './waters';

/** A street serves the ground this many metres to each side, even where the map ends. */
export const DEPTH = 100;
/** It also serves the whole of a block whose middle is no farther than this from a street. */
const HALF_BLOCK = 260;
/** The grid need not follow a join limit that is larger still. */
const WIDEST_MARGIN = 2000;

/** The land around a town's streets: which street each part can walk to, and which parts are in town. */
export class Ground {
  readonly grid: Grid;
  readonly isWater: Uint8Array;
  /** The streets' own ground. Beyond it may lie streets that the map lacks. */
  readonly isServed: Uint8Array;
  /** By land, and within the join limit. */
  readonly street: Nearest;
  private readonly streets: Seeds;

  /** `limit` is how far from a street anybody joins it, in metres. */
  constructor(network: Network, waters: Waters, limit: number) {
    const margin = Math.min(WIDEST_MARGIN, Math.max(limit, 2 * HALF_BLOCK));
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
    const beside = streets.spread(DEPTH, isWet);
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
    this.isServed = this.findServed(metres, limit);
    this.street = { seed: seed.map((each, cell) => (metres[cell] <= limit ? each : -1)), metres };
  }

  /** The point of a street that a cell joins. There must be one. */
  streetOf(cell: number): Point {
    return this.streets.pointIn(this.street.seed[cell]);
  }

  /** Open country is land far from every street. It reaches up to `DEPTH` from the streets that face it. */
  private findServed(metres: Float32Array, limit: number): Uint8Array {
    const { grid, isWater } = this;
    const country = new Seeds(grid);
    for (let cell = 0; cell < grid.size; cell++)
      if (metres[cell] > HALF_BLOCK && !isWater[cell]) country.add(cell, grid.middleOf(cell));
    const { seed } = country.spread(HALF_BLOCK - DEPTH + grid.side);
    return isWater.map((wet, cell) =>
      Number(!wet && metres[cell] <= limit && (metres[cell] <= DEPTH || seed[cell] < 0)),
    );
  }
}
