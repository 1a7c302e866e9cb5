import { areApart, boxOf } from '../network/box';
import { METRES_PER_DEGREE, xScaleAt } from '../network/geometry';
import type { Rings } from '../network/rings';
import type { Box, Network, Point } from '../network/types';

const FINEST_METRES = 20;
const MOST_CELLS = 2_000_000;
/** A map in an unknown unit is taken to be a town of about this many metres across. */
const USUAL_TOWN = 5000;

/** How long a metre is, in steps of y. */
export function metreOf({ geographic, unit, box }: Network): number {
  if (geographic) return 1 / METRES_PER_DEGREE;
  return unit === 'metres' ? 1 : (Math.hypot(box[2] - box[0], box[3] - box[1]) || 1) / USUAL_TOWN;
}

/** Square cells over a town, numbered row by row from the south-west. */
export class Grid {
  readonly box: Box;
  /** In metres. */
  readonly side: number;
  readonly columns: number;
  readonly rows: number;
  readonly size: number;
  /** A cell's sides in the map's coordinates. */
  readonly wide: number;
  readonly tall: number;

  /** It reaches `margin` metres beyond the roads. */
  constructor(network: Network, margin: number) {
    const [west, south, east, north] = network.box;
    const up = metreOf(network);
    const across = up / xScaleAt(network.geographic, (south + north) / 2);
    const [width, height] = [
      (east - west) / across + 2 * margin,
      (north - south) / up + 2 * margin,
    ];
    this.side = Math.max(FINEST_METRES, Math.sqrt((width * height) / MOST_CELLS));
    [this.wide, this.tall] = [this.side * across, this.side * up];
    [this.columns, this.rows] = [width, height].map((length) => Math.ceil(length / this.side));
    this.size = this.columns * this.rows;
    const [left, bottom] = [west - margin * across, south - margin * up];
    this.box = [left, bottom, left + this.columns * this.wide, bottom + this.rows * this.tall];
  }

  /** In cells from the south-west corner. */
  toLocal({ x, y }: Point): Point {
    return { x: (x - this.box[0]) / this.wide, y: (y - this.box[1]) / this.tall };
  }

  toMap({ x, y }: Point): Point {
    return { x: this.box[0] + x * this.wide, y: this.box[1] + y * this.tall };
  }

  /** -1 beyond the grid. */
  cellAt(point: Point): number {
    const { x, y } = this.toLocal(point);
    const isInside = x >= 0 && y >= 0 && x < this.columns && y < this.rows;
    return isInside ? Math.floor(y) * this.columns + Math.floor(x) : -1;
  }

  middleOf(cell: number): Point {
    return this.toMap({ x: (cell % this.columns) + 0.5, y: Math.floor(cell / this.columns) + 0.5 });
  }

  /** The cells whose middles are inside. */
  cellsIn(rings: Rings): number[] {
    const crossings = new Map<number, number[]>();
    for (const ring of rings) {
      let a = this.toLocal(ring.at(-1)!);
      for (const corner of ring) {
        const b = this.toLocal(corner);
        const end = Math.min(this.rows, Math.ceil(Math.max(a.y, b.y) - 0.5));
        for (let row = Math.max(0, Math.ceil(Math.min(a.y, b.y) - 0.5)); row < end; row++) {
          if (!crossings.has(row)) crossings.set(row, []);
          crossings.get(row)!.push(a.x + ((b.x - a.x) * (row + 0.5 - a.y)) / (b.y - a.y));
        }
        a = b;
      }
    }
    const cells: number[] = [];
    for (const [row, xs] of crossings) {
      xs.sort((a, b) => a - b);
      for (let at = 0; at < xs.length; at += 2) {
        const end = Math.min(this.columns, Math.ceil(xs[at + 1] - 0.5));
        for (let column = Math.max(0, Math.ceil(xs[at] - 0.5)); column < end; column++)
          cells.push(row * this.columns + column);
      }
    }
    return cells;
  }

  /** Visits points of a segment that are at most half a cell apart, so their cells touch at least at a corner. */
  trace(a: Point, b: Point, visit: (cell: number, at: Point) => void): void {
    if (areApart(boxOf([a, b]), this.box)) return;
    const steps = Math.ceil(2 * Math.hypot((b.x - a.x) / this.wide, (b.y - a.y) / this.tall)) || 1;
    for (let step = 0; step <= steps; step++) {
      const at = { x: a.x + ((b.x - a.x) * step) / steps, y: a.y + ((b.y - a.y) * step) / steps };
      const cell = this.cellAt(at);
      if (cell >= 0) visit(cell, at);
    }
  }
}
