import type { Located, Unmatched } from '../engine/addresses/types';

const either = new Intl.ListFormat('en', { type: 'disjunction' });

export const listStreets = (streets: string[]): string => either.format(streets);

const MARK = ' (interpolated)';

export const markInterpolated = (name: string): string => name + MARK;

export const isMarkedInterpolated = (name: string): boolean => name.endsWith(MARK);

/** An address as it is shown and kept, so that an interpolated one always says so. */
export const nameLocated = ({ address, between }: Located): string =>
  between ? markInterpolated(address) : address;

export const describeBetween = ([low, high]: [number, number]): string =>
  `Interpolated between ${low} and ${high}`;

export const describeUnchecked = (words: string): string =>
  `“${words}” is not a place on this map, and was passed over.`;

/** Why a typed address has no position. */
export function describeUnmatched(match: Unmatched): string {
  const { streets, candidates } = match;
  if (match.status === 'ambiguous') {
    if (streets.length === 1) return 'This address is in more than one part of town. Choose one.';
    return `This could be on ${listStreets(streets)}. Choose, or type the street’s whole name.`;
  }
  const offer = candidates.length > 0 ? ' Did you mean:' : '';
  switch (match.reason) {
    case 'no-house-numbers':
      return 'This map has no house numbers.';
    case 'unknown-street':
      return `No street on this map has that name.${offer}`;
    case 'unknown-number':
      return `The map does not have that number on ${listStreets(streets)}.${offer}`;
    case 'no-number':
      return `Add the house number on ${listStreets(streets)}.`;
  }
}
