import { de } from 'date-fns/locale/de';
import { enUS } from 'date-fns/locale/en-US';
import { es } from 'date-fns/locale/es';
import { fr } from 'date-fns/locale/fr';
import { it } from 'date-fns/locale/it';
import { pt } from 'date-fns/locale/pt';
import { parse } from 'date-fns/parse';
import { fold } from '../../../engine/text/fold';
import { detached } from '../../input/numbering';

const NUMERIC_DATE = /^(\d{1,4})([-/.])\s?(\d\d?)\2\s?(\d{1,4})\.?$|^(\d{4})(\d\d)(\d\d)$/;
/** A year of two digits is within fifty of this one. */
const MIDDLE = new Date(2020, 0);
/** Three letters tell the months apart, except for "juin" and "juillet". */
const STEM = / (jui.|\p{L}{3})/gu;
const stemsIn = (text: string): string[] => fold(text.replace(/\d/g, ' ')).match(STEM) ?? [];
const MONTHS = new Map(
  [enUS, es, pt, fr, de, it].flatMap(({ localize }) =>
    Array.from(
      { length: 12 },
      (_, at) => [stemsIn(localize.month(at as 0))[0], `${at + 1}`] as const,
    ),
  ),
);

function dayNumber(year = '', month = '', day = ''): number {
  const date = parse(`${year}/${month}/${day}`, year.length > 2 ? 'y/M/d' : 'yy/M/d', MIDDLE);
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / 86_400_000;
}

function monthNamedIn(text: string): string | undefined {
  // Brackets hold the name of a time zone.
  const months = stemsIn(text.replace(/\(.*\)/, '')).flatMap((stem) => MONTHS.get(stem) ?? []);
  // "martes" and "mardi" start as March does.
  return months.find((month) => month !== '3') ?? months[0];
}

function readDate(text: string): [number, number] {
  const match = NUMERIC_DATE.exec(text);
  const [a = '', b, c] = match?.[5] ? match.slice(5) : (text.match(/\d+/g) ?? []);
  const [month, other] = match ? [b, c] : [monthNamedIn(text), b];
  const day = a.length === 4 ? dayNumber(a, month, other) : dayNumber(other, month, a);
  // Nobody who writes dates with points puts the month first.
  return [day, match && a.length <= 2 && match[2] !== '.' ? dayNumber(c, a, b) : day];
}

/** date-fns is slow, and millions of visits fall on a few thousand days. */
const known = new Map<string, [number, number]>();

/** Days since 1970, read with the day first and with the month first. NaN where that cannot be. */
export function parseDate(text: string): [number, number] {
  if (known.size > 20_000) known.clear();
  if (!known.has(text)) known.set(detached(text), readDate(text));
  return known.get(text)!;
}
