import { commonest, type Row } from './delimited';
import { columnKey, isMissing, isNumber } from './values';

export interface HeaderOptions {
  /** Whether the table has a row of column names. Without this it is worked out. */
  header?: boolean;
  /** Whether a `columnKey` is one that the reader looks for. Such names show which row is the header. */
  isKnownName?: (key: string) => boolean;
}

const MOST_TITLE_ROWS = 30;
const UNIT =
  /^([([].*[)\]]|°.?|%|deg(rees?)?(_\w+)?|k?m|k?g|cm|s|h|years?|units?|text|utc|[$€£])$/i;

const filledCount = (row: Row): number => row.cells.filter(Boolean).length;
const isValue = (cell: string): boolean => isNumber(cell) || /\d[-/.:]\d+[-/.:]\d/.test(cell);
const isFigure = (cell: string): boolean =>
  isValue(cell) || /\(-?[\d.]+ -?\d|\d{4}E\d{4}/.test(cell);
const shape = (cell: string): string => cell.replace(/\d+/g, '0');

/** Whether a cell below this one is like it: the same word, or "u2" below "u1". */
function recurs(rows: Row[], index: number, column: number): boolean {
  const own = rows[index].cells;
  const ownShape = shape(own[column]);
  const isCopy = (cells: string[]): boolean => cells.every((cell, at) => cell === own[at]);
  return rows
    .slice(index + 1, index + 200)
    .some(({ cells }) => shape(cells[column] ?? '') === ownShape && !isCopy(cells));
}

/** Whether a row right under the header gives units where the rows below it have numbers. */
function isUnitRow(row?: Row, below?: Row): boolean {
  if (!row || !below || row.cells.some(isValue)) return false;
  const isUnit = (cell: string): boolean => isMissing(cell) || UNIT.test(cell);
  const above = row.cells.filter((cell, column) => cell && isNumber(below.cells[column] ?? ''));
  return above.length > 0 && (row.cells.every(isUnit) || above.every((cell) => UNIT.test(cell)));
}

/** Whether a row right under the header says in words what each column holds, as a census's does. */
function isLabelRow([row, ...below]: Row[]): boolean {
  if (!row || below.length === 0 || row.cells.some(isFigure)) return false;
  const overFigures = row.cells.filter(
    (_, column) =>
      below.filter(({ cells }) => isFigure(cells[column] ?? '')).length * 2 > below.length,
  );
  // A first row of data may have "unknown" in every such column, but not a different text in each.
  const labels = overFigures.filter((cell) => !isMissing(cell));
  const areLabels =
    labels.some((cell) => cell.length > 3) && new Set(labels).size === labels.length;
  const isNamed = labels.length > 1 || /[\s!#_]|popul|total/i.test(labels[0] ?? '');
  return overFigures.length > 1 && areLabels && isNamed && !recurs([row, ...below], 0, 0);
}

export interface Header {
  names: string[] | null;
  /** What further rows of the header say of each column, such as a unit or a longer name. */
  descriptions?: string[];
  /** The cells above the header. */
  titles?: string[];
  firstData: number;
}

/** Finds, among a table's first rows, the header if there is one and the first row of data. */
export function findHeader(rows: Row[], { header, isKnownName }: HeaderOptions): Header {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const width = commonest(rows.map((row) => row.cells.length));
  const usual = commonest(rows.map(filledCount));
  const isFull = (row: Row): boolean =>
    row.cells.length >= width - 1 && filledCount(row) >= Math.max(Math.min(2, usual), usual * 0.6);
  // Titles above a table fill only a cell or two.
  const start = Math.max(0, top.findIndex(isFull));

  const startsAsData = (index: number): boolean =>
    rows[index].cells[0] !== '' && recurs(rows, index, 0);
  // Known names count most. Among rows with as many, more distinct cells mark the real header.
  const scores = top.map((row, index) => {
    const known = row.cells.filter(
      (cell, column) => cell && isKnownName?.(columnKey(cell)) && !recurs(rows, index, column),
    ).length;
    if (known < 2 && startsAsData(index)) return 0;
    const allNames = !row.cells.some(isValue);
    const plausible = known > 1 ? allNames || index <= start : allNames && isFull(row);
    return known > 0 && (plausible || index === start)
      ? known * width + new Set(row.cells).size
      : 0;
  });
  const best = Math.max(...scores);
  const index = best > 0 ? scores.indexOf(best) : start;
  const readsAsData = (cell: string, column: number): boolean =>
    !isMissing(cell) && (isValue(cell) || recurs(rows, index, column));
  if (!(header ?? (best > 0 || !rows[index].cells.some(readsAsData)))) {
    // A first row with many gaps is data all the same, if it starts as the others do.
    const sparse = top.findIndex((_, at) => at < start && startsAsData(at));
    return { names: null, firstData: sparse < 0 ? start : sparse };
  }
  let firstData = index + 1;
  const isHeading = (at: number): boolean =>
    isUnitRow(rows[at], rows[at + 1]) || isLabelRow(rows.slice(at, at + 21));
  // A row of units is known by the numbers below it, which a row of labels may come before.
  if (rows[firstData] && !rows[firstData].cells.some(isFigure) && isHeading(firstData + 1))
    firstData += 2;
  else if (isHeading(firstData)) firstData++;
  const names = rows[index].cells;
  const below = rows.slice(index + 1, firstData);
  return {
    names,
    descriptions: names.map((_, at) =>
      below
        .map(({ cells }) => cells[at] ?? '')
        .join(' ')
        .trim(),
    ),
    titles: rows.slice(0, index).flatMap(({ cells }) => cells.filter(Boolean)),
    firstData,
  };
}
