import type { Period } from '../../../engine/scenario/scenario';
import type { PlaceRow } from '../places/places';
import type { AreaUnit } from '../store-messages';
import type { TableReader } from '../table-reader';

export interface StoreRow extends PlaceRow {
  isOurs: boolean;
  /** Whether the table gave these. Otherwise they were made up, and the map's are better. */
  hasId: boolean;
  hasName: boolean;
  /** The cell of the owner column. It never leaves the importer, as it may name a person. */
  owner: string;
  /** The same, unless it is a word such as "us" or "rival". */
  company: string;
  size?: number;
  sizeUnit?: AreaUnit;
  format?: string;
  sales?: number;
  months?: number;
  /** Whether the rows for this store gave different sales. */
  isDisputed?: boolean;
  /** The name of the map's place that it was found to be. */
  mapped?: string;
}

export interface StoreTable {
  reader: TableReader;
  stores: StoreRow[];
  /** What its sales cover. */
  period: Period;
}

/** One of the values in an owner column. */
export interface Owner {
  name: string;
  stores: number;
  isOurs: boolean;
}
