import type {
  AddressNotice,
  Unmatched,
  UnmatchedRow,
} from '../../importers/tables/address-messages';
import { listStreets } from '../addresses';
import { plural } from '../grammar';
import type { Phrasebook } from '../phrasebook';
import { cite, listExcerpt, quoted } from './grammar';

/** To follow "3 left out, ". */
export const UNMATCHED: Record<Unmatched, string> = {
  'no-house-numbers': 'an address that was not found, as the city has no house numbers',
  'unknown-street': 'an address that was not found, as no street has its name',
  'unknown-number': 'an address that was not found, as the map lacks its number on that street',
  'no-number': 'an address that was not found, as it has no house number',
  ambiguous: 'an ambiguous address',
};

/** To follow the address of a row that was left out. */
export function addressHint({ streets }: UnmatchedRow): string | undefined {
  return streets && (streets.length > 1 ? listStreets(streets) : 'in more than one part of town');
}

export const ADDRESS_NOTICES: Phrasebook<AddressNotice> = {
  'addresses-interpolated': ({ file, rows }) =>
    `${file}: ${plural(rows.total, 'house number')} that the map lacks ${rows.total === 1 ? 'was' : 'were'} interpolated between two that it has: ${listExcerpt(rows, cite)}.`,
  'streets-shortened': ({ file, rows }) =>
    `${file}: a part of a name was taken for ${plural(rows.total, 'street')}: ${listExcerpt(rows, (row) => `${cite(row)} as ${quoted(row.address)}`)}.`,
  'towns-unchecked': ({ file, rows }) =>
    `${file}: words that name no place on this map were passed over: ${listExcerpt(rows, cite)}. If they name another town, remove those rows.`,
};
