// What reading a table of stores can tell. `src/words/importing/stores.ts` has the sentences.
import type { Period } from '../../engine/scenario/scenario';
import { type Excerpt, excerptOf } from '../input';

export type AreaUnit = 'm2' | 'ft2';

/** A store as the user finds it in the table. */
export interface NamedStore {
  name: string;
  row: number;
}

/** A store, and a place of the map that it is or stands beside. */
export interface StorePair extends NamedStore {
  mapped: string;
}

const MOST_NAMED = 25;

export const nameStores = (stores: NamedStore[]): Excerpt<NamedStore> =>
  excerptOf(
    stores.map(({ name, row }) => ({ name, row })),
    MOST_NAMED,
  );

export type StoreFault = { file: string } & (
  | { code: 'owner-unclear'; column: string; owners: Excerpt<string> }
  | { code: 'owner-unknown'; owner: string; owners: Excerpt<string> }
  | { code: 'owner-needed' | 'people-as-stores' }
  | { code: 'figure-unclear'; column: string; text: string }
  | { code: 'periods-differ'; otherFile: string }
);

/** What is amiss with some of the stores, which the notice names. */
export type StoreFlaw =
  | 'owners-blank'
  | 'sales-missing'
  | 'sales-unreadable'
  | 'sales-zero'
  | 'sales-negative'
  | 'sales-of-rivals'
  | 'sales-disagree'
  | 'sales-part-year'
  | 'months-unreadable'
  | 'months-over-year'
  | 'sizes-unusable'
  | 'sizes-without-unit'
  | 'sizes-disagree'
  | 'sizes-in-two-groups';

export type StoreNotice = { file: string } & (
  | { code: StoreFlaw; stores: Excerpt<NamedStore> }
  | { code: 'sizes-converted'; stores: Excerpt<NamedStore>; unit: AreaUnit }
  | { code: 'currencies-mixed'; currencies: string[] }
  | { code: 'sales-scaled'; column: string; factor: number }
  | { code: 'sales-cover-months'; months: number }
  | { code: 'owner-inferred'; owner: string }
  | { code: 'stores-untagged' | 'none-ours' }
  | { code: 'stores-matched' | 'stores-beside'; pairs: Excerpt<StorePair> }
);

export type StoresLine =
  | { code: 'stores-read'; ours: number; rivals: number; matched: number }
  | { code: 'sales-read'; stores: number; period: Period }
  | { code: 'trade-found'; trade: string }
  | { code: 'trade-unknown' };
