import { lazy } from '../lazy';
import { streetNames } from '../network/types';
import { misspellingsAmong } from './misspellings';
import { FIT, fitOf, isTelling, otherKey, readName, type StreetName } from './street-names';
import type { Town } from './types';

export interface Street {
  name: string;
  /** Its index among the addresses' streets, or -1 for a road without house numbers. */
  index: number;
  /**
   * Maps hold scraps under a sloppy name, such as "Rivera" beside Avenida General Rivera: a `stray`
   * has hardly a number, and lacks a type or a road. It does not hide a `numbered` namesake.
   */
  standing: 'stray' | 'plain' | 'numbered';
}

const DOORS = { mostOfStray: 2, leastOfNumbered: 20 };

function standingOf(name: string, doors: number, hasRoad: boolean): Street['standing'] {
  if (doors >= DOORS.leastOfNumbered) return 'numbered';
  const isStray = doors <= DOORS.mostOfStray && (!hasRoad || readName(name).types.length === 0);
  return isStray ? 'stray' : 'plain';
}

export interface Fitting {
  street: Street;
  fit: number;
}

const termsOf = (name: StreetName): string[] => [
  name.key,
  name.uncutKey,
  otherKey(name),
  ...name.words.filter(isTelling).map(({ text }) => text),
];

/** Finds a town's streets by what people call them. */
export class StreetIndex {
  private readonly byTerm = new Map<string, { street: Street; name: StreetName }[]>();
  private readonly misspelt = lazy(() =>
    misspellingsAmong([...new Set([...this.byTerm.values()].flat())]),
  );

  constructor({ addresses, network }: Town) {
    const known = new Set<string>();
    const roads = streetNames(network);
    const add = (street: Street, spelling: string): void => {
      known.add(spelling);
      const entry = { street, name: readName(spelling) };
      for (const term of new Set(termsOf(entry.name))) {
        if (!this.byTerm.get(term)?.push(entry)) this.byTerm.set(term, [entry]);
      }
    };
    addresses?.streets.forEach((spellings, index) => {
      const [name] = spellings;
      const doors = addresses.firstDoor[index + 1] - addresses.firstDoor[index];
      const street = { name, index, standing: standingOf(name, doors, roads.has(name)) };
      for (const spelling of spellings) add(street, spelling);
    });
    for (const name of roads)
      if (!known.has(name)) add({ name, index: -1, standing: standingOf(name, 0, true) }, name);
  }

  /** Each street that the name could mean, once. */
  find(typed: StreetName): Fitting[] {
    if (typed.key === '') return [];
    const fits = new Map<Street, number>();
    const entries = new Set(termsOf(typed).flatMap((term) => this.byTerm.get(term) ?? []));
    for (const { street, name } of entries) {
      const fit = fitOf(typed, name);
      if (fit < (fits.get(street) ?? FIT.none)) fits.set(street, fit);
    }
    return Array.from(fits, ([street, fit]) => ({ street, fit }));
  }

  /** The streets that the name may be a misspelling of. Their fits start at `FIT.none`. */
  findMisspelt(typed: StreetName): Fitting[] {
    return this.misspelt()(typed).map(([{ street }, slips]) => ({ street, fit: FIT.none + slips }));
  }
}
