// One file may hold the same people in two sets of areas: wards and their municipality, say.
import type { Ground } from '../../engine/ground/ground';
import { areaOfPolygons } from '../../engine/network/rings';
import { excerptOf } from '../input';
import { type CountRow, groupBy, type Label, peopleIn, valuesOf } from './count-rows';
import { ResidentsError } from './messages';
import { isTotal } from './parts';
import type { RowsRead } from './repeats';

/** Neighbours that were drawn apart share slivers, up to this much of the smaller one. */
const SLIVER = 0.5;
/** Smaller areas that fill this much of a larger one stand for all of it. */
const FILLED = 0.9;
/** Two areas that are nearer in size than this are of one level. */
const LARGER = 1.5;
const SAME_TOTAL = 0.005;
/** With fewer rows than this, totals that agree may be chance. */
const FEWEST_PARTS = 4;
const MOST_LEVELS = 8;

const agree = (a: number, b: number): boolean => a > 0 && Math.abs(a - b) <= SAME_TOTAL * a;

function overlapError(
  file: string,
  pair: CountRow[],
  all: CountRow[],
  labels: Label[],
): ResidentsError {
  const by = labels.find(
    (label) =>
      valuesOf(pair, label).length > 1 &&
      valuesOf(all, label).length <= Math.min(MOST_LEVELS, all.length - 1),
  );
  const choice = by && { column: by.name, values: excerptOf(valuesOf(all, by), MOST_LEVELS) };
  const [first, second] = pair.map(({ row }) => row).sort((a, b) => a - b);
  return new ResidentsError({ code: 'areas-overlap', file, rows: [first, second], choice });
}

/** Leaves out each area that smaller ones fill. Overlaps count only where they lie on the town's streets. */
export function withoutParents(
  file: string,
  rows: CountRow[],
  labels: Label[],
  { grid, street }: Ground,
): CountRow[] {
  const areas = rows
    .filter(({ polygons }) => polygons?.length)
    .map((row) => ({ row, size: areaOfPolygons(row.polygons!), cells: 0 }))
    .sort((a, b) => a.size - b.size);
  if (areas.length < 2) return rows;
  const owner = new Int32Array(grid.size).fill(-1);
  // A boundary often runs along a street, which may then fall just outside both areas.
  const isTaken = (cell: number): boolean =>
    [-grid.columns, 0, grid.columns].some((row) =>
      [-1, 0, 1].some((column) => owner[cell + row + column] >= 0),
    );
  const parents = new Set<CountRow>();
  areas.forEach((area, index) => {
    const { row, size } = area;
    const cells = row.polygons!.flatMap((rings) => grid.cellsIn(rings));
    area.cells = cells.length;
    const shared = groupBy(
      cells.filter((cell) => owner[cell] >= 0),
      (cell) => String(owner[cell]),
    );
    const inside = [...shared]
      .filter(([at, { length }]) => length > Math.max(1, SLIVER * areas[Number(at)].cells))
      .map(([at]) => areas[Number(at)]);
    const people = peopleIn(inside.map((each) => each.row));
    if (agree(row.people, people)) return void parents.add(row);
    const streets =
      people > 0 && row.people > 0 ? cells.filter((cell) => street.seed[cell] === cell) : [];
    const filled = streets.filter(isTaken).length;
    if (filled === 0) {
      for (const cell of cells) if (owner[cell] < 0) owner[cell] = index;
      return;
    }
    const holdsSmaller = inside.length > 1 || inside[0].size * LARGER <= size;
    if (!holdsSmaller || filled < FILLED * streets.length)
      throw overlapError(file, [row, inside[0].row], rows, labels);
    parents.add(row);
  });
  return parents.size > 0 ? rows.filter((row) => !parents.has(row)) : rows;
}

/** Points have no outlines to compare, so their levels show in a column, or in totals that agree. */
export function ofFinestLevel(
  file: string,
  rows: CountRow[],
  labels: Label[],
  read: RowsRead,
): CountRow[] {
  for (const label of labels) {
    if (new Set(label.column.values).size > MOST_LEVELS) continue;
    const levels = [...groupBy(rows, (row) => row.labels[label.at])].sort(
      (a, b) => b[1].length - a[1].length,
    );
    const [[value, finest], ...others] = levels;
    if (others.length === 0 || !others.every(([, each]) => 2 * each.length <= finest.length))
      continue;
    const isSame = others.every(([, each]) => agree(peopleIn(finest), peopleIn(each)));
    const isCoarser = others.some(
      ([, each]) => peopleIn(each) * finest.length > 2 * peopleIn(finest) * each.length,
    );
    if (label.kind === 'level' && !isSame && isCoarser)
      throw overlapError(file, [finest[0], others[0][1][0]], rows, [label]);
    if (!isSame || (label.kind !== 'level' && finest.length < FEWEST_PARTS)) continue;
    read.set(label.name, new Set([value]));
    return finest;
  }
  return rows;
}

/** Leaves out a row that has as many people as all the others together. */
export function withoutTotal(rows: CountRow[]): CountRow[] {
  const all = peopleIn(rows);
  const total = rows.find(({ people, labels }) => {
    if (!agree(people, all - people)) return false;
    return labels.some(isTotal)
      ? rows.length > 2
      : rows.length > FEWEST_PARTS && Math.abs(all - 2 * people) < 1;
  });
  return total ? rows.filter((row) => row !== total) : rows;
}
