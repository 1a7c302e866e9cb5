import { formatCount } from './grammar';

/** Categories whose name is not a thing that can be counted. */
const COUNTABLE = new Map(
  Object.entries({
    'fast food': 'fast food place',
    'car repair': 'car repair shop',
    'motorcycle repair': 'motorcycle repair shop',
    'car rental': 'car rental office',
    'currency exchange': 'exchange office',
    'money transfer': 'money transfer office',
    training: 'training centre',
    '': 'place',
  }),
);
const NUMBERS = 'no,a,two,three,four,five,six,seven,eight,nine'.split(',');

/** A category as a noun inside a sentence. Abbreviations keep their capitals. */
export function nounFor(category: string): string {
  const words = category.trim().replace(/\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());
  return COUNTABLE.get(words) ?? words;
}

export function nounsFor(category: string): string {
  const [, head, tail = ''] = /^(.*?)( of .*)?$/s.exec(nounFor(category))!;
  if (/[^aeiou]y$/.test(head)) return `${head.slice(0, -1)}ies${tail}`;
  // A table's categories are often plural already.
  if (/[^su]s$/.test(head)) return head + tail;
  return `${head}${/(s|x|sh|ch)$/.test(head) ? 'es' : 's'}${tail}`;
}

/** "a clinic", "an optician", "two clinics", "14 clinics". */
export function countOf(count: number, category: string): string {
  if (count !== 1) return `${NUMBERS[count] ?? formatCount(count)} ${nounsFor(category)}`;
  const noun = nounFor(category);
  return `${/^([aeio]|u(?!ni|se))/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "3 new clinics". */
export const nameNewStores = (count: number, trade = 'store'): string =>
  `${count} new ${(count === 1 ? nounFor : nounsFor)(trade)}`;

export const nameForTrade = (trade: string): string => `A new ${nounFor(trade)}`;
