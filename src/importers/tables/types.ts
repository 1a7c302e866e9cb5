import type { Period } from '../../engine/scenario/scenario';
import type { TableOptions } from '../input';
import type { SourceOptions } from '../layers/types';

const POSITION = ['lat', 'lon', 'x', 'y', 'point'] as const;
const ADDRESS = ['address', 'house-number', 'town'] as const;
const ON_ROADS = ['node', 'edge', 'offset'] as const;
/** These are used only in a table of stores. None of them reaches the city. */
export const STORE_MEANINGS = ['owner', 'format', 'size', 'size-unit', 'sales', 'months'] as const;

/** What a column can mean, in each kind of table. */
export const MEANINGS = {
  places: [
    'id',
    'name',
    'category',
    'brand',
    ...POSITION,
    ...ADDRESS,
    ...ON_ROADS,
    'count',
    ...STORE_MEANINGS,
    'closed',
    'confidence',
    'ignore',
  ],
  residents: [...POSITION, ...ADDRESS, ...ON_ROADS, 'code', 'count', 'sum', 'mean', 'ignore'],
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
    'time-zone',
    'ignore',
  ],
  profiles: ['user', 'number', 'ordered', 'words', 'ignore'],
  shortlist: ['id', 'name', ...POSITION, ...ADDRESS, 'rent', 'ignore'],
  areas: ['name', 'point', 'ignore'],
  zones: ['name', 'point', 'rent', 'use', 'ignore'],
} as const;

export type TableRole = keyof typeof MEANINGS;
export type Meaning = (typeof MEANINGS)[TableRole][number];

/** A table with any of these gives its rows' positions without an address. */
export const POSITIONS: Meaning[] = ['lat', 'x', 'point', 'node', 'edge'];

/** Whether several columns of one table may have a meaning. The counts of residents are then added. */
export const canShare = (meaning: Meaning, role?: string | null): boolean =>
  ['number', 'ordered', 'words', 'sum', 'mean', 'ignore'].includes(meaning) ||
  (meaning === 'count' && role === 'residents');

/** What the numbers in a file of residents can be. */
export const COUNT_UNITS = [
  'people',
  'hundreds',
  'thousands',
  'ten-thousands',
  'millions',
  'per-km2',
  'per-hectare',
  'per-square-mile',
  'per-acre',
] as const;
export type CountUnit = (typeof COUNT_UNITS)[number];

export type DateOrder = 'day-first' | 'month-first';

/** What the user says about one file. Whatever is left out is worked out from the file. */
export interface Corrections
  extends SourceOptions, Pick<TableOptions, 'header' | 'decimalMark' | 'sheet'> {
  /** By the column's name, or by its number from 1. */
  columns?: Record<string, Meaning>;
  /** Profiles: a column's values from low to high, which also makes the column ordered. */
  order?: Record<string, string[]>;
  /** Check-ins: how to read 01/02/2024. */
  dateOrder?: DateOrder;
  /** Check-ins: the zone, such as "Europe/Madrid", in which to read times given in UTC. */
  timeZone?: string;
  /** Residents: what the numbers are. They are then believed, however many people that makes. */
  counts?: CountUnit;
  /** Residents: read only the rows that have these values, by their columns. */
  rows?: Record<string, string>;
  /** Residents: add up all the rows or bands, even if they seem to count the same people. */
  addUp?: boolean;
  /** Stores: the names in the owner column that are the user's. */
  ours?: string[];
  /** Stores: what the sales cover. */
  salesPeriod?: Period;
  /** Report faulty rows and go on. Without this, the first one is an error. */
  skipBadRows?: boolean;
}
