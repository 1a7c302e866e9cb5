import type { City } from '../../../engine/city/types';
import { fold } from '../../../engine/text/fold';
import { matcher, searchable } from '../../../engine/text/match';
import { oncePer } from '../../shared/state/identity';
import { type Corner, findCorners } from './streets';

export interface FoundStreets {
  streets: string[];
  corners: Corner[];
}

export const countStreets = ({ streets, corners }: FoundStreets): number =>
  streets.length + corners.length;

const streetsOf = oncePer((city: City) =>
  [...new Set(city.network.ways.flatMap(({ name }) => name ?? []))].map((name) => ({
    name,
    text: searchable(name),
  })),
);

const BETWEEN_STREETS = /[&/]|\s(?:and|at|y|esq\.?|esquina)\s/i;
/** After the name first, since a street may be named for a date. */
const HOUSE_NUMBERS = [/\s\d+\w?\s*$/, /^\s*\d+\w?,?\s/];

/** The map has no house numbers, so an address finds its street, and two names their corner. */
export function searchStreets(city: City, words: string): FoundStreets {
  const named = (part: string): string[] => {
    if (fold(part) === ' ') return [];
    const matches = matcher(part);
    return streetsOf(city).flatMap(({ name, text }) => (matches(text) ? name : []));
  };
  const spellings = [words, ...HOUSE_NUMBERS.map((number) => words.replace(number, ''))];
  const [first, second] = words.split(BETWEEN_STREETS);
  return {
    streets: [...new Set(spellings)].map(named).find((names) => names.length > 0) ?? [],
    corners: second ? findCorners(city.network, named(first), named(second)) : [],
  };
}
