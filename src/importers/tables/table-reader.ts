import type { Geometry } from '../geometry/shapes';
import { looksLikeGeometry, parseGeometry } from '../geometry/written';
import { cleanText, isAmbiguousNumber, isMissing, parseNumber, type Row } from '../input';
import { labelIn } from '../input/labels';
import { type AnyTable, GEOMETRY_COLUMN } from './features';
import { guessColumns } from './columns/guess-columns';
import {
  type CellProblem,
  type Needed,
  type ReadingNotice,
  RowError,
  type RowFault,
  type RowKind,
  type Skipped,
  type SkippedRow,
  type SkipReason,
  TableError,
} from './messages';
import { unusedColumnNotices } from './columns/unused';
import { sampleValues } from './columns/samples';
import type { Corrections, Guess, Meaning, Meanings, TableRole } from './types';

const EXAMPLES = 5;
/** No one correction mends the addresses that were not found, so each has to be named. */
const ADDRESS_EXAMPLES = 1000;

export interface TableReport {
  name: string;
  role: TableRole;
  columns: { name: string; meaning: Meaning }[];
  /** Rows of data, and how many of them were used. */
  rows: number;
  used: number;
  skipped: Skipped[];
}

/** Rows are reported together where one correction would mend them all. */
function groupOf(reason: SkipReason): string {
  if (reason.code === 'address-unmatched') return reason.why;
  return reason.code === 'bad-cell' ? `${reason.problem} ${reason.column}` : reason.code;
}

/** One table being read in one role: what its columns mean, and what became of its rows. */
export class TableReader {
  readonly guess: Guess;
  readonly meanings: Meanings;
  /** Those of the table, and any that its reader adds. */
  readonly notices: ReadingNotice[];
  rows = 0;
  private readonly skipped = new Map<string, Skipped>();
  private readonly wholeColumns = new Map<number, boolean>();
  private readonly rowKind: RowKind;

  constructor(
    readonly table: AnyTable,
    readonly role: TableRole,
    readonly corrections: Corrections,
  ) {
    this.guess = guessColumns(table, role, corrections);
    this.meanings = this.guess.meanings;
    this.notices = table.notices;
    this.rowKind = table.features ? 'feature' : 'row';
    if (table.sample.length === 0)
      throw new TableError({ code: 'no-rows', file: table.name, kind: this.rowKind });
    for (const [at, how] of this.guess.judged) {
      const [column, meaning] = [table.columns[at], this.meanings[at]!];
      if (how === 'unsure')
        this.notices.push({ code: 'column-guessed', file: table.name, column, meaning });
    }
  }

  /** Adds a notice for each column that looks useful and is not used. */
  warnOfUnusedColumns(size?: 'count' | 'rent'): void {
    this.notices.push(...unusedColumnNotices(this.table, this.role, this.guess, size));
  }

  /** The column that has this meaning, or -1. */
  column(meaning: Meaning): number {
    return this.meanings.indexOf(meaning);
  }

  /** An error for a table that lacks a column. */
  lacks(needed: Needed): TableError {
    const { name: file, columns } = this.table;
    return new TableError({ code: 'column-needed', file, needed, columns });
  }

  /** The column that says who the customer is. */
  userColumn(): number {
    if (this.column('user') < 0) throw this.lacks('customer');
    return this.column('user');
  }

  /** A cell, or "" where its value is missing. */
  cell(row: Row, column: number): string {
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    return isMissing(text) ? '' : text;
  }

  text(row: Row, meaning: Meaning): string {
    return cleanText(labelIn(this.cell(row, this.column(meaning))));
  }

  /** A feature's own geometry, or the one that is written in a cell. */
  geometry(row: Row, column: number): (Geometry & { srid?: number }) | null {
    if (row.geometry && this.table.columns[column] === GEOMETRY_COLUMN) return row.geometry;
    const text = this.cell(row, column);
    return looksLikeGeometry(text) ? parseGeometry(text) : null;
  }

  badCell(column: number, text: string, problem: CellProblem): RowError {
    return new RowError({ code: 'bad-cell', column: this.table.columns[column], text, problem });
  }

  /** A cell's number, or NaN where it is missing. */
  number(text: string, column: number): number {
    if (!text) return NaN;
    const { decimalMark } = this.table;
    if (!decimalMark && isAmbiguousNumber(text)) return this.thousands(text, column);
    const value = parseNumber(text, decimalMark ?? '.');
    if (Number.isNaN(value)) throw this.badCell(column, text, 'not-a-number');
    return value;
  }

  /** Whether a workbook's column has only whole numbers besides, so that the text "1,200" is one too. */
  isWhole(column: number): boolean {
    if (!this.wholeColumns.has(column)) {
      const values = sampleValues(this.table, column);
      const clear = values.filter((cell) => !isAmbiguousNumber(cell));
      const marks = new Set(values.filter(isAmbiguousNumber).map((cell) => cell.includes(',')));
      const areWhole =
        clear.length > 0 && clear.every((cell) => Number.isInteger(parseNumber(cell)));
      this.wholeColumns.set(column, this.table.sheets.length > 0 && areWhole && marks.size < 2);
    }
    return this.wholeColumns.get(column)!;
  }

  private thousands(text: string, column: number): number {
    if (!this.isWhole(column)) throw this.badCell(column, text, 'unclear-number');
    const value = parseNumber(text, text.includes(',') ? '.' : ',');
    const { name: file, columns } = this.table;
    if (!this.notices.some(({ code }) => code === 'thousands-assumed'))
      this.notices.push({ code: 'thousands-assumed', file, column: columns[column], text, value });
    return value;
  }

  /** A count, rent or offset: a number that is not negative. */
  amount(row: Row, meaning: Meaning): number | undefined {
    const column = this.column(meaning);
    const text = this.cell(row, column);
    const value = this.number(text, column);
    if (value < 0 || value > 1e15)
      throw this.badCell(column, text, value < 0 ? 'negative' : 'too-large');
    return text ? value : undefined;
  }

  skip(
    row: number,
    reason: SkipReason,
    about?: Pick<SkippedRow, 'label' | 'cause' | 'streets'>,
  ): void {
    const key = groupOf(reason);
    const group = this.skipped.get(key) ?? { reason, count: 0, examples: [] };
    this.skipped.set(key, group);
    const most = reason.code === 'address-unmatched' ? ADDRESS_EXAMPLES : EXAMPLES;
    if (group.count++ < most) group.examples.push({ kind: this.rowKind, row, ...about });
  }

  /** Stops at a faulty row, or leaves it out if the user chose that. */
  reject(row: number, cause: RowFault): void {
    if (this.corrections.skipBadRows) return this.skip(row, cause);
    throw new TableError({
      code: 'bad-row',
      file: this.table.name,
      kind: this.rowKind,
      row,
      cause,
    });
  }

  /** Visits every row of data. `visit` throws a `RowError` for a faulty one. */
  async each(visit: (row: Row) => void): Promise<void> {
    const { columns } = this.table;
    for await (const batch of this.table.batches()) {
      for (const row of batch) {
        // Exports that were pasted together repeat their header.
        if (columns.length > 0 && columns.every((name, index) => name === row.cells[index]))
          continue;
        this.rows++;
        try {
          if (row.cells.length > columns.length && row.cells.slice(columns.length).some(Boolean)) {
            throw new RowError({
              code: 'too-many-cells',
              cells: row.cells.length,
              columns: columns.length,
            });
          }
          visit(row);
        } catch (error) {
          if (!(error instanceof RowError)) throw error;
          this.reject(row.number, error.fault);
        }
      }
    }
  }

  report(): TableReport {
    const skipped = [...this.skipped.values()];
    return {
      name: this.table.name,
      role: this.role,
      columns: this.table.columns.map((name, index) => ({
        name,
        meaning: this.meanings[index] ?? 'ignore',
      })),
      rows: this.rows,
      used: skipped.reduce((left, { count }) => left - count, this.rows),
      skipped,
    };
  }

  /** Refuses a file of which every row was left out. */
  requireSome(): void {
    const { used, skipped } = this.report();
    if (used > 0) return;
    throw new TableError({ code: 'nothing-usable', file: this.table.name, skipped });
  }
}

/** The notices of a finished table, with one for each reason for leaving rows out. */
export const noticesWithSkipped = (reader: TableReader): ReadingNotice[] => [
  ...reader.notices,
  ...reader.report().skipped.map((skipped) => ({
    code: 'rows-skipped' as const,
    file: reader.table.name,
    skipped,
  })),
];
