import { z } from 'zod';
import type { DoorHints } from '../addresses/doorways';
import type { Addresses } from '../addresses/types';
import type { Customers } from '../customers/types';
import type { Box, Footways, Network, Point, Position } from '../network/types';
import type { Fetched } from '../scenario/fetched';
import type { Scenario } from '../scenario/scenario';
import type { Tree } from '../tree/types';

/** What is known of a place besides where it is. A field that is added here reaches the city file. */
export const PLACE_FACTS = {
  id: z.string(),
  name: z.string(),
  /** In plain words, such as "Fast food" or "Bus stop". Empty where unknown. */
  category: z.string(),
  brand: z.string().optional(),
  /** Placed by an address that the map lacks, between two that it has. */
  interpolated: z.boolean().optional(),
  /** It came with a fetched town, so an update of that town replaces it. */
  fetched: z.boolean().optional(),
};
export type PlaceFacts = z.output<z.ZodObject<typeof PLACE_FACTS>>;

/** A place as a reader found it. Ids are those of the road file. */
export interface PlaceInput extends PlaceFacts, DoorHints {
  at: Point | { node: string } | { edge: string; offset: number };
}

/** x and y are its door; edge and offset are where it joins the network. */
export interface Place extends PlaceFacts, Point, Position {}

export const AREA_KINDS = ['water', 'park', 'wood', 'sand', 'built', 'works', 'building'] as const;
/** An island's street is not drawn. It keeps the island's people from joining the mainland. */
export const LINE_KINDS = ['river', 'rail', 'coast', 'island-street'] as const;
export const LABEL_KINDS = ['city', 'town', 'district', 'neighbourhood'] as const;

/** Shapes of one kind. Shape s has rings firstRing[s]..firstRing[s + 1]; a line has one ring. */
export interface Shapes {
  kind: (typeof AREA_KINDS)[number] | (typeof LINE_KINDS)[number];
  firstRing: Int32Array;
  /** Ring r has points firstPoint[r]..firstPoint[r + 1]. An area's first ring is its outline. */
  firstPoint: Int32Array;
  /** Longitude and latitude in turn, in ten-millionths of a degree. */
  coordinates: Int32Array;
}

/** What the map draws behind the streets. */
export interface Background {
  shapes: Shapes[];
  labels: (Point & { name: string; kind: (typeof LABEL_KINDS)[number] })[];
}

/** A count adds up over an area. A mean is any other figure, such as a share, a median or a density. */
export const COLUMN_KINDS = ['count', 'mean'] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** A numeric column of the residents' file, with a value for each point. */
export interface ResidentsColumn {
  /** As the file spells it. */
  name: string;
  kind: ColumnKind;
  /** A mean is that of the people for whom it is known. Where nothing is known, the value is 0. */
  values: Float32Array;
  /** The share of each point's people for whom it is known. Without it, it is known for all. */
  known?: Float32Array;
}

/** Where people live: points on the roads. One may have nobody, if it has some other count. */
export interface Residents {
  edge: Int32Array;
  offset: Int32Array;
  people: Float32Array;
  /** Whether they were guessed from the map, and not counted. */
  estimated: boolean;
  /** Whether they are from the world's grid, which spreads a census over the buildings. */
  modelled?: boolean;
  /** The name of the file's column that counts the people, if one column does. */
  peopleColumn?: string;
  /** The file's other numeric columns. */
  columns?: ResidentsColumn[];
}

/** An id that no place has any more, and that a scenario may name. */
export interface Retired {
  id: string;
  /** The id of the same place today. Without one, it has closed or was left out. */
  now?: string;
  name?: string;
}

export interface CityMeta {
  /** Stays the same when the city is renamed or data is added, so that scenarios find it. */
  id: string;
  name: string;
  /** Whom to credit on the map and in every export, with the licence. */
  credits: string[];
  /** How old the map data is, such as "December 2017". */
  dataDate?: string;
  /** Where the map opens, if not on the whole network. */
  view?: Box;
  /** Ready-made scenarios. A first visit opens the first. */
  examples: Scenario[];
  /** The coordinate system of the road file, where that was a projection. Bare tables may share it. */
  system?: string;
  retired?: Retired[];
  fetched?: Fetched;
}

export interface City {
  meta: CityMeta;
  network: Network;
  tree: Tree;
  /** Null in a city that was built without them, and without speeds. */
  footways: Footways | null;
  places: Place[];
  customers: Customers | null;
  residents: Residents | null;
  addresses: Addresses | null;
  background: Background;
}
