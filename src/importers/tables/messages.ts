// What reading a table can tell. `src/words/importing/tables.ts` and `rows.ts` have the sentences.
import type { JoinFault, Length } from '../../engine/messages';
import type { Point } from '../../engine/network/types';
import { type Cited, type Excerpt, type FileNotice, ImportError } from '../input';
import type { LayerNotice } from '../layers/messages';
import type { LikelySystem, ProjectionNotice } from '../projection/messages';
import type { AddressNotice, Unmatched, UnmatchedRow } from './address-messages';
import type { StoreFault, StoreNotice } from './store-messages';
import type { DateOrder, Meaning, TableRole } from './types';

/** What a table's rows are called. A layer is read as a table with a row for each feature. */
export type RowKind = 'row' | 'feature';

export type CellProblem =
  'not-a-number' | 'unclear-number' | 'negative' | 'too-large' | 'not-a-position' | 'rounded-id';

/** What is wrong with one row. It stops the import, unless the user chose to skip bad rows. */
export type RowFault =
  | { code: 'bad-cell'; column: string; text: string; problem: CellProblem }
  | { code: 'too-many-cells'; cells: number; columns: number }
  | { code: 'id-taken' | 'second-profile'; id: string; earlierRow: number }
  | { code: 'off-the-globe'; at: Point }
  | { code: 'off-the-roads'; cause: JoinFault }
  | { code: 'broken-polygon' };

/** Why a row was left out. All but the faults are left out without asking. */
export type SkipReason =
  | RowFault
  | { code: 'no-customer' | 'no-place' | 'no-position' | 'repeated-row' | 'not-a-polygon' }
  | { code: 'closed' | 'private-home' | 'no-count' | 'outside-town' }
  | { code: 'not-chosen' | 'counted-twice' | 'across-water' | 'same-store' | 'in-another-table' }
  | { code: 'doubtful'; least: number }
  | { code: 'far-from-any-street'; limit: Length }
  | { code: 'address-unmatched'; why: Unmatched };

export interface SkippedRow extends UnmatchedRow {
  kind: RowKind;
  row: number;
  /** The name or id by which the user knows the row. */
  label?: string;
  cause?: JoinFault;
}

/** The rows that were left out for one kind of reason. */
export interface Skipped {
  /** The reason of the first of these rows. */
  reason: SkipReason;
  count: number;
  /** The first few rows, or up to a thousand where addresses were not found. */
  examples: SkippedRow[];
}

/** What a table needs a column for. A place may also be given by its position on the roads. */
export type Needed =
  'customer' | 'place' | 'count' | 'polygons' | 'coordinates' | 'coordinates-or-roads';

export type TableFault = { file: string } & (
  | { code: 'no-rows'; kind: RowKind }
  | { code: 'bad-row'; kind: RowKind; row: number; cause: RowFault }
  | { code: 'nothing-usable'; skipped: Skipped[] }
  | { code: 'column-needed'; needed: Needed; columns: string[] }
  | { code: 'column-unknown'; column: string; columns: string[] }
  | { code: 'meaning-unknown'; role: TableRole; meaning: string; allowed: readonly Meaning[] }
  | { code: 'meaning-twice'; columns: [string, string]; meaning: Meaning }
  | { code: 'projected-on-degrees'; example: Point; likely: LikelySystem[] }
  | { code: 'degrees-on-projected'; example: Point }
  /** `example` is one of its positions, and `town` is the middle of the roads. */
  | { code: 'misses-town'; example: Point; town: Point; geographic: boolean }
  | { code: 'lines-as-places' }
  | { code: 'time-zone-unknown'; timeZone: string }
  | { code: 'date-against-order'; date: Cited; order: DateOrder }
  | { code: 'date-orders-mixed'; dayFirst: Cited; monthFirst: Cited }
  | { code: 'too-many-words'; column: string; count: number }
  | { code: 'order-incomplete'; column: string; values: Excerpt<string> }
  | { code: 'no-house-numbers' | 'time-zone-needed' }
);

export type TableNotice = { file: string } & (
  | { code: 'rows-skipped'; skipped: Skipped }
  /** Without `some`, every row was swapped. */
  | { code: 'coordinates-swapped'; some?: { count: number; of: number } }
  | { code: 'venues-move' | 'axes-swapped' }
  | { code: 'time-zone'; timeZone: string }
  | { code: 'column-guessed'; column: string; meaning: Meaning }
  /** `used` is the column that has the meaning, if any. */
  | { code: 'columns-passed-over'; columns: Excerpt<string>; meaning: Meaning; used?: string }
  | { code: 'thousands-assumed'; column: string; text: string; value: number }
  | { code: 'times-missing'; column: string; count: number; of: number }
  | { code: 'shop-overrules'; column: string }
  | { code: 'date-order'; example: Cited }
  | { code: 'times-unreadable'; count: number; example: Cited }
  | { code: 'values-skipped'; column: string; rows: Excerpt<number> }
  | { code: 'order-guessed'; column: string; values: Excerpt<string> }
  | { code: 'columns-unused' | 'columns-not-kept'; columns: Excerpt<string> }
  | { code: 'profiles-unnamed'; example: string }
  // These come from matching a table's rows with a city.
  | { code: 'categories-renamed'; categories: Excerpt<[from: string, to: string]> }
  | { code: 'trade-names-unavailable' }
  | { code: 'ids-renamed'; ids: Excerpt<string>; prefix: string }
  | { code: 'ids-differ-in-case'; ids: string[] }
  | { code: 'untagged' | 'homes-left-out'; count: number }
  | { code: 'homes-pooled'; rows: number; pools: number; least: number }
  | { code: 'venues-unknown'; venues: Excerpt<{ id: string; row: number }> }
);

/** Whatever is noticed on the way from a file's bytes to its rows. */
export type ReadingNotice =
  FileNotice | LayerNotice | ProjectionNotice | TableNotice | AddressNotice | StoreNotice;

/** A message for `TableReader`, which adds the file's name. */
export type WithoutFile<Message> = Message extends unknown ? Omit<Message, 'file'> : never;

export class TableError extends ImportError<TableFault | StoreFault> {}

/** Thrown by the reader of a row. `TableReader` adds the file and the row, or leaves the row out. */
export class RowError extends Error {
  constructor(readonly fault: RowFault) {
    super(fault.code);
  }
}
