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
  /** As the town writes it. */
  address: string;
  street: string;
  /** For a number that the map lacks: the two known ones that it was interpolated between. */
  between?: [number, number];
}

export type Unknown = 'no-house-numbers' | 'unknown-street' | 'unknown-number' | 'no-number';

/** `candidates` are for a person to choose from. Nothing may take one unasked. */
export type AddressMatch =
  | {
      status: 'found' | 'interpolated';
      at: Located;
      /** Whether only a part of the street's name was given. */
      shortened: boolean;
      /** Words beside the address that name no place on the map, and may name another town. */
      unchecked: string;
    }
  | { status: 'ambiguous'; candidates: Located[]; streets: string[] }
  | { status: 'not-found'; reason: Unknown; candidates: Located[]; streets: string[] };

export type Unmatched = Exclude<AddressMatch, { at: Located }>;
