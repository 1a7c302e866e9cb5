// What matching a table's addresses can tell. `src/words/importing/addresses.ts` has the sentences.
import type { Doubt, Located, Unknown } from '../../engine/addresses/types';
import type { Cited, Excerpt } from '../input';

/** Why an address has no position. */
export type Unmatched = Unknown | 'ambiguous' | 'unknown-town';

/** What helps the user to correct such a row. */
export interface UnmatchedRow {
  /** For an ambiguous address: what it leaves open, and the streets and positions that it could have. */
  doubt?: Doubt;
  streets?: string[];
  candidates?: Located[];
  /** The names that are most like an unknown street's. */
  nearest?: string[];
  /** The name that is not on the map. */
  town?: string;
}

export type AddressNotice = { file: string } & (
  | { code: 'addresses-interpolated' | 'towns-unchecked'; rows: Excerpt<Cited> }
  | { code: 'streets-shortened'; rows: Excerpt<Cited & { at: Located }> }
  | { code: 'addresses-approximate'; rows: Excerpt<Cited & { metres: number }> }
);
