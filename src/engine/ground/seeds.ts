import type { Point } from '../network/types';
import type { Grid } from './grid';

/** For each cell, the cell of its nearest seed or -1, and the metres to that seed. */
export interface Nearest {
  seed: Int32Array;
  metres: Float32Array;
}

/** Points on a grid, at most one to a cell, from which distances are measured. */
export class Seeds {
  /** In cells, and NaN where a cell has no seed. */
  private readonly x: Float32Array;
  private readonly y: Float32Array;

  constructor(private readonly grid: Grid) {
    [this.x, this.y] = [0, 1].map(() => new Float32Array(grid.size).fill(NaN));
  }

  has(cell: number): boolean {
    return !Number.isNaN(this.x[cell]);
  }

  /** A cell keeps the point that is nearest to its middle. */
  add(cell: number, point: Point): void {
    const { x, y } = this.grid.toLocal(point);
    const offCentre = (u: number, v: number): number => ((u % 1) - 0.5) ** 2 + ((v % 1) - 0.5) ** 2;
    if (offCentre(this.x[cell], this.y[cell]) <= offCentre(x, y)) return;
    [this.x[cell], this.y[cell]] = [x, y];
  }

  pointIn(cell: number): Point {
    return this.grid.toMap({ x: this.x[cell], y: this.y[cell] });
  }

  /**
   * Each seed spreads from cell to cell, as far as `limit` metres in a straight line. It moves only
   * across a cell's sides, so a diagonal chain of barred cells stops it.
   */
  spread(limit: number, isBarred: (cell: number) => boolean = () => false): Nearest {
    const { columns, size, side } = this.grid;
    const { x, y } = this;
    const seed = new Int32Array(size).fill(-1);
    const metres = new Float32Array(size).fill(Infinity);
    let next: number[] = [];
    const offer = (cell: number, from: number): void => {
      const column = cell % columns;
      const dx = column + 0.5 - x[from];
      const dy = (cell - column) / columns + 0.5 - y[from];
      const away = cell === from ? 0 : Math.fround(side * Math.sqrt(dx * dx + dy * dy));
      if (away >= metres[cell] || away > limit || (cell !== from && isBarred(cell))) return;
      seed[cell] = from;
      metres[cell] = away;
      next.push(cell);
    };
    for (let cell = 0; cell < size; cell++) if (this.has(cell)) offer(cell, cell);
    while (next.length > 0) {
      const front = next;
      next = [];
      for (const cell of front) {
        const from = seed[cell];
        if (cell % columns > 0) offer(cell - 1, from);
        if (cell % columns < columns - 1) offer(cell + 1, from);
        if (cell >= columns) offer(cell - columns, from);
        if (cell + columns < size) offer(cell + columns, from);
      }
    }
    return { seed, metres };
  }
}
