import type { Point } from '../network/types';
import { metresBetween } from './doors';
import { isDigits, startsPart, type Token, tokensOf } from './tokens';
import type { Located, Town } from './types';
import { ARTICLES, FLAT_MARKS } from './vocabulary';

/** How far an address may be from the label of the place that it is said to be in, in metres. */
const RADII: Record<string, number> = { city: 25_000, town: 6000 };
const DISTRICT_RADIUS = 2000;

interface Locality {
  key: string;
  /** Null for the name of the map as a whole. */
  label: (Point & { kind: string }) | null;
}

const keyOf = (tokens: Token[]): string =>
  ` ${tokens.flatMap(({ text }) => (ARTICLES.has(text) ? [] : text)).join(' ')} `;

/** The towns and districts on the map, against which the rest of an address is checked. */
export class Localities {
  private readonly all: Locality[];
  private readonly keys: Set<string>;

  constructor({ meta, background }: Town) {
    this.all = [
      { key: keyOf(tokensOf(meta.name)), label: null },
      ...background.labels.map((label) => ({ key: keyOf(tokensOf(label.name)), label })),
    ].filter(({ key }) => key.trim() !== '');
    this.keys = new Set(this.all.map(({ key }) => key));
  }

  /** Whether the words begin with the name of one. */
  readonly leads = (tokens: Token[]): boolean =>
    tokens.some((_, at) => this.keys.has(keyOf(tokens.slice(0, at + 1))));

  private named(rest: Token[]): Locality[] {
    if (rest.length === 0) return [];
    const text = keyOf(rest);
    return this.all.filter(({ key }) => text.includes(key));
  }

  /** Drops positions outside the town that is named, and lets a district settle a tie. */
  narrow(found: Located[], rest: Token[]): Located[] {
    const labels = this.named(rest).flatMap(({ label }) => label ?? []);
    const isIn = (at: Point, label: (typeof labels)[number]): boolean =>
      metresBetween(at, label) <= (RADII[label.kind] ?? DISTRICT_RADIUS);
    const namesTown = labels.some(({ kind }) => kind in RADII);
    const inTown = found.filter((at) => !namesTown || labels.some((label) => isIn(at, label)));
    const smaller = labels.filter(({ kind }) => kind !== 'city');
    const inDistrict = inTown.filter((at) => smaller.some((label) => isIn(at, label)));
    return inDistrict.length > 0 ? inDistrict : inTown;
  }

  /** The words that are neither a flat nor a postcode, unless some of them name a place on the map. */
  unchecked(text: string, rest: Token[]): string {
    if (this.named(rest).length > 0) return '';
    let inFlat = false;
    const words = rest.filter((token) => {
      inFlat = FLAT_MARKS.has(token.text) || (inFlat && !startsPart(token));
      return !inFlat && token.text.length > 1 && !isDigits(token.text);
    });
    return words.map(({ start, end }) => text.slice(start, end)).join(' ');
  }
}
