// A file's other columns go wherever its people went.
import type { ColumnKind, ResidentsColumn } from '../city/types';
import type { Laid, Origin } from './areas';

/** Which share of each row of a file went to each point of residents. The three lists run together. */
export interface Shares {
  row: number[];
  point: number[];
  share: number[];
}

interface Source {
  origin?: Origin;
  streetCell?: number;
}

/** A point has its own origin, or those of its members. The cells of `laid` are those of streets. */
export function sharesOf(points: (Source & { members?: Source[] })[], laid: Laid[]): Shares {
  const shares: Shares = { row: [], point: [], share: [] };
  const add = (origin: Origin, point: number, share: number): void => {
    for (const row of origin) {
      shares.row.push(row);
      shares.point.push(point);
      shares.share.push(share);
    }
  };
  const pointOfCell = new Map<number, number>();
  points.forEach((each, point) => {
    for (const { origin, streetCell } of each.members ?? [each]) {
      if (origin) add(origin, point, 1);
      else if (streetCell !== undefined && laid.length > 0) pointOfCell.set(streetCell, point);
    }
  });
  for (const { origin, cells, share } of laid) {
    const counts = new Map<number, number>();
    for (const cell of cells) {
      const point = pointOfCell.get(cell)!;
      counts.set(point, (counts.get(point) ?? 0) + 1);
    }
    for (const [point, count] of counts) add(origin, point, count * share);
  }
  return shares;
}

/** A column of a file, with an entry for each row. */
export interface RowColumn {
  name: string;
  kind: ColumnKind;
  /** A count, or a mean times the people for whom it is known. */
  amounts: ArrayLike<number>;
  /** The people for whom it is known. */
  known: ArrayLike<number>;
}

/** `people` are those of each row. */
export function spreadColumns(
  columns: RowColumn[],
  people: ArrayLike<number>,
  { row, point, share }: Shares,
  pointCount: number,
): ResidentsColumn[] {
  const spread = (ofRows: ArrayLike<number>): Float64Array => {
    const sums = new Float64Array(pointCount);
    for (let at = 0; at < row.length; at++) sums[point[at]] += share[at] * ofRows[row[at]];
    return sums;
  };
  const everybody = spread(people);
  return columns.map(({ name, kind, ...column }) => {
    const [amounts, counted] = [spread(column.amounts), spread(column.known)];
    const values = Float32Array.from(amounts, (amount, at) =>
      kind === 'count' ? amount : amount / counted[at] || 0,
    );
    const known = Float32Array.from(everybody, (all, at) =>
      all > 0 ? Math.min(1, counted[at] / all) : 1,
    );
    return { name, kind, values, ...(known.some((part) => part < 1) && { known }) };
  });
}
