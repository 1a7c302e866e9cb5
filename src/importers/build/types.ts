import type { City } from '../../engine/city/types';
import type { CustomerOptions } from '../../engine/customers/input';
import type { Point } from '../../engine/network/types';
import type { Period, Scenario } from '../../engine/scenario/scenario';
import type { ListChoices, ListKind } from '../homes/list-kind';
import type { InputFile } from '../input';
import type { ResidentsReport } from '../residents';
import type { Placing } from '../residents/join';
import type { RoadRequest } from '../roads/types';
import type { Extent } from '../tables/positions/extent';
import type { StorePair } from '../tables/store-messages';
import type { Owner } from '../tables/stores/types';
import type { TableReport } from '../tables/table-reader';
import type { Corrections, Meaning } from '../tables/types';
import type { ImportFault, ImportNotice, SummaryLine } from './messages';

// Everything here survives structured cloning, given that each file is a `File`.

export interface DataFile extends Corrections {
  file: InputFile;
}

export interface PlacesFile extends DataFile, ListChoices {
  /** The category of places that the file gives none. */
  category?: string;
}

export interface CheckinsFile extends DataFile {
  /**
   * The shop that every visit was to: a place's id or name, or a new place. It overrules a place
   * column that was only guessed. Without either, it is the only place in the places files.
   */
  shop?: string | (Point & { name: string });
}

export interface RoadsFile extends Omit<RoadRequest, 'roads' | 'onProgress'> {
  file: InputFile;
}

/** A city of nothing but its road file, and what was noticed in making it. */
export interface IndexedRoads {
  city: City;
  notices: ImportNotice[];
}

export interface BuildRequest {
  /** The roads of a new city. */
  roads?: RoadsFile;
  /** What a preview made of the same `roads` and `maxJoinDistance`, so that they are not read again. */
  indexed?: IndexedRoads;
  /** In place of `roads`, a city to add to. Its id and its places' ids stay, so its scenarios keep working. */
  city?: City;
  /** Default: that of `city`, or else from the road file's name. */
  name?: string;
  /** Whom to credit for the data, besides those whom the road file names. */
  credits?: string[];
  places?: PlacesFile[];
  /** These replace any residents that `city` has. */
  residents?: DataFile;
  /** The file of areas for a table of `residents`, or the table for its areas. They join by a code. */
  residentsPartner?: DataFile;
  checkins?: CheckinsFile;
  /** Lets `checkins` replace the customers of `city`, which keeps no check-ins to add to. */
  replaceCustomers?: boolean;
  profiles?: DataFile;
  /** How far from a road a place may be: metres where geographic, else the coordinates' unit. */
  maxJoinDistance?: number;
  customers?: CustomerOptions;
}

export interface CheckinReport {
  checkins: number;
  /** Check-ins at a place of the city. The others only describe their customers' habits. */
  atPlaces: number;
  /** Check-ins by a customer who has a profile; null without profiles. */
  withProfile: number | null;
  customers: number;
  customersWithProfile: number | null;
  placesVisited: number;
}

export interface StoresReport {
  ours: number;
  rivals: number;
  /** How many of ours have sales, and what those cover. */
  withSales: number;
  salesPeriod: Period;
  trade: string | null;
  /** Each store that the map had already, with the name that it had there. */
  matched: (StorePair & { id: string })[];
}

export interface BuildReport {
  /** What was read and matched, and how far the customer data can be trusted. */
  summary: SummaryLine[];
  places: { total: number; added: number; updated: number };
  checkins: CheckinReport | null;
  residents: ResidentsReport;
  /** Only where a table of stores was read. */
  stores?: StoresReport;
  /** Each table: what its columns meant, and which rows were left out and why. */
  tables: TableReport[];
  /** Everything else that the user should know. Rows that were left out are in `tables` only. */
  notices: ImportNotice[];
}

export interface BuildResult {
  city: City;
  report: BuildReport;
  /** The tagged places and pooled homes, or null. The city does not keep it, as it may hold sales and small counts. */
  scenario: Scenario | null;
}

export type DataRole = 'places' | 'residents' | 'checkins' | 'profiles';
export type FileRole = DataRole | 'roads' | 'nodes' | 'city' | 'scenario';

export interface PreviewOptions extends Corrections {
  /** Read the file in this role, whatever it looks like. */
  role?: FileRole;
  /** The roads' extent, if known, so that swapped or projected positions show as they would be read. */
  extent?: Extent;
  /** Residents: the file that it joins by the codes of its areas. */
  partner?: DataFile;
  /** Places: the tag that the user chose. Without it, a table of stores is shown as `mine`. */
  tag?: ListChoices['tag'] | 'none';
}

export interface ColumnPreview {
  name: string;
  meaning: Meaning;
  /** An ordered or unordered profile column's values, from low to high where ordered. */
  levels?: string[];
}

export interface FilePreview {
  name: string;
  /** Null where it cannot be told. */
  role: FileRole | null;
  /** Null where it is not known. The flags say which options apply to it. */
  format: { name: string; isTable: boolean; hasShapes: boolean; takesEncoding: boolean } | null;
  /** Roads that need a file of nodes as well. */
  needsNodes: boolean;
  /** Check-ins with no place column, which need `shop`. */
  needsShop: boolean;
  /** Of a table or a layer: how it says where its rows are. */
  placing?: Placing;
  /** Places: whether they seem to be people's homes. */
  listKind?: ListKind;
  /** Places: whether they seem to be a chain's stores, which come in as `mine` by default. */
  listsStores?: boolean;
  /** Only where the table is read as `mine`. The owners are those of its first rows. */
  stores?: { owners: Owner[]; salesPeriod?: Period };
  /** What stops the file from being read as it stands. The rest is filled in as far as it can be. */
  problem: ImportFault | null;
  hasHeader: boolean;
  /** A workbook's sheets, with the one that is read first. */
  sheets: string[];
  /** What the option `layer` could name, and the layer that was read. */
  layers: string[];
  layer?: string;
  /** `MEANINGS[role]` lists what the user may choose instead. */
  columns: ColumnPreview[];
  /** The first rows, with a cell for each column. */
  rows: string[][];
  /** Positions from up to the first thousand rows. */
  positions: (Point & { name: string })[];
  /** Whether those are longitude and latitude. */
  geographic: boolean;
  notices: ImportNotice[];
}
