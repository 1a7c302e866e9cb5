// What matching a table's addresses can tell. `src/words/importing/addresses.ts` has the sentences.
import type { Unknown } from '../../engine/addresses/types';
import type { Cited, Excerpt } from '../input';

/** Why an address has no position. */
export type Unmatched = Unknown | 'ambiguous';

/** What helps the user to correct such a row. */
export interface UnmatchedRow {
  /** The streets that an ambiguous address could be on. */
  streets?: string[];
}

export type AddressNotice = { file: string } & (
  | { code: 'addresses-interpolated' | 'towns-unchecked'; rows: Excerpt<Cited> }
  | { code: 'streets-shortened'; rows: Excerpt<Cited & { address: string }> }
);
