import { noNumberEnd } from '../../../engine/addresses/joiners';
import { tokensOf } from '../../../engine/addresses/tokens';
import type { AddressMatch } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import { streetNames } from '../../../engine/network/types';
import { fold } from '../../../engine/text/fold';
import { matcher, searchable } from '../../../engine/text/match';
import { matchAddress } from '../../shared/addresses/matchAddress';
import { type Corner, findCorners } from './streets';

export interface FoundStreets {
  streets: string[];
  corners: Corner[];
  /** Null unless the words seem to be an address, a corner or coordinates. */
  address: AddressMatch | null;
  /** Whether these are only the nearest names to words that may have meant no street at all. */
  isGuess?: boolean;
}

const streetsOf = oncePer((city: City) =>
  [...streetNames(city.network)].map((name) => ({
    name,
    text: searchable(name),
  })),
);

const BETWEEN_STREETS = /[&/]|\s(?:and|at|y|esq\.?|esquina)\s/i;
/** After the name first, since a street may be named for a date. */
const HOUSE_NUMBERS = [/\s\d+\w?\s*$/, /^\s*\d+\w?,?\s/];

const saysNoNumber = (words: string): boolean =>
  tokensOf(words).some((_, at, tokens) => at > 0 && noNumberEnd(tokens, at) > at);

/** The streets that the words name, if they say no more than that. */
function streetsAlone(match: AddressMatch): string[] | null {
  if ('at' in match) return match.at.kind === 'street' ? [match.at.street] : null;
  const isAlone =
    match.status === 'ambiguous'
      ? match.candidates[0].kind === 'street'
      : match.reason === 'no-number' || match.reason === 'long-street';
  return isAlone ? match.streets : null;
}

/** Corners that need no remark. */
function cornersIn(match: AddressMatch): Corner[] {
  if (!('at' in match) || match.unchecked) return [];
  const { x, y, street, crossStreet, within } = match.at;
  return crossStreet && !within ? [{ x, y, street, crossStreet }] : [];
}

/** A name finds its street, two names their corner, and an address its door or else its street. */
export function searchStreets(city: City, words: string): FoundStreets {
  const named = (part: string): string[] => {
    if (fold(part) === ' ') return [];
    const matches = matcher(part);
    return streetsOf(city).flatMap(({ name, text }) => (matches(text) ? name : []));
  };
  const roads = (names: string[]): string[] =>
    names.filter((street) => streetsOf(city).some(({ name }) => name === street));
  const match = matchAddress(city, words);
  const corners = cornersIn(match);
  if (corners.length > 0) return { streets: [], corners, address: null };

  const spellings = [words, ...HOUSE_NUMBERS.map((number) => words.replace(number, ''))];
  const byWords = [...new Set(spellings)].map(named).find((names) => names.length > 0);
  const alone = streetsAlone(match);
  if (alone && saysNoNumber(words))
    return { streets: 'at' in match ? [] : roads(alone), corners, address: match };
  // "Av. Gral. Flores" starts no word of its street's name.
  if (alone) return { streets: byWords ?? roads(alone), corners, address: null };
  if ('at' in match) return { streets: [], corners, address: match };
  if (match.status === 'ambiguous') return { streets: [], corners, address: match };

  // While a name is being typed, its start is no misspelling.
  const [first, second] = words.split(BETWEEN_STREETS);
  const begun = second ? findCorners(city.network, named(first), named(second)) : [];
  if (begun.length > 0) return { streets: byWords ?? [], corners: begun, address: null };
  const { reason, candidates, nearest = [] } = match;
  const offered = candidates.length > 0 ? [] : roads(nearest);
  if (reason !== 'unknown-street') {
    const streets = match.nearest ? offered : roads(match.streets);
    return { streets, corners, address: match };
  }
  if (byWords) return { streets: byWords, corners, address: candidates[0] ? match : null };
  return { streets: offered, corners, address: nearest.length > 0 ? match : null, isGuess: true };
}
