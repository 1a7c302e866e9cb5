import { parseNumber } from '../input';

/** A date or a time as it was written. Whatever was not written is NaN. */
export interface Moment {
  /** Days since 1970. For a date such as 01/02/2024, with the day first; NaN if that cannot be. */
  day: number;
  /** The same with the month first. */
  dayIfMonthFirst: number;
  /** Since midnight. */
  minutes: number;
  /** The minutes ahead of UTC that it is marked with. */
  offset: number;
}

const DAY_MS = 86_400_000;
/** 1 January 1970 as a spreadsheet's serial number. */
const SERIAL_1970 = 25_569;
const CLOCK =
  /(?:^|[T\s,]+)(\d\d?)[:h](\d\d)(?::\d\d(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?\s*([+-]\d\d?(?::?\d\d)?)?(?!\d)/i;
const NUMERIC_DATE = /^(\d{1,4})([-/.])\s?(\d\d?)\2\s?(\d{1,4})\.?$|^(\d{4})(\d\d)(\d\d)$/;
/** How the months begin in English, Spanish, Portuguese, French, German and Italian. */
const MONTHS = [
  'jan|ene|gen',
  'f[eé][bv]',
  'm[aä]r',
  'a[pbv]r',
  'ma[yig]',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|ago|ao[uû]',
  'se[pt]',
  'o[ckut]t',
  'nov',
  'd[eéi][cz]',
].map((start) => new RegExp(`(?<!\\p{L})(${start})`, 'iu'));

function dayNumber(year: number, month: number, day: number): number {
  const fullYear = year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  const time = Date.UTC(fullYear, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && time < Date.UTC(fullYear, month, 1);
  return exists ? time / DAY_MS : NaN;
}

/** The day with the day first and with the month first, which differ only where that is open. */
function parseDate(text: string): [number, number] {
  const match = NUMERIC_DATE.exec(text);
  let day: number;
  if (match) {
    const parts = match[5] ? match.slice(5) : [match[1], match[3], match[4]];
    const [a, b, c] = parts.map(Number);
    day = parts[0].length === 4 ? dayNumber(a, b, c) : dayNumber(c, b, a);
    // Nobody who writes dates with points puts the month first.
    if (parts[0].length <= 2 && match[2] !== '.') return [day, dayNumber(c, a, b)];
  } else {
    const month = MONTHS.findIndex((pattern) => pattern.test(text)) + 1;
    const [first = '', second] = text.match(/\d+/g) ?? [];
    const [year, date] = first.length === 4 ? [first, second] : [second, first];
    day = dayNumber(Number(year), month, Number(date));
  }
  return [day, day];
}

/** Seconds or milliseconds since 1970, or a spreadsheet's serial number. */
function parseCount(text: string): Moment | null {
  const value = Number(text.replace(',', '.'));
  const utc = value >= 1e8;
  if (!(utc ? value < 1e13 : value >= 10_000 && value < 80_000)) return null;
  const seconds = utc
    ? value / (value >= 1e11 ? 1000 : 1)
    : Math.round((value - SERIAL_1970) * 86_400);
  const day = Math.floor(seconds / 86_400);
  const minutes = utc || /[.,]/.test(text) ? Math.floor(seconds / 60) - day * 1440 : NaN;
  return { day, dayIfMonthFirst: day, minutes, offset: utc ? 0 : NaN };
}

/** Minutes from "-240", "-4", "-04:00", "-0400" or "UTC-4". */
export function parseOffset(written: string): number {
  const text = written.replace(/^\(?(utc|gmt)\s*(?=[+−-])/i, '').replace('−', '-');
  if (!text) return NaN;
  const clock = /^([+-]?)(\d\d?):(\d\d)/.exec(text) ?? /^([+-]?)(\d\d)(\d\d)$/.exec(text);
  if (clock) return (clock[1] === '-' ? -1 : 1) * (Number(clock[2]) * 60 + Number(clock[3]));
  const value = parseNumber(text);
  return Math.abs(value) <= 14 ? value * 60 : value;
}

const hourOfDay = (hour: number, half?: string): number =>
  half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;

/** The hour that "19", "19h", "7:30 PM" or "19-20" starts with, or NaN. */
export function parseHour(text: string): number {
  const [, digits, half] = /^(\d\d?)(?!\d)[\d:.,]*\s*(?:([ap])\.?\s?m)?/i.exec(text) ?? [];
  const hour = Number(digits);
  return hour < (half ? 13 : 24) ? hourOfDay(hour, half) : NaN;
}

/** Visits come in order, so the last date is usually the next one too. */
let last = { text: '', days: [NaN, NaN] };

/** A date, a time of day or both, in any usual spelling. Null if it is none. */
export function parseMoment(text: string): Moment | null {
  if (text.length > 64) return null;
  if (/^\d+([.,]\d+)?$/.test(text) && !/^\d{8}$/.test(text)) return parseCount(text);
  const clock = CLOCK.exec(text);
  const date = clock
    ? `${text.slice(0, clock.index)} ${text.slice(clock.index + clock[0].length)}`
        .trim()
        .replace(/ [A-Z]{2,3}T$/, '')
    : text;
  if (date !== last.text) last = { text: date, days: parseDate(date) };
  const [day, dayIfMonthFirst] = last.days;
  if (date ? Number.isNaN(day) && Number.isNaN(dayIfMonthFirst) : !clock) return null;
  if (!clock) return { day, dayIfMonthFirst, minutes: NaN, offset: NaN };

  const [, hours, minutes, half, zone, ahead] = clock;
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59) return null;
  const hour = hourOfDay(Number(hours), half);
  const offset = ahead ? parseOffset(ahead) : zone ? 0 : NaN;
  return { day, dayIfMonthFirst, minutes: hour * 60 + Number(minutes), offset };
}

/** Whether a cell names a zone, as "Europe/Madrid" does. */
export const isTimeZone = (text: string): boolean =>
  /^([A-Z][a-z]+|US)(\/[\w+-]+){1,2}$|^(UTC|GMT)$/.test(text);
