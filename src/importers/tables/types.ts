import type { DecimalMark } from '../input';

const POSITION = ['lat', 'lon', 'x', 'y', 'point'] as const;
const ADDRESS = ['address', 'house-number', 'town'] as const;

/** What a column can mean, in each kind of table. */
export const MEANINGS = {
  places: [
    'id',
    'name',
    'category',
    'brand',
    ...POSITION,
    ...ADDRESS,
    'node',
    'edge',
    'offset',
    'count',
    'ignore',
  ],
  checkins: [
    'user',
    'place',
    'name',
    'category',
    ...POSITION,
    'time',
    'date',
    'hour',
    'weekend',
    'utc-offset',
    'ignore',
  ],
  profiles: ['user', 'number', 'ordered', 'words', 'ignore'],
  shortlist: ['id', 'name', ...POSITION, ...ADDRESS, 'rent', 'ignore'],
  areas: ['name', 'ignore'],
  zones: ['name', 'rent', 'use', 'ignore'],
} as const;

export type TableRole = keyof typeof MEANINGS;
export type Meaning = (typeof MEANINGS)[TableRole][number];

/** Meanings that several columns of one table may have. */
export const SHARED_MEANINGS: Meaning[] = ['number', 'ordered', 'words', 'ignore'];

export type DateOrder = 'day-first' | 'month-first';

/** What the user says about one file. Whatever is left out is worked out from the file. */
export interface Corrections {
  /** By the column's name, or by its number from 1. */
  columns?: Record<string, Meaning>;
  /** Profiles: a column's values from low to high, which also makes the column ordered. */
  order?: Record<string, string[]>;
  /** Whether there is a row of column names. */
  header?: boolean;
  /** A label such as "windows-1251". */
  encoding?: string;
  decimalMark?: DecimalMark;
  /** The sheet of a workbook. */
  sheet?: string;
  /** Check-ins: how to read 01/02/2024. */
  dateOrder?: DateOrder;
  /** Check-ins: the zone, such as "Europe/Madrid", in which to read times given in UTC. */
  timeZone?: string;
  /** Report faulty rows and go on, where otherwise the first one is an error. */
  skipBadRows?: boolean;
}
