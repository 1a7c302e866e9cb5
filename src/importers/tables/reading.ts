import {
  cleanText,
  columnKey,
  isAmbiguousNumber,
  isMissing,
  parseNumber,
  readTable,
  type InputFile,
  type Row,
  type Table,
} from '../input';
import { looksLikeAddress } from './address-columns';
import { isAddressName, isKnownName } from './column-names';
import { isJson, readFeatureTable } from './features';
import { guessMeanings, type Meanings } from './guess-columns';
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
import type { Corrections, Meaning, TableRole } from './types';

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

/** Opens CSV, TSV, Excel or GeoJSON. */
export async function openTable(
  file: InputFile,
  corrections: Corrections,
  onProgress?: (fraction: number) => void,
): Promise<Table> {
  if (await isJson(file)) return readFeatureTable(file, corrections);
  const options = { ...corrections, isKnownName, holdsCommas: isAddressName, onProgress };
  const table = await readTable(file, options);
  // Addresses are all unlike, so the first of a bare list passes for a column's name.
  const startsAsData =
    corrections.header === undefined &&
    table.columns.some(looksLikeAddress) &&
    !table.columns.some((name) => isKnownName(columnKey(name)));
  return startsAsData ? readTable(file, { ...options, header: false }) : table;
}

/** One table being read in one role: what its columns mean, and what became of its rows. */
export class Reading {
  readonly meanings: Meanings;
  /** Those of the table, and any that its reader adds. */
  readonly notices: ReadingNotice[];
  rows = 0;
  private readonly skipped = new Map<string, Skipped>();
  private readonly rowKind: RowKind;

  constructor(
    readonly table: Table,
    readonly role: TableRole,
    readonly corrections: Corrections,
  ) {
    this.meanings = guessMeanings(table, role, corrections);
    this.notices = table.notices;
    this.rowKind = 'geometries' in table ? 'feature' : 'row';
    if (table.sample.length === 0)
      throw new TableError({ code: 'no-rows', file: table.name, kind: this.rowKind });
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
    return cleanText(this.cell(row, this.column(meaning)));
  }

  badCell(column: number, text: string, problem: CellProblem): RowError {
    return new RowError({ code: 'bad-cell', column: this.table.columns[column], text, problem });
  }

  /** A cell's number, or NaN where it is missing. */
  number(text: string, column: number): number {
    if (!text) return NaN;
    const { decimalMark } = this.table;
    if (!decimalMark && isAmbiguousNumber(text)) throw this.badCell(column, text, 'unclear-number');
    const value = parseNumber(text, decimalMark ?? '.');
    if (Number.isNaN(value)) throw this.badCell(column, text, 'not-a-number');
    return value;
  }

  /** A count, rent or offset: a number that is not negative. */
  size(row: Row, meaning: Meaning): number | undefined {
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

/** The notices of a finished reading, with one for each reason for leaving rows out. */
export const noticesWithSkipped = (reading: Reading): ReadingNotice[] => [
  ...reading.notices,
  ...reading.report().skipped.map((skipped) => ({
    code: 'rows-skipped' as const,
    file: reading.table.name,
    skipped,
  })),
];
