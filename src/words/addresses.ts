import type { Located, Unmatched } from '../engine/addresses/types';
import type { Formatter } from './phrasebook';

const either = new Intl.ListFormat('en', { type: 'disjunction' });

export const listStreets = (streets: string[]): string => either.format(streets);

const MARK = ' (interpolated)';

export const markInterpolated = (name: string): string => name + MARK;

export const isMarkedInterpolated = (name: string): boolean => name.endsWith(MARK);

/** "14 Mill Street", "Colonia at Yí", or a street or coordinates alone. */
export const titleLocated = ({ address, crossStreet, within }: Located): string =>
  crossStreet ? `${address} ${within ? 'near' : 'at'} ${crossStreet}` : address;

/** An address as it is shown and kept, so that an estimated position always says so. */
export function nameLocated(at: Located): string {
  if (at.between) return markInterpolated(titleLocated(at));
  return titleLocated(at) + (at.within ? ' (approximate)' : '');
}

export const describeBetween = ([low, high]: [number, number]): string =>
  `Interpolated between ${low} and ${high}`;

/** Rounded up, since it is a limit. */
export const describeWithin = (metres: number, formatter: Formatter): string =>
  `within ${formatter.measured({ value: Math.ceil(metres / 10) * 10, unit: 'metres' })}`;

export const describeApproximate = ({ kind, within }: Located, formatter: Formatter): string =>
  `${kind === 'street' ? 'Middle of the street' : 'Approximate'}, ${describeWithin(within!, formatter)}`;

export const describeUnchecked = (words: string): string =>
  `“${words}” is not named on this map, and may be another town.`;

function describeDoubt({ doubt, streets }: Unmatched & { status: 'ambiguous' }): string {
  switch (doubt) {
    case 'street':
      return `This could be on ${listStreets(streets)}. Choose, or type the street’s whole name.`;
    case 'district':
      return 'This address is in more than one part of town. Choose one.';
    case 'number':
      return 'Either number could be the house’s. Choose, or leave out the flat’s.';
    case 'corner':
      return 'More than one corner fits. Choose one.';
    case 'door-or-corner':
      return 'That number is far from that corner. Choose one of the two.';
  }
}

/** Why a typed address has no position. With `listsNearest`, the nearest names follow as a list. */
export function describeUnmatched(match: Unmatched, listsNearest = false): string {
  if (match.status === 'ambiguous') return describeDoubt(match);
  const { streets, candidates, nearest = [] } = match;
  const isListed = candidates.length > 0 || (listsNearest && nearest.length > 0);
  const named = nearest.length > 0 ? ` Did you mean ${listStreets(nearest)}?` : '';
  const offer = isListed ? ' Did you mean:' : named;
  const street = listStreets(streets);
  switch (match.reason) {
    case 'no-house-numbers':
      return 'This map has no house numbers.';
    case 'unknown-street':
      return `No street on this map has that name.${offer}`;
    case 'unknown-number':
      return `The map does not have that number on ${street}.${offer}`;
    case 'no-number':
      return `Add the house number on ${street}, or a cross street.`;
    case 'long-street':
      return `${street} is too long to place without a number. Add one, or a cross street.`;
    case 'unknown-cross-street':
      return `The map has ${street}, but no street with the other name.${offer}`;
    case 'streets-apart':
      return `${streets.join(' and ')} do not meet on this map.${isListed ? ' They come nearest here:' : ''}`;
    case 'unnamed-street':
      return 'A street without a name cannot be looked up. Give its coordinates.';
    case 'unreadable':
      return `The map has ${street}, but the words around it were not understood.${offer}`;
    case 'other-town':
      return `The map has this address only outside the town that it names.${offer}`;
    case 'off-the-map':
      return 'These coordinates are outside this map.';
  }
}
