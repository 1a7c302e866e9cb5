// One file may hold the same people in two sets of areas: wards and their municipality, or this year's
// districts and those of an earlier census.
import type { Ground } from '../../engine/ground/ground';
import { boxOf, inBox } from '../../engine/network/box';
import { areaOfPolygons } from '../../engine/network/rings';
import type { Point } from '../../engine/network/types';
import { excerptOf } from '../input';
import { type CountRow, groupBy, type Label, peopleIn, valuesOf, yearIn } from './count-rows';
import { ResidentsError } from './messages';
import { isTotal, latestOf } from './parts';
import type { RowsRead } from './repeats';

/** Neighbours that were drawn apart share slivers, up to this much of the smaller one. */
const SLIVER = 0.5;
/** Smaller areas that fill this much of a larger one stand for all of it. */
const FILLED = 0.9;
const SAME_TOTAL = 0.005;
/** With fewer rows than this, totals that agree may be chance. */
const FEWEST_PARTS = 6;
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

/** Leaves out each area that smaller ones fill. Overlaps count only where they lie on the town's ground. */
export function withoutParents(
  file: string,
  rows: CountRow[],
  labels: Label[],
  { grid, isServed }: Ground,
): CountRow[] {
  const areas = rows
    .filter(({ polygons }) => polygons?.length)
    .map((row) => ({ row, size: areaOfPolygons(row.polygons!), cells: 0 }))
    .sort((a, b) => a.size - b.size);
  const owner = new Int32Array(areas.length > 1 ? grid.size : 0).fill(-1);
  const parents = new Set<CountRow>();
  for (const [index, area] of (areas.length > 1 ? areas : []).entries()) {
    const { row } = area;
    const cells = row.polygons!.flatMap((rings) => grid.cellsIn(rings));
    area.cells = cells.length;
    const shared = new Map<number, number>();
    for (const cell of cells)
      if (owner[cell] >= 0) shared.set(owner[cell], (shared.get(owner[cell]) ?? 0) + 1);
    const inside = [...shared]
      .filter(([at, count]) => count > SLIVER * areas[at].cells && count > 1)
      .map(([at]) => areas[at].row);
    const served = cells.filter((cell) => isServed[cell]);
    const filled = served.filter((cell) => owner[cell] >= 0).length;
    const people = peopleIn(inside);
    const isParent = inside.length > 1 && filled >= FILLED * served.length;
    if (isParent || agree(row.people, people)) parents.add(row);
    else if (people > 0 && row.people > 0 && filled > 0) {
      // A town that lies within one district has both that and the province over all its ground.
      if (filled < served.length || area.size < 1.5 * areaOfPolygons(inside[0].polygons!))
        throw overlapError(file, [row, inside[0]], rows, labels);
      parents.add(row);
    } else for (const cell of cells) if (owner[cell] < 0) owner[cell] = index;
  }
  return parents.size > 0 ? rows.filter((row) => !parents.has(row)) : rows;
}

function positionsIn(rows: CountRow[]): Point[] {
  return rows.flatMap(({ at, polygons }) => polygons?.[0]?.[0] ?? (at && 'x' in at ? at : []));
}

/** Areas are redrawn between censuses, so the rows of two years need not have the same positions. */
export function ofLatestYear(rows: CountRow[], labels: Label[], read: RowsRead): CountRow[] {
  const label = labels.find(({ kind }) => kind === 'year');
  if (!label) return rows;
  const years = groupBy(rows, ({ labels: cells }) => String(yearIn(cells[label.at])));
  if (years.size < 2 || years.has('NaN')) return rows;
  const year = String(latestOf([...years.keys()].map(Number)));
  const latest = years.get(year)!;
  const box = boxOf(positionsIn(latest));
  // Two regions that were counted in different years lie side by side.
  const coversTheSame = (other: CountRow[]): boolean => {
    const [west, south, east, north] = boxOf(positionsIn(other));
    const hasAsMany = other.length <= 2 * latest.length && 2 * other.length >= latest.length;
    return hasAsMany && inBox(box, (west + east) / 2, (south + north) / 2);
  };
  if (![...years.values()].every(coversTheSame)) return rows;
  read.set(label.name, new Set([year]));
  return latest;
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
    if (!isSame || (label.kind !== 'level' && finest.length < FEWEST_PARTS / 2)) continue;
    read.set(label.name, new Set([value]));
    return finest;
  }
  const half = peopleIn(rows) / 2;
  const total = rows.find(
    (row) =>
      agree(half, row.people) &&
      (rows.length > FEWEST_PARTS
        ? labels.length > 0
        : rows.length > 2 && row.labels.some(isTotal)),
  );
  return total ? rows.filter((row) => row !== total) : rows;
}
