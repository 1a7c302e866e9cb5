import type {
  AddressNotice,
  Unmatched,
  UnmatchedRow,
} from '../../importers/tables/address-messages';
import { describeWithin, listStreets, titleLocated } from '../addresses';
import { plural } from '../grammar';
import type { Phrasebook } from '../phrasebook';
import { cite, listExcerpt, quoted } from './grammar';

/** To follow "3 left out, ". */
export const UNMATCHED: Record<Unmatched, string> = {
  'no-house-numbers': 'an address that was not found, as the city has no house numbers',
  'unknown-street': 'an address that was not found, as no street has its name',
  'unknown-number': 'an address that was not found, as the map lacks its number on that street',
  'no-number': 'a name with no house number, which may not be a street’s; add a number or "s/n"',
  'long-street':
    'an address with no house number on a street too long to stand for it; add a number, a cross street or coordinates',
  'unknown-cross-street': 'a corner of which only one street was found',
  'streets-apart': 'a corner of two streets that do not meet on this map',
  'unnamed-street': 'a street without a name; give its coordinates',
  unreadable:
    'an address with a known street among words that were not understood; set the street and number apart with commas',
  'other-town': 'an address that the map has only outside the town that it names',
  'unknown-town':
    'an address that may be in another town, as it names a place that this map does not; if the place is here, take its name out of the row or give it to the city',
  'off-the-map': 'coordinates outside the map',
  ambiguous: 'an ambiguous address',
};

/** To follow the address of a row that was left out. */
export function addressHint(row: UnmatchedRow): string | undefined {
  const { doubt, streets = [], candidates = [], nearest = [], town } = row;
  if (town) return `names ${quoted(town)}`;
  switch (doubt) {
    case 'street':
      return listStreets(streets);
    case 'district':
      return 'in more than one part of town';
    case 'number':
      return 'either number could be the house’s';
    case 'corner':
      return 'more than one corner fits';
    case 'door-or-corner':
      return `${candidates.map(titleLocated).join(' is far from ')}`;
    case undefined:
      return nearest.length > 0 ? `did you mean ${listStreets(nearest)}?` : undefined;
  }
}

export const ADDRESS_NOTICES: Phrasebook<AddressNotice> = {
  'addresses-interpolated': ({ file, rows }) =>
    `${file}: ${plural(rows.total, 'house number')} that the map lacks ${rows.total === 1 ? 'was' : 'were'} interpolated between two that it has: ${listExcerpt(rows, cite)}.`,
  'addresses-approximate': ({ file, rows }, formatter) =>
    `${file}: ${plural(rows.total, 'position')} ${rows.total === 1 ? 'is' : 'are'} approximate, at the middle of a street or near a corner, and marked as interpolated: ${listExcerpt(rows, (row) => `${cite(row)} (${describeWithin(row.metres, formatter)})`)}.`,
  'streets-shortened': ({ file, rows }) =>
    `${file}: a part of a name was taken for ${plural(rows.total, 'street')}: ${listExcerpt(rows, (row) => `${cite(row)} as ${quoted(titleLocated(row.at))}`)}.`,
  'towns-unchecked': ({ file, rows }) =>
    `${file}: names that this map lacks were taken for this town or a part of it: ${listExcerpt(rows, cite)}. If they name another town, remove those rows.`,
};
