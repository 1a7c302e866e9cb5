import { shapeOf } from '../geometry/shapes';
import { looksLikeGeometry, parseGeometry } from '../geometry/geometry-text';
import { columnKey, type InputFile, type ReadOptions, readTable, type Table } from '../input';
import { RoadRow } from './fields';

/** The usual names of each column, as `columnKey` gives them. The earlier name wins. */
export const COLUMNS = {
  from: ['u', 'src', 'source', 'from', 'fromnode', 'fromnodeid', 'fromid', 'startnode', 'node1'],
  to: ['v', 'dst', 'target', 'to', 'tonode', 'tonodeid', 'toid', 'endnode', 'node2'],
  length: ['length', 'lengthm', 'distance', 'weight', 'cost'],
  geometry: ['geometry', 'wkt', 'geom'],
  /** pgRouting's, where a negative cost bars one direction. */
  reverseCost: ['reversecost'],
  edgeId: ['id', 'edgeid', 'edge', 'linkid'],
  nodeId: ['idx', 'nodeid', 'node', 'id', 'osmid'],
  x: ['x', 'lon', 'lng', 'long', 'longitude', 'xcoord'],
  y: ['y', 'lat', 'latitude', 'ycoord'],
};

const KNOWN = new Set(Object.values(COLUMNS).flat());

/** A table of nodes or edges, and the row of it that is being read. */
export class GraphTable extends RoadRow {
  readonly keys: string[];

  private constructor(readonly table: Table) {
    super(table.name, table.decimalMark);
    this.keys = table.columns.map(columnKey);
  }

  static async open(file: InputFile, options: ReadOptions = {}): Promise<GraphTable> {
    const isKnownName = (key: string): boolean => KNOWN.has(key);
    return new GraphTable(await readTable(file, { ...options, isKnownName }));
  }

  /** The index of the first of these columns that the table has, or -1. */
  find(names: string[]): number {
    return this.keys.indexOf(names.find((name) => this.keys.includes(name))!);
  }

  /** The index of the column whose first cell is a line, in WKT or the like, or -1. */
  findLines(): number {
    const isLine = (cell: string): boolean =>
      looksLikeGeometry(cell) && shapeOf(parseGeometry(cell) ?? {}) === 'lines';
    return this.table.sample[0]?.cells.findIndex(isLine) ?? -1;
  }

  has(...columns: string[][]): boolean {
    return columns.every((names) => this.find(names) >= 0);
  }

  async forEachRow(visit: () => void): Promise<void> {
    const width = this.keys.length;
    for await (const batch of this.table.batches()) {
      for (const { cells, number } of batch) {
        [this.fields, this.row] = [cells, number];
        if (cells.slice(width).some(Boolean)) this.fail({ code: 'extra-cells' });
        visit();
      }
    }
  }

  /** pandas writes whole numbers as "12.0" once a column has a gap. */
  id(column: number): string {
    return (this.fields[column] ?? '').replace(/^(\d+)\.0$/, '$1');
  }

  override number(column: number): number {
    return super.number(column, this.table.columns[column]);
  }
}
