import type { Cited, Excerpt } from '../../importers/input/excerpt';
import type { Origin } from '../../importers/input/messages';
import { cleanText } from '../../importers/input/values';
import { formatCount } from '../grammar';
import type { Formatter } from '../phrasebook';

/** A value from a file, which may be long or hold control characters. */
export function quoted(text: string): string {
  const clean = cleanText(text.slice(0, 200));
  return `"${clean.length > 60 ? `${clean.slice(0, 59)}…` : clean}"`;
}

export const cite = ({ text, row }: Cited): string => `${quoted(text)} in row ${row}`;

/** "A, B, C and 4 more". */
export function listExcerpt<Item>(
  { first, total }: Excerpt<Item>,
  name: (item: Item) => string = String,
): string {
  const rest = total - first.length;
  return `${first.map(name).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

export const ofItsPlaces = (count: number): string =>
  `${formatCount(count)} of its places ${count === 1 ? 'is' : 'are'}`;

export const nameOrigin = (origin: Origin): string =>
  typeof origin === 'string' ? origin : `The reply from ${origin.host}`;

/** To follow advice that the command line has a flag for. */
export const flagHint = (flag: string, { hasFlags }: Formatter): string =>
  hasFlags ? ` (${flag})` : '';

/** To follow whatever comes of taking a list for one of people. */
export const ifPlaces = (formatter: Formatter): string =>
  `If it lists shops or other public places, say so ${formatter.hasFlags ? '(--no-people)' : 'under “They are”'}.`;
