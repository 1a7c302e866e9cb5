import type { Grid } from '../ground/grid';

const BLOCK_METRES = 200;
/** A neighbourhood has this many blocks to each side of its middle one, so it is 1 km across. */
const RADIUS = 2;

/** Sums of some quantity over the square kilometre around each cell of a grid. */
export class NeighbourhoodSums {
  private readonly cellsAcross: number;
  private readonly columns: number;
  private readonly blocks: Float64Array;

  constructor(private readonly grid: Grid) {
    this.cellsAcross = Math.ceil(BLOCK_METRES / grid.side);
    const [columns, rows] = [grid.columns, grid.rows].map(
      (cells) => Math.ceil(cells / this.cellsAcross) + 2 * RADIUS,
    );
    this.columns = columns;
    this.blocks = new Float64Array(columns * rows);
  }

  add(cell: number, amount: number): void {
    this.blocks[this.blockOf(cell)] += amount;
  }

  around(cell: number): number {
    const middle = this.blockOf(cell);
    let sum = 0;
    for (let row = -RADIUS; row <= RADIUS; row++)
      for (let column = -RADIUS; column <= RADIUS; column++)
        sum += this.blocks[middle + row * this.columns + column];
    return sum;
  }

  private blockOf(cell: number): number {
    const { grid, cellsAcross } = this;
    const row = Math.floor(cell / grid.columns / cellsAcross) + RADIUS;
    return row * this.columns + Math.floor((cell % grid.columns) / cellsAcross) + RADIUS;
  }
}
