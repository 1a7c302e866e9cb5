// Which of a table's other columns the city keeps, and how their cells are read.
import type { ColumnKind } from '../../engine/city/types';
import { type DecimalMark, excerptOf, isAmbiguousNumber, parseNumber, type Row } from '../input';
import { isWithheld, roughCount, withoutFootnote } from '../tables/cells/counts';
import { namedPairs } from '../tables/columns/coordinate-pairs';
import { type Column, shareOf } from '../tables/columns/samples';
import type { TableReader } from '../tables/table-reader';
import { kindOf } from './column-kinds';
import { namedAs } from './column-names';
import { type CountColumns, labelOf } from './count-columns';
import { ResidentsError, type ResidentsNotice } from './messages';
import { withoutMarks } from './missing-marks';
import { MEASURES } from './units';

/** Each takes 4 bytes for every point of residents, or 8 where some values are missing. */
export const MOST_COLUMNS = 100;
/** Among smaller numbers, "1.200" is a little over one. */
const BESIDE_THOUSANDS = 20;

export interface OtherColumn {
  name: string;
  index: number;
  kind: ColumnKind;
  /** NaN where the cell has no number. */
  read(row: Row): number;
}

/** The US Census writes an open-ended median as "250,000+" or "2,500-". */
const bare = (text: string): string => withoutFootnote(text).replace(/(?<=\d{3})[+-]$/, '');

function holdsNumbers({ values }: Column): boolean {
  const cells = values.filter((cell) => !isWithheld(cell));
  return shareOf(cells, (cell) => !Number.isNaN(parseNumber(bare(cell)))) > 0.8;
}

/** How to read a column's "1.200". Where its own values do not tell, it is written as the people are. */
function markIn(reader: TableReader, column: Column, people: Column, text: string): DecimalMark {
  const clear = column.values.filter((cell) => !isAmbiguousNumber(cell)).map(roughCount);
  const isWhole = clear.length === 0 || clear.some((value) => value >= BESIDE_THOUSANDS);
  const alike = people.values.find(
    (cell) => isAmbiguousNumber(cell) && cell.includes(',') === text.includes(','),
  );
  const mark =
    reader.markOf(column.index, isWhole, text) ??
    (alike ? reader.markOf(people.index, true, alike) : reader.table.decimalMark);
  if (mark) return mark;
  const { name: file } = reader.table;
  throw new ResidentsError({ code: 'count-unclear', file, column: column.name, text });
}

function readerOf(reader: TableReader, column: Column, people: Column): OtherColumn['read'] {
  const marks = new Map<boolean, DecimalMark>();
  return (row) => {
    const text = bare(reader.cell(row, column.index));
    if (!isAmbiguousNumber(text)) return parseNumber(text);
    const hasComma = text.includes(',');
    if (!marks.has(hasComma)) marks.set(hasComma, markIn(reader, column, people, text));
    return parseNumber(text, marks.get(hasComma));
  };
}

/** Gives the meaning "sum" or "mean" to each column that is kept, judging by the table's first rows. */
export function otherColumnsOf(
  reader: TableReader,
  counts: CountColumns,
): { others: OtherColumn[]; notices: ResidentsNotice[] } {
  const { guess, meanings, table } = reader;
  const [first] = counts.columns;
  const { isDensity } = MEASURES[counts.unit];
  const parts = counts.columns.map((column) => readerOf(reader, column, column));
  const people = table.sample.map((row) =>
    parts.reduce((sum, read) => sum + Math.max(0, read(row) || 0), 0),
  );
  const coordinates = namedPairs(guess.unused).flatMap(({ columns }) => columns);

  const guessKind = (column: Column, read: OtherColumn['read']): ColumnKind | null => {
    const meaning = meanings[column.index];
    if (meaning === 'sum' || meaning === 'mean') return meaning === 'sum' ? 'count' : 'mean';
    // The people's own column is kept as the people, unless it is a density or a part of them.
    if (meaning === 'count') return isDensity ? 'mean' : parts.length > 1 ? 'count' : null;
    if (meaning || !table.hasHeader || coordinates.includes(column) || !holdsNumbers(column))
      return null;
    if (column.values.some((cell) => /^0\d+$/.test(cell))) return null;
    const arePercents = shareOf(column.values, (cell) => cell.endsWith('%')) > 0.5;
    const [byName, byLabel] = [column.name, labelOf(reader, column)].map(namedAs);
    const named = arePercents ? 'mean' : byName === 'no-fact' ? byName : (byLabel ?? byName);
    if (named === 'no-fact') return null;
    return kindOf(named, withoutMarks(table.sample.map(read), people), people);
  };
  const found = guess.columns.flatMap((column): OtherColumn[] => {
    const read = readerOf(reader, column, first);
    const kind = guessKind(column, read);
    return kind ? [{ name: column.name, index: column.index, kind, read }] : [];
  });

  // Those that the user asked for come before the limit.
  const ranked = found.toSorted((a, b) => Number(!meanings[a.index]) - Number(!meanings[b.index]));
  const over = ranked.slice(MOST_COLUMNS);
  const others = found.filter((column) => !over.includes(column));
  for (const { index } of over) if (meanings[index] !== 'count') meanings[index] = 'ignore';
  for (const { index, kind } of others) meanings[index] ??= kind === 'count' ? 'sum' : 'mean';
  const columns = excerptOf(over.map(({ name }) => name));
  const notice = {
    code: 'columns-over-limit',
    file: table.name,
    columns,
    most: others.length,
  } as const;
  return { others, notices: over.length > 0 ? [notice] : [] };
}
