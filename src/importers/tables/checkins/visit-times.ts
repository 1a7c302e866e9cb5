import { type Row } from '../../input';
import { intList } from '../../input/number-list';
import { type Cited, TableError } from '../messages';
import type { TableReader } from '../table-reader';
import { isTimeZone, parseHour, parseMoment, parseOffset, type Moment } from '../cells/times';
import type { DateOrder } from '../types';

const UNKNOWN = -1;
const YES = /^(1|1\.0|true|t|yes|y|weekend|sat\w*|sun\w*)$/i;
const NO = /^(0|0\.0|false|f|no|n|weekday|(mon|tue|wed|thu|fri)\w*)$/i;
/** A column's name that marks its times, as "utc_time" does and "Time (UTC+2)" does not. */
const IN_UTC = /(utc|gmt)(?!\s*[+−-]\s*\d)/i;

const cite = (text: string, row: Row): Cited => ({ text, row: row.number });

/** 1 January 1970 was a Thursday. */
const weekendOf = (day: number): number =>
  Number.isNaN(day) ? UNKNOWN : Number((((day + 5) % 7) + 7) % 7 < 2);

/** Minutes ahead of UTC in a named zone, for a given hour since 1970. */
function zoneOffsets(file: string, timeZone: string): (hour: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw new TableError({ code: 'time-zone-unknown', file, timeZone });
  }
  const known = new Map<number, number>();
  return (hour) => {
    if (!known.has(hour))
      known.set(hour, parseOffset(format.format(hour * 3_600_000).split('GMT')[1] || '0'));
    return known.get(hour)!;
  };
}

/** Works out each check-in's local hour, and whether it was on a weekend. */
export class VisitTimes {
  /** Hour and both readings of the weekend, a byte each: only the whole file shows the date order. */
  private readonly packed = intList();
  private readonly columns: Record<
    'time' | 'date' | 'hour' | 'weekend' | 'offset' | 'zone',
    number
  >;
  private readonly zones = new Map<string, (hour: number) => number>();
  /** Where a date first showed each order, or could be read in both. */
  private readonly seen: { dayFirst?: Cited; monthFirst?: Cited; either?: Cited } = {};
  private readonly unreadable: { count: number; example?: Cited } = { count: 0 };
  private readonly namedUtc: boolean;
  private utcGuessed = false;
  private untimed = 0;

  constructor(private readonly reader: TableReader) {
    const [time, date, hour, weekend, offset, zone] = (
      ['time', 'date', 'hour', 'weekend', 'utc-offset', 'time-zone'] as const
    ).map((meaning) => reader.column(meaning));
    this.columns = { time, date, hour, weekend, offset, zone };
    this.namedUtc = [time, date].some((column) => IN_UTC.test(reader.table.columns[column] ?? ''));
    const { timeZone } = reader.corrections;
    if (timeZone) this.offsetsIn(timeZone);
  }

  private offsetsIn(zone: string): (hour: number) => number {
    if (!this.zones.has(zone)) this.zones.set(zone, zoneOffsets(this.reader.table.name, zone));
    return this.zones.get(zone)!;
  }

  private noteUnreadable(text: string, row: Row): void {
    if (text && this.unreadable.count++ === 0) this.unreadable.example = cite(text, row);
  }

  private statedHour(row: Row): number {
    const text = this.reader.cell(row, this.columns.hour);
    const hour = text ? parseHour(text) : NaN;
    if (Number.isNaN(hour)) this.noteUnreadable(text, row);
    return hour;
  }

  private moment(row: Row, column: number): Moment | null {
    const text = this.reader.cell(row, column);
    const moment = text ? parseMoment(text) : null;
    if (!moment) {
      this.noteUnreadable(text, row);
      return null;
    }
    if (this.namedUtc && Number.isNaN(moment.offset) && moment.minutes >= 0) moment.offset = 0;
    if (!Object.is(moment.day, moment.dayIfMonthFirst)) {
      const order = Number.isNaN(moment.day)
        ? 'monthFirst'
        : Number.isNaN(moment.dayIfMonthFirst)
          ? 'dayFirst'
          : 'either';
      this.seen[order] ??= cite(text, row);
    }
    return moment;
  }

  /** The minutes to add to a time that is marked with an offset, to make it local. */
  private shift(row: Row, { minutes, offset }: Moment, day: number, longitude: number): number {
    const stated = parseOffset(this.reader.cell(row, this.columns.offset));
    if (!Number.isNaN(stated)) return stated - offset;
    const own = this.reader.cell(row, this.columns.zone);
    const zone = this.reader.corrections.timeZone ?? (isTimeZone(own) ? own : '');
    if (zone)
      return this.offsetsIn(zone)(day * 24 + Math.floor((minutes - offset) / 60) || 0) - offset;
    // A time with any offset but UTC's was written where it happened.
    if (offset !== 0 || Number.isNaN(longitude)) return 0;
    this.utcGuessed = true;
    return Math.round(longitude / 15) * 60;
  }

  /** `longitude` is NaN where the map is not geographic. */
  add(row: Row, longitude: number): void {
    const time = this.moment(row, this.columns.time);
    const dated = this.moment(row, this.columns.date) ?? time;
    const timed = time && !Number.isNaN(time.minutes) ? time : dated;
    let minutes = timed?.minutes ?? NaN;
    const day = dated?.day ?? NaN;
    if (timed && !Number.isNaN(timed.offset)) minutes += this.shift(row, timed, day, longitude);
    const daysOn = Math.floor(minutes / 1440) || 0;
    const statedHour = this.statedHour(row);
    const hour = statedHour >= 0 ? statedHour : (minutes - daysOn * 1440) / 60;
    const stated = this.reader.cell(row, this.columns.weekend);
    if (!dated && Number.isNaN(hour)) this.untimed++;
    const statedWeekend = !stated
      ? undefined
      : YES.test(stated)
        ? 1
        : NO.test(stated)
          ? 0
          : undefined;
    const dayFirst = statedWeekend ?? weekendOf(day + daysOn);
    const monthFirst = statedWeekend ?? weekendOf((dated?.dayIfMonthFirst ?? NaN) + daysOn);
    this.packed.push(
      ((Number.isNaN(hour) ? UNKNOWN : hour) & 255) | ((dayFirst & 255) << 8) | (monthFirst << 16),
    );
  }

  private dateOrder(): DateOrder | 'open' {
    const file = this.reader.table.name;
    const { dayFirst, monthFirst, either } = this.seen;
    const given = this.reader.corrections.dateOrder;
    const against = given === 'day-first' ? monthFirst : given && dayFirst;
    if (against)
      throw new TableError({ code: 'date-against-order', file, date: against, order: given! });
    if (given) return given;
    if (dayFirst && monthFirst) {
      throw new TableError({ code: 'date-orders-mixed', file, dayFirst, monthFirst });
    }
    return monthFirst ? 'month-first' : either && !dayFirst ? 'open' : 'day-first';
  }

  finish(): { hour: Int8Array; weekend: Int8Array } {
    const order = this.dateOrder();
    const { notices, table } = this.reader;
    const file = table.name;
    const { count, example } = this.unreadable;
    if (order === 'open') notices.push({ code: 'date-order', file, example: this.seen.either! });
    if (example) notices.push({ code: 'times-unreadable', file, count, example });
    const { time, date, hour } = this.columns;
    const column = table.columns[[time, date, hour].find((at) => at >= 0) ?? -1];
    // A till leaves a few blank, which is not worth a word.
    if (column && this.untimed - count > this.packed.length / 10)
      notices.push({
        code: 'times-missing',
        file,
        column,
        count: this.untimed - count,
        of: this.packed.length,
      });
    if (this.utcGuessed) notices.push({ code: 'time-zone', file });
    const packed = this.packed.values.subarray(0, this.packed.length);
    const weekend = new Int8Array(packed.length);
    for (let visit = 0; visit < packed.length; visit++) {
      // Signed shifts, so that UNKNOWN comes back as -1.
      const [dayFirst, monthFirst] = [(packed[visit] << 16) >> 24, packed[visit] >> 16];
      weekend[visit] =
        order === 'month-first'
          ? monthFirst
          : order === 'open' && dayFirst !== monthFirst
            ? UNKNOWN
            : dayFirst;
    }
    // Narrowing keeps the lowest byte, which is the hour.
    return { hour: new Int8Array(packed), weekend };
  }
}
