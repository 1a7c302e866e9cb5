import type { Network, Point } from '../network/types';

/** Doors are kept to a hundred-thousandth of a degree, which is about a metre. */
export const STEPS_PER_DEGREE = 1e5;

/** House numbers as a reader found them, with a column for each fact. */
export interface AddressSource {
  streets: string[];
  /** As they were written: "12B", "12;14". */
  houses: string[];
  /** Indices in the two lists above. */
  street: Int32Array;
  house: Int32Array;
  /** Longitude and latitude, in steps. */
  x: Int32Array;
  y: Int32Array;
  /** The towns that many of them name, the commonest first, each at the middle of its addresses. */
  towns?: (Point & { name: string })[];
}

/** A town's doors: street by street, the even side and then the odd, by rising number. */
export interface Addresses {
  /** Each street's spellings. The first is its road's, where it has one. */
  streets: string[][];
  /** Street s has the doors from firstDoor[s] up to firstDoor[s + 1]. */
  firstDoor: Int32Array;
  number: Int32Array;
  /** An index in `suffixes`: what follows the number, such as "", "B", " bis" or "/1". */
  suffix: Int32Array;
  suffixes: string[];
  /** Longitude and latitude, in steps. */
  x: Int32Array;
  y: Int32Array;
  /** Whether the town writes "14 Mill Street", and not "Calle Mayor 14". */
  numberFirst: boolean;
}

/** What addresses are matched against. A `City` is one. */
export interface Town {
  meta: { name: string };
  network: Network;
  addresses: Addresses | null;
  background: { labels: (Point & { name: string; kind: string })[] };
}

/** Where an address is. */
export interface Located extends Point {
  /** Without one, it is a door. */
  kind?: 'corner' | 'street' | 'point';
  /** As the town writes it. A corner has only its first street here, and a point its coordinates. */
  address: string;
  /** Empty for a point. */
  street: string;
  crossStreet?: string;
  /** For a number that the map lacks: the two known ones that it was interpolated between. */
  between?: [number, number];
  /** For the middle of a street, or streets that do not quite meet: how many metres it may be out. */
  within?: number;
}

/** Words beside an address that may name a district, a town or a region. */
export interface PlaceName {
  /** As it was written, and folded. */
  text: string;
  key: string;
  /** Whether it is given as the town: in a column for towns, beside a postcode, or after "г.". */
  isTown: boolean;
  /** What the map has of this name. A `far` district is not where the address was found. */
  label: 'town' | 'district' | 'far' | null;
  /** Whether it is written as towns seldom are: "Hangar 4", "Anb." or, among capitals, "annexe". */
  isUnlikely: boolean;
  /** Whether a dash joins it to the house number, and nothing follows: "48 - Bom Fim". */
  isDashed: boolean;
  /** The words that come next, as they were written. After a town they may be its state. */
  next: string;
}

export type Unknown =
  | 'no-house-numbers'
  | 'unknown-street'
  | 'unknown-number'
  /** Only a name, which may as well be that of a district or a shop. */
  | 'no-number'
  | 'long-street'
  | 'unknown-cross-street'
  | 'streets-apart'
  | 'unnamed-street'
  /** A street of the map is in it, among words that could not be read. */
  | 'unreadable'
  | 'other-town'
  | 'off-the-map';

/** What an ambiguous address leaves open. */
export type Doubt = 'street' | 'district' | 'number' | 'corner' | 'door-or-corner';

export interface Found {
  status: 'found' | 'interpolated';
  at: Located;
  /** Whether only a part of the street's name was given. */
  shortened: boolean;
}

/** `candidates` and `nearest` are for a person to choose from. Nothing may take one unasked. */
export type Unmatched = { candidates: Located[]; streets: string[] } & (
  | { status: 'ambiguous'; doubt: Doubt }
  | {
      status: 'not-found';
      reason: Unknown;
      /** The names that are most like one that no street has. */
      nearest?: string[];
    }
);

export type Outcome = Found | Unmatched;

export type AddressMatch = Outcome & {
  places: PlaceName[];
  postcode?: string;
  /** The one of `places` that is not on the map, and may be another town. Empty if there is none. */
  unchecked: string;
};
