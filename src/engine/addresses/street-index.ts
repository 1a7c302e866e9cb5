import { FIT, fitOf, isTelling, otherKey, readName, type StreetName } from './street-names';
import type { Town } from './types';

export interface Street {
  name: string;
  /** Its index among the addresses' streets, or -1 for a road without house numbers. */
  index: number;
}

export interface Fitting {
  street: Street;
  fit: number;
}

const termsOf = (name: StreetName): string[] => [
  name.key,
  otherKey(name),
  ...name.words.filter(isTelling).map(({ text }) => text),
];

/** Finds a town's streets by what people call them. */
export class StreetIndex {
  private readonly byTerm = new Map<string, { street: Street; name: StreetName }[]>();

  constructor({ addresses, network }: Town) {
    const known = new Set<string>();
    const add = (street: Street, spelling: string): void => {
      known.add(spelling);
      const entry = { street, name: readName(spelling) };
      for (const term of new Set(termsOf(entry.name))) {
        if (!this.byTerm.get(term)?.push(entry)) this.byTerm.set(term, [entry]);
      }
    };
    addresses?.streets.forEach((spellings, index) => {
      const street = { name: spellings[0], index };
      for (const spelling of spellings) add(street, spelling);
    });
    for (const { name } of network.ways)
      if (name && !known.has(name)) add({ name, index: -1 }, name);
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
}
