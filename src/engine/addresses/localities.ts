import { distance } from 'fastest-levenshtein';
import type { Point } from '../network/types';
import { doorAt, metresBetween } from './doors';
import { keyOfName, placeKey, type Run, settingOf } from './place-names';
import { type Token, tokensOf } from './tokens';
import type { Located, PlaceName, Town } from './types';
import { QUALIFIERS, setOf, TRAILING_TYPES } from './vocabulary';
import type { Written } from './written';

/** How far an address may be from the label of the place that it is said to be in, in metres. */
const RADII: Record<string, number> = { city: 25_000, town: 6000 };
const DISTRICT_RADIUS = 2000;
/** Hamburg and Homburg are two towns. */
const SHORTEST_WITH_SLIP = 8;
/** Garching bei München and Sainte-Foy-lès-Lyon are named for a city that they are not in. */
const BESIDE = setOf('bei b les lez pres bij presso pod kolo k u nr');

type Label = Town['background']['labels'][number];

interface Locality {
  key: string;
  /** Null for the name of the map as a whole. */
  label: Label | null;
}

const isTown = ({ label }: Locality): boolean => !label || label.kind in RADII;
const startsWith = (key: string, start: string): boolean => `${key} `.startsWith(`${start} `);

/** "Krems" is Krems an der Donau and "Brooklyn" has Downtown Brooklyn, but York is not New York. */
function isPartOf(key: string, locality: Locality): boolean {
  const words = locality.key.split(' ');
  const isEnd = locality.key.endsWith(` ${key}`) && !QUALIFIERS.has(words[0]);
  return isTown(locality) ? isEnd || startsWith(locality.key, key) : isEnd && words.length === 2;
}

/** The towns and districts on the map, against which the rest of an address is checked. */
export class Localities {
  private readonly all: Locality[];
  private readonly keys: Set<string>;
  /** The town that the map is of. */
  private readonly main?: Label;

  constructor({ meta, background, addresses, network: { box } }: Town) {
    const keyOf = (name: string): string =>
      keyOfName(name) ||
      tokensOf(name)
        .map(({ text }) => text)
        .join(' ');
    this.all = [
      { key: keyOf(meta.name), label: null },
      ...background.labels.map((label) => ({ key: keyOf(label.name), label })),
    ].filter(({ key }) => key !== '');
    this.keys = new Set(this.all.map(({ key }) => key));
    // A long road may stretch the box far beyond the town.
    const middle = addresses
      ? doorAt({ x: addresses.x.toSorted(), y: addresses.y.toSorted() }, addresses.x.length >> 1)
      : { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 };
    const away = (label: Label): number => metresBetween(middle, label) / RADII[label.kind];
    [this.main] = background.labels
      .filter(({ kind }) => kind in RADII)
      .sort((a, b) => away(a) - away(b));
  }

  /** Whether the words begin with the name of one. */
  readonly leads = (tokens: Token[]): boolean =>
    tokens.some(({ text }, at) => {
      // A letter or an article before a name is not the start of it: "Avenue B New York".
      const isStart = at > 0 || text.length > 2;
      const key = placeKey(tokens.slice(0, at + 1));
      return isStart && this.keys.has(key) && !/^[a-z]$/.test(tokens[0].text.replace('g', 'gor'));
    });

  private called(key: string): { whole: Locality[]; partly: Locality[] } {
    const whole = this.all.filter((locality) => locality.key === key);
    if (whole.length > 0) return { whole, partly: [] };
    const isSlip = (other: Locality): boolean =>
      isTown(other) && key.length >= SHORTEST_WITH_SLIP && distance(key, other.key) <= 1;
    return {
      whole: this.all.filter((other) => startsWith(key, other.key) || isSlip(other)),
      partly: this.all.filter((other) => isPartOf(key, other)),
    };
  }

  /** Cuts "Buffalo New York" in two, where only its end is on the map. */
  private split(run: Run): Run[] {
    const { tokens } = run;
    const { whole, partly } = this.called(placeKey(tokens));
    const cut = tokens.findIndex((_, at) => at > 0 && this.leads(tokens.slice(at)));
    if (whole.length + partly.length > 0 || cut < 0) return [run];
    if (tokens.slice(cut - 1, cut + 1).some(({ text }) => BESIDE.has(text))) return [run];
    const rest = { ...run, tokens: tokens.slice(cut), isTown: false };
    return [{ ...run, tokens: tokens.slice(0, cut), isTown: false }, rest];
  }

  private isIn(at: Point, label: Label): boolean {
    const metres = metresBetween(at, label);
    if (metres <= DISTRICT_RADIUS) return true;
    if (label === this.main || !(label.kind in RADII)) return metres <= (RADII[label.kind] ?? 0);
    // A neighbouring town does not reach to the middle of this one.
    return metres <= Math.min(RADII[label.kind], 2 * metresBetween(at, this.main!));
  }

  /** Drops positions outside the town that is named, and lets a district settle a tie. */
  narrow(found: Located[], runs: Run[]): Located[] {
    const named = runs
      .flatMap((run) => this.split(run))
      .map(({ tokens }) => this.called(placeKey(tokens)))
      .map(({ whole, partly }) => (whole.length > 0 ? whole : partly))
      .filter((localities) => localities.length > 0);
    const holds = (localities: Locality[], at: Point): boolean =>
      localities.some(({ label }) => !label || this.isIn(at, label));
    // Of "Telde, Las Palmas", the second is the province.
    const town = named.find((localities) => localities.every(isTown));
    const smaller = named.flat().filter(({ label }) => label && label !== this.main);
    const inDistrict = (at: Point): boolean =>
      holds(
        smaller.filter((each) => !isTown(each)),
        at,
      );
    const inTown = found.filter((at) => !town || holds(town, at) || inDistrict(at));
    const narrowed = inTown.filter((at) => holds(smaller, at));
    return narrowed.length > 0 ? narrowed : inTown;
  }

  /** What the map knows of the names beside an address, which is `at` if it was found. */
  places(written: Written, runs: Run[], at?: Point): PlaceName[] {
    return runs
      .flatMap((run) => this.split(run))
      .flatMap(({ tokens, isTown: given, isAside }): PlaceName | [] => {
        const key = placeKey(tokens);
        const { whole, partly } = this.called(key);
        const all = [...whole, ...partly];
        const isNear = all.some(({ label }) => label && (!at || this.isIn(at, label)));
        const label = all.some(isTown) ? 'town' : isNear ? 'district' : whole[0] ? 'far' : null;
        // "Leeds Road" does not name Leeds.
        const isStreet = TRAILING_TYPES.has(tokens.at(-1)!.text) && !this.keys.has(key);
        if (!key || (isAside && (!label || isStreet))) return [];
        const last = tokens.findLast((token) => placeKey([token]))!;
        const text = written.text.slice(tokens[0].start, last.end);
        const setting = settingOf(written, tokens.slice(0, tokens.indexOf(last) + 1));
        return { text, key, isTown: given, label, ...setting };
      });
  }
}

/**
 * The name that may be another town's, if any. It is `likely` to be one unless a town of the map follows
 * it: "Manhattan, New York" and "Buffalo, New York" look alike.
 */
export function strangerAmong(places: PlaceName[]): { place: PlaceName; likely: boolean } | null {
  if (places.some(({ label }) => label === 'district')) return null;
  const given = places.find((place) => place.isTown);
  if (given) return given.label ? null : { place: given, likely: true };
  const town = places.findIndex(({ label }) => label === 'town');
  const place = (town < 0 ? places : places.slice(0, town)).find(({ label }) => !label);
  return place ? { place, likely: town < 0 } : null;
}
