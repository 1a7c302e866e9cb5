import type { AddressMatch } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import { streetNames } from '../../../engine/network/types';
import { fold } from '../../../engine/text/fold';
import { matcher, searchable } from '../../../engine/text/match';
import { matchAddress } from '../../shared/addresses/addresses';
import { type Corner, findCorners } from './streets';

export interface FoundStreets {
  streets: string[];
  corners: Corner[];
  /** Null unless the words are a number on a street that the map may have. */
  address: AddressMatch | null;
}

export const countStreets = ({ streets, corners, address }: FoundStreets): number =>
  streets.length + corners.length + (address ? 1 : 0);

const streetsOf = oncePer((city: City) =>
  [...streetNames(city.network)].map((name) => ({
    name,
    text: searchable(name),
  })),
);

const BETWEEN_STREETS = /[&/]|\s(?:and|at|y|esq\.?|esquina)\s/i;
/** After the name first, since a street may be named for a date. */
const HOUSE_NUMBERS = [/\s\d+\w?\s*$/, /^\s*\d+\w?,?\s/];

function addressIn(city: City, words: string): AddressMatch | null {
  if (!/\d/.test(words)) return null;
  const match = matchAddress(city, words);
  if ('at' in match) return match;
  const isStreetAlone = match.status === 'not-found' && match.reason === 'no-number';
  return isStreetAlone || match.streets.length + match.candidates.length === 0 ? null : match;
}

/** A name finds its street, two names their corner, and an address its door or else its street. */
export function searchStreets(city: City, words: string): FoundStreets {
  const named = (part: string): string[] => {
    if (fold(part) === ' ') return [];
    const matches = matcher(part);
    return streetsOf(city).flatMap(({ name, text }) => (matches(text) ? name : []));
  };
  const spellings = [words, ...HOUSE_NUMBERS.map((number) => words.replace(number, ''))];
  const [first, second] = words.split(BETWEEN_STREETS);
  const corners = second ? findCorners(city.network, named(first), named(second)) : [];
  const address = corners.length > 0 ? null : addressIn(city, words);
  if (address && 'at' in address) return { streets: [], corners, address };
  const byWords = [...new Set(spellings)].map(named).find((names) => names.length > 0);
  // "Av. Gral. Flores" starts no word of its street's name.
  const byName = address ?? (byWords ? null : matchAddress(city, words));
  const isRoad = (street: string): boolean => streetsOf(city).some(({ name }) => name === street);
  const exact = byName && 'streets' in byName ? byName.streets.filter(isRoad) : [];
  return { streets: exact.length > 0 ? exact : (byWords ?? []), corners, address };
}
