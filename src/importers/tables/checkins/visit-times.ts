import { memoised } from '../../../engine/lazy';
import type { Cited, Row } from '../../input';
import { byteList } from '../../input/number-list';
import {
  isTimeZone,
  type Moment,
  parseHour,
  parseMoment,
  parseOffset,
  zoneOffsets,
} from '../cells/times';
import type { TableReader } from '../table-reader';
import type { DateOrder } from '../types';

const UNKNOWN = -1;
const WEEKEND = /^(1|1\.0|true|t|yes|y|weekend|sat\w*|sun\w*)$/i;
const WEEKDAY = /^(0|0\.0|false|f|no|n|weekday|(mon|tue|wed|thu|fri)\w*)$/i;
/** A column's name that says its times are in UTC, as "utc_time" does and "Time (UTC+2)" does not. */
const IN_UTC = /(utc|gmt)(?!\s*[+−-]\s*\d)/i;

/** 1 for a Saturday or Sunday. Day 0 is 1 January 1970, which was a Thursday. */
const weekendOf = (day: number): number =>
  Number.isNaN(day) ? UNKNOWN : Number((((day + 5) % 7) + 7) % 7 < 2);

/** Works out each check-in's local hour, and whether it was on a weekend. */
export class VisitTimes {
  private readonly hours = byteList();
  /** Kept for both orders, since only the whole file shows which one its dates are in. */
  private readonly weekends = { 'day-first': byteList(), 'month-first': byteList() };
  /** The first date that can only be read in each order, and the first that could be in either. */
  private readonly firstDates: Partial<Record<DateOrder | 'either', Cited>> = {};
  private readonly unreadable: { count: number; example?: Cited } = { count: 0 };
  private readonly zones = memoised(zoneOffsets);
  private readonly inUtc: boolean;
  private zoneGuessed = false;
  private untimed = 0;

  /** `townZone` is undefined where the map is not geographic, and null where it could not be looked up. */
  constructor(
    private readonly reader: TableReader,
    private readonly townZone?: string | null,
  ) {
    const { guess, corrections } = reader;
    this.inUtc = IN_UTC.test(`${guess.column('time')?.name}|${guess.column('date')?.name}`);
    // An unknown zone is refused even if no row needs it.
    if (corrections.timeZone) this.offsetIn(corrections.timeZone, 0);
  }

  add(row: Row): void {
    const time = this.moment(row, 'time');
    const dated = this.moment(row, 'date') ?? time;
    const timed = time && !Number.isNaN(time.minutes) ? time : dated;
    const minutes = timed ? timed.minutes + this.toLocal(row, timed, dated!.day) : NaN;
    // Local time may fall on the day before or after the one that is written.
    const daysOn = Math.floor(minutes / 1440) || 0;
    const hour = this.parse(row, 'hour', parseHour) ?? (minutes - daysOn * 1440) / 60;
    if (!dated && Number.isNaN(hour)) this.untimed++;
    this.hours.push(Number.isNaN(hour) ? UNKNOWN : hour);

    const text = this.reader.cell(row, 'weekend');
    const stated = WEEKEND.test(text) ? 1 : WEEKDAY.test(text) ? 0 : undefined;
    const { day = NaN, dayIfMonthFirst = NaN } = dated ?? {};
    this.weekends['day-first'].push(stated ?? weekendOf(day + daysOn));
    this.weekends['month-first'].push(stated ?? weekendOf(dayIfMonthFirst + daysOn));
  }

  finish(): { hour: Int8Array; weekend: Int8Array } {
    const { reader, hours, weekends } = this;
    const order = this.dateOrder();
    const { count, example } = this.unreadable;
    if (!order) reader.warn({ code: 'date-order', example: this.firstDates.either! });
    if (example) reader.warn({ code: 'times-unreadable', count, example });
    const column = reader.guess.column('time', 'date', 'hour')?.name;
    const blank = this.untimed - count;
    // A till always leaves a few times blank, and those need no warning.
    if (column && blank > hours.length / 10)
      reader.warn({ code: 'times-missing', column, count: blank, of: hours.length });
    if (this.zoneGuessed) reader.warn({ code: 'time-zone', timeZone: this.townZone! });
    // Where the order is not known, a visit's weekend is known only if both orders agree on it.
    const other = weekends[order ?? 'month-first'].values;
    const weekend = weekends[order ?? 'day-first'].toArray();
    return {
      hour: hours.toArray(),
      weekend: weekend.map((value, visit) => (value === other[visit] ? value : UNKNOWN)),
    };
  }

  /** Null where the cell is empty or cannot be read. The latter are counted. */
  private parse<Value>(
    row: Row,
    meaning: 'time' | 'date' | 'hour',
    parser: (text: string) => Value | null,
  ): Value | null {
    const text = this.reader.cell(row, meaning);
    const value = text ? parser(text) : null;
    if (text && value === null && this.unreadable.count++ === 0)
      this.unreadable.example = { text, row: row.number };
    return value;
  }

  private moment(row: Row, meaning: 'time' | 'date'): Moment | null {
    const moment = this.parse(row, meaning, parseMoment);
    if (!moment || Object.is(moment.day, moment.dayIfMonthFirst)) return moment;
    const onlyDayFirst = Number.isNaN(moment.dayIfMonthFirst);
    const order = Number.isNaN(moment.day) ? 'month-first' : onlyDayFirst ? 'day-first' : 'either';
    this.firstDates[order] ??= { text: this.reader.cell(row, meaning), row: row.number };
    return moment;
  }

  /** The minutes to add to a time to make it local. One without an offset is local already. */
  private toLocal(row: Row, { minutes, offset: written }: Moment, day: number): number {
    const offset = this.inUtc && minutes >= 0 ? written || 0 : written;
    if (Number.isNaN(offset)) return 0;
    const stated = parseOffset(this.reader.cell(row, 'utc-offset'));
    if (!Number.isNaN(stated)) return stated - offset;
    const own = this.reader.cell(row, 'time-zone');
    const given = this.reader.corrections.timeZone ?? (isTimeZone(own) ? own : '');
    // A time with any offset but UTC's was written where it happened.
    if (!given && (offset !== 0 || this.townZone === undefined)) return 0;
    const zone = given || this.townZone;
    if (!zone) throw this.reader.error({ code: 'time-zone-needed' });
    this.zoneGuessed ||= !given;
    return this.offsetIn(zone, day * 24 + Math.floor((minutes - offset) / 60) || 0) - offset;
  }

  private offsetIn(timeZone: string, hour: number): number {
    const offsetAt = this.zones(timeZone);
    if (!offsetAt) throw this.reader.error({ code: 'time-zone-unknown', timeZone });
    return offsetAt(hour);
  }

  /** Null where the dates could be in either order. */
  private dateOrder(): DateOrder | null {
    const { 'day-first': dayFirst, 'month-first': monthFirst, either } = this.firstDates;
    const order = this.reader.corrections.dateOrder;
    const date = order === 'day-first' ? monthFirst : dayFirst;
    if (order && date) throw this.reader.error({ code: 'date-against-order', date, order });
    if (dayFirst && monthFirst)
      throw this.reader.error({ code: 'date-orders-mixed', dayFirst, monthFirst });
    return order ?? (monthFirst ? 'month-first' : either && !dayFirst ? null : 'day-first');
  }
}
