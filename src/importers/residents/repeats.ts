// A long table has several rows for one area: one for each year, sex, age or variable. Some of them
// are parts to be added, and the others count the same people again.
import { median } from '../../engine/customers/statistics';
import { eachAtOnePoint } from '../../engine/network/same-point';
import { columnWords, excerptOf } from '../input';
import { countsPeople } from '../tables/columns/counts';
import { type CountRow, groupBy, type Label, peopleIn, valuesOf, yearIn } from './count-rows';
import { ResidentsError } from './messages';
import { isPart, isTotal, latestOf, partsOf, partsOfWhole } from './parts';

/** Rows at one door that mostly hold fewer people than this are households, and are added. */
const HOUSEHOLD = 10;
/** Totals are rounded apart from their parts. */
const ROUNDING = 0.01;
/** A few areas of a long table may lack a row. */
const PANEL = 0.8;
/** More rows than this near one town are houses, whose names need not be compared. */
const MOST_NAMED = 200_000;

/** What was read, of the values that a column has for one area. */
export type RowsRead = Map<string, Set<string>>;

/** The value whose rows are the sum of the others, whatever it is called. */
function totalByFigures(rows: CountRow[], label: Label): string | undefined {
  const groups = [...groupBy(rows, ({ labels }) => labels[label.at])];
  const half = peopleIn(rows) / 2;
  const found = groups.filter(([, own]) => Math.abs(peopleIn(own) - half) <= ROUNDING * half);
  return groups.length > 2 && found.length === 1 ? found[0][0] : undefined;
}

/** The values whose rows count everybody once, if that can be told. */
function valuesToRead(rows: CountRow[], label: Label): string[] | undefined {
  const values = valuesOf(rows, label);
  if (label.kind === 'side') return values;
  if (label.kind === 'year') {
    const counted = valuesOf(
      rows.filter(({ hasCount }) => hasCount),
      label,
    );
    const known = (counted.length > 0 ? counted : values).filter((value) => yearIn(value) > 0);
    const year = latestOf(known.map(yearIn));
    return known
      .filter((value) => yearIn(value) === year)
      .sort()
      .slice(-1);
  }
  const parts = partsOf(values, label.kind === 'age');
  const people = values.filter(
    (value, at) => countsPeople(columnWords(value)) && !isPart(parts[at]),
  );
  const totals = values.filter(isTotal);
  const isBare = (value: string): boolean => /^(total )?\S+( total)?$/.test(columnWords(value));
  const whole = [
    people.filter(isTotal),
    people.filter(isBare),
    totals.filter(() => people.length === 0),
  ].find(({ length }) => length === 1);
  if (whole) return whole;
  const everybody = partsOfWhole(parts)?.map((at) => values[at]);
  if (everybody) return everybody;
  if (label.kind === 'sex' && values.length === 2) return values;
  const total = totalByFigures(rows, label);
  return total === undefined ? undefined : [total];
}

interface Context {
  file: string;
  labels: Label[];
  /** Whether the rows are households, which may share a door. */
  areHouseholds: boolean;
  /** Whether rows that are alike in all respects are copies, as after a join of two tables. */
  areCopies: boolean;
  read: RowsRead;
}

/** Those of one spot's rows that count its people once. */
function once(rows: CountRow[], context: Context): CountRow[] {
  if (rows.length < 2) return rows;
  const { file, labels, read } = context;
  const varied = labels.filter((label) => valuesOf(rows, label).length > 1);
  for (const label of varied) {
    const values = valuesToRead(rows, label);
    if (!values?.length) continue;
    read.set(label.name, new Set([...(read.get(label.name) ?? []), ...values]));
    const groups = groupBy(rows, (row) => row.labels[label.at]);
    return values.flatMap((value) => once(groups.get(value)!, context));
  }
  const [first, second] = rows;
  const isAlike = rows.every(({ people }) => people === first.people);
  if (isAlike && varied.length === 0 && (first.polygons || context.areCopies)) return [first];
  // Different blocks may have one position, but a value that recurs all over the table is no block.
  const label = varied.find(
    ({ column }) => new Set(column.values).size * 2 <= column.values.length,
  );
  if (!first.polygons && (context.areHouseholds || !(label || context.areCopies))) return rows;
  if (first.isFar) return rows;
  const by = label ?? varied[0];
  const choice = by && { column: by.name, values: excerptOf(valuesOf(rows, by), 12) };
  throw new ResidentsError({ code: 'rows-repeated', file, rows: [first.row, second.row], choice });
}

function added(rows: CountRow[]): CountRow {
  if (rows.length === 1) return rows[0];
  return {
    ...rows[0],
    parts: rows.slice(1).map(({ row }) => row),
    slots: rows.flatMap(({ slots = [] }) => slots),
    people: peopleIn(rows),
    hasCount: rows.some(({ hasCount }) => hasCount),
    withheld: rows.find(({ withheld }) => withheld)?.withheld,
  };
}

/** Whether nearly every group has one row for each of the same values, as in a table by year or sex. */
function isPanel(groups: CountRow[][], dimensions: Label[]): boolean {
  const keyOf = ({ labels }: CountRow): string => dimensions.map(({ at }) => labels[at]).join('|');
  const complete = groups.filter(
    (group) => group.length > 1 && new Set(group.map(keyOf)).size === group.length,
  );
  const alike = groupBy(complete, (group) => group.map(keyOf).sort().join('\n'));
  return [...alike.values()].some(({ length }) => length >= PANEL * groups.length);
}

/** An area's centre or outline may differ from row to row, while its name or code stays the same. */
function groupsByName(rows: CountRow[], labels: Label[]): CountRow[][] | undefined {
  const dimensions = labels.filter(({ kind }) => kind && kind !== 'level' && kind !== 'side');
  for (const { at, kind } of dimensions.length > 0 ? labels : []) {
    const groups = kind ? [] : [...groupBy(rows, (row) => row.labels[at]).values()];
    if (groups.length > 1 && isPanel(groups, dimensions)) return groups;
  }
  return undefined;
}

/** Gives one row for each area or point, with its people counted once. It asks where that cannot be told. */
export function withoutRepeats(
  file: string,
  rows: CountRow[],
  labels: Label[],
  read: RowsRead,
): CountRow[] {
  const areHouseholds = median(rows.map(({ people }) => people)) < HOUSEHOLD;
  const named = rows.length <= MOST_NAMED ? groupsByName(rows, labels) : undefined;
  const [groups, single]: [CountRow[][], CountRow[]] = [named ?? [], []];
  if (!named)
    eachAtOnePoint(
      rows,
      ({ spot }) => spot,
      (group) => (group.length > 1 ? groups.push(group) : single.push(group[0])),
    );
  // The households at one door differ in their years or ages too, but not in the same way at every door.
  const dimensions = labels.filter((label) => valuesOf(groups[0] ?? [], label).length > 1);
  const areAdded = areHouseholds && !(groups.length > single.length && isPanel(groups, dimensions));
  const areCopies = !areHouseholds && groups.length > 2 && single.length === 0;
  const context = { file, labels, areHouseholds, areCopies, read };
  for (const group of groups)
    single.push(added(areAdded && !group[0].polygons ? group : once(group, context)));
  return single.sort((a, b) => a.row - b.row);
}

/**
 * A GIS that splits an area into its islands gives each of them the whole count, and so does a join
 * by `code`.
 */
export function withPiecesJoined(areas: CountRow[], labels: Label[], code?: Label): CountRow[] {
  if (!code && !labels.some((label) => valuesOf(areas, label).length * 2 > areas.length))
    return areas;
  const keyOf = ({ row, people, labels: cells }: CountRow): string =>
    code && cells[code.at]
      ? JSON.stringify([people, cells[code.at]])
      : people >= 2 * HOUSEHOLD && cells.some(Boolean)
        ? JSON.stringify([people, cells])
        : String(row);
  return Array.from(groupBy(areas, keyOf).values(), (pieces) =>
    pieces.length > 1
      ? { ...pieces[0], polygons: pieces.flatMap(({ polygons }) => polygons!) }
      : pieces[0],
  );
}
