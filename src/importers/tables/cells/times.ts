import { memoised } from '../../../engine/lazy';
import { parseNumber } from '../../input';
import { parseDate } from './dates';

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

/** 1 January 1970 as a spreadsheet's serial number. */
const SERIAL_1970 = 25_569;
const CLOCK =
  /(?:^|[T\s,]+)(\d\d?)[:h](\d\d)(?::\d\d(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?\s*([+-]\d\d?(?::?\d\d)?)?(?!\d)/i;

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

/** The hour that "19", "19h", "7:30 PM" or "19-20" starts with, or null. */
export function parseHour(text: string): number | null {
  const [, digits, half] = /^(\d\d?)(?!\d)[\d:.,]*\s*(?:([ap])\.?\s?m)?/i.exec(text) ?? [];
  const hour = Number(digits);
  return hour < (half ? 13 : 24) ? hourOfDay(hour, half) : null;
}

/**
 * A date, a time of day or both, in any usual spelling. Null if it is none. date-fns reads only the
 * date: it would turn the time into the machine's zone, and lose the offset that was written.
 */
export function parseMoment(text: string): Moment | null {
  if (text.length > 64) return null;
  if (/^\d+([.,]\d+)?$/.test(text) && !/^\d{8}$/.test(text)) return parseCount(text);
  const clock = CLOCK.exec(text);
  const date = clock
    ? `${text.slice(0, clock.index)} ${text.slice(clock.index + clock[0].length)}`
        .trim()
        .replace(/ [A-Z]{2,3}T$/, '')
    : text;
  const [day, dayIfMonthFirst] = parseDate(date);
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

/** Gives a zone's minutes ahead of UTC for an hour since 1970. Null if there is no such zone. */
export function zoneOffsets(timeZone: string): ((hour: number) => number) | null {
  try {
    const { format } = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return memoised((hour) => parseOffset(format(hour * 3_600_000).split('GMT')[1] || '0'));
  } catch {
    return null;
  }
}
