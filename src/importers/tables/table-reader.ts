import { memoised } from '../../engine/lazy';
import type { Geometry } from '../geometry/shapes';
import { looksLikeGeometry, parseGeometry } from '../geometry/geometry-text';
import {
  cleanText,
  type DecimalMark,
  isAmbiguousNumber,
  isMissing,
  parseNumber,
  type Row,
} from '../input';
import { labelIn } from '../input/labels';
import type { ColumnGuess } from './columns/column-guess';
import { decimalMarkIn } from './columns/decimal-mark';
import { guessColumns } from './columns/guess-columns';
import { unusedColumnNotices } from './columns/unused';
import { type AnyTable, GEOMETRY_COLUMN } from './features';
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
  type TableFault,
  type WithoutFile,
} from './messages';
import type { StoreFault } from './store-messages';
import type { Corrections, Meaning, TableRole } from './types';

const EXAMPLES = 5;
/** Each address that was not found needs its own correction, so nearly all are named. */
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

/** Reads one table in one role. It knows what the columns mean, and what became of each row. */
export class TableReader {
  readonly guess: ColumnGuess;
  readonly meanings: ColumnGuess['meanings'];
  /** The table's own notices, and any that are added while it is read. */
  readonly notices: ReadingNotice[];
  /** How many of the rows that are left out for one reason are named. */
  mostExamples = EXAMPLES;
  private rows = 0;
  private readonly skipped = new Map<string, Skipped>();
  private readonly rowKind: RowKind;

  constructor(
    readonly table: AnyTable,
    readonly role: TableRole,
    readonly corrections: Corrections,
  ) {
    this.guess = guessColumns(table, role, corrections);
    this.meanings = this.guess.meanings;
    this.notices = table.notices;
    this.rowKind = table.rowKind ?? (table.features ? 'feature' : 'row');
    if (table.sample.length === 0) throw this.error({ code: 'no-rows', kind: this.rowKind });
    for (const [{ name, index }, how] of this.guess.inferred)
      if (how === 'unsure')
        this.warn({ code: 'column-guessed', column: name, meaning: this.meanings[index]! });
  }

  warn(notice: WithoutFile<ReadingNotice>): void {
    this.notices.push({ ...notice, file: this.table.name });
  }

  error(fault: WithoutFile<TableFault | StoreFault>): TableError {
    return new TableError({ ...fault, file: this.table.name });
  }

  /** Adds a notice for each column that looks useful and is not used. */
  warnOfUnusedColumns(amount?: 'count' | 'rent'): void {
    this.notices.push(...unusedColumnNotices(this.guess, amount));
  }

  /** The index of the column that has this meaning, or -1. */
  column(meaning: Meaning): number {
    return this.meanings.indexOf(meaning);
  }

  /** An error for a table that lacks a column. */
  lacks(needed: Needed): TableError {
    return this.error({ code: 'column-needed', needed, columns: this.table.columns });
  }

  /** Refuses a table that does not say who the customer is. */
  requireUser(): void {
    if (!this.guess.has('user')) throw this.lacks('customer');
  }

  /** A cell by its column's meaning or index, or "" where its value is missing. */
  cell(row: Row, column: Meaning | number): string {
    const index = typeof column === 'number' ? column : this.column(column);
    const text = index < 0 ? '' : (row.cells[index] ?? '');
    return isMissing(text) ? '' : text;
  }

  text(row: Row, meaning: Meaning): string {
    return cleanText(labelIn(this.cell(row, meaning)));
  }

  /** An id as text. "12.0" is 12, as data frames write it once a column has a gap. */
  id(row: Row, meaning: Meaning): string {
    const text = this.cell(row, meaning);
    if (/^[\w-]*$/.test(text)) return text;
    if (/^\d([.,]\d+)?e\+\d+$/i.test(text))
      throw this.badCell(this.column(meaning), text, 'rounded-id');
    const id = cleanText(text).replace(/^(\d+)\.0$/, '$1');
    // An e-mail address names the same person in any letter case. Other ids may not.
    return meaning === 'user' && id.includes('@') ? id.toLowerCase() : id;
  }

  /** A feature's own geometry, or the one that is written in the row's cell for a position. */
  geometry(row: Row): (Geometry & { srid?: number }) | null {
    const column = this.column('point');
    if (row.geometry && this.table.columns[column] === GEOMETRY_COLUMN) return row.geometry;
    const text = this.cell(row, column);
    return looksLikeGeometry(text) ? parseGeometry(text) : null;
  }

  badCell(column: number, text: string, problem: CellProblem): RowError {
    return new RowError({ code: 'bad-cell', column: this.table.columns[column], text, problem });
  }

  /** A cell's number, or NaN where it is missing. */
  number(text: string, column: number, isWhole = false): number {
    if (!text) return NaN;
    const isAmbiguous = isAmbiguousNumber(text);
    const mark = isAmbiguous ? this.markOf(column, isWhole, text) : (this.table.decimalMark ?? '.');
    if (!mark) throw this.badCell(column, text, 'unclear-number');
    const value = parseNumber(text, mark);
    if (Number.isNaN(value)) throw this.badCell(column, text, 'not-a-number');
    const isAssumed = isAmbiguous && mark !== this.table.decimalMark && !text.includes(mark);
    if (isAssumed && !this.notices.some(({ code }) => code === 'thousands-assumed'))
      this.warn({ code: 'thousands-assumed', column: this.table.columns[column], text, value });
    return value;
  }

  /** How to read a column's "1.200", or null if nothing tells. `isWhole` is for a count or a price. */
  markOf(column: number, isWhole: boolean, text: string): DecimalMark | null {
    return this.corrections.decimalMark ?? this.marks(column)(text, isWhole);
  }

  private readonly marks = memoised((column: number) =>
    decimalMarkIn(this.guess.columns[column], this.table),
  );

  /** A number that is not negative. */
  amountIn(text: string, column: number, isWhole: boolean): number {
    const value = this.number(text, column, isWhole);
    if (value < 0 || value > 1e15)
      throw this.badCell(column, text, value < 0 ? 'negative' : 'too-large');
    return value;
  }

  /** A count, rent or offset. */
  amount(row: Row, meaning: Meaning): number | undefined {
    const column = this.column(meaning);
    const text = this.cell(row, column);
    return text ? this.amountIn(text, column, meaning !== 'offset') : undefined;
  }

  skip(row: number, reason: SkipReason, about?: Omit<SkippedRow, 'kind' | 'row'>): void {
    const key = groupOf(reason);
    const group = this.skipped.get(key) ?? { reason, count: 0, examples: [] };
    this.skipped.set(key, group);
    const most = reason.code === 'address-unmatched' ? ADDRESS_EXAMPLES : this.mostExamples;
    if (group.count++ < most) group.examples.push({ kind: this.rowKind, row, ...about });
  }

  /** Counts rows that `each` did not visit, since their part of the file lies far from the town. */
  skipUnread(firstRow: number, count: number): void {
    this.skip(firstRow, { code: 'outside-town' });
    this.skipped.get('outside-town')!.count += count - 1;
    this.rows += count;
  }

  /** Stops at a faulty row, or leaves it out if the user chose that. */
  reject(row: number, cause: RowFault): void {
    if (this.corrections.skipBadRows) return this.skip(row, cause);
    throw this.error({ code: 'bad-row', kind: this.rowKind, row, cause });
  }

  /** Visits every row of data. `visit` throws a `RowError` for a faulty one. */
  async each(visit: (row: Row) => void): Promise<void> {
    const { columns } = this.table;
    for await (const batch of this.table.batches()) {
      for (const row of batch) {
        const { cells } = row;
        // Exports that were pasted together repeat their header.
        if (columns.length > 0 && columns.every((name, index) => name === cells[index])) continue;
        this.rows++;
        try {
          if (cells.findLastIndex(Boolean) >= columns.length)
            throw new RowError({
              code: 'too-many-cells',
              cells: cells.length,
              columns: columns.length,
            });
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
    const { table, role, rows, meanings } = this;
    const columns = table.columns.map((name, at) => ({ name, meaning: meanings[at] ?? 'ignore' }));
    const used = skipped.reduce((left, { count }) => left - count, rows);
    return { name: table.name, role, columns, rows, used, skipped };
  }

  /** Refuses a file of which every row was left out. */
  requireSome(): void {
    const { used, skipped } = this.report();
    if (used <= 0) throw this.error({ code: 'nothing-usable', skipped });
  }

  /** For a table that gets no report: its notices, with one for each reason for leaving rows out. */
  noticesWithSkipped(): ReadingNotice[] {
    const about = { code: 'rows-skipped', file: this.table.name } as const;
    return [...this.notices, ...this.report().skipped.map((skipped) => ({ ...about, skipped }))];
  }
}
