// The sentences of Plan's review, and of closures among its results.
import type { Demand } from '../engine/problem/demand';
import type { Range } from '../engine/sales/types';
import type { Period } from '../engine/scenario/scenario';
import { formatCount, listNames } from './grammar';
import { aboutPeople, formatPeople } from './people';
import { formatRange, formatSales, formatShare, PER_PERIOD } from './sales';

/** A figure as the user gave it. */
export const formatGiven = (value: number): string =>
  value.toLocaleString('en', { maximumFractionDigits: 4 });

/** "1,200 to 1,900", or one figure where both ends read the same. */
export function formatPeopleRange(demand: Demand, { low, high }: Range): string {
  const [from, to] = [low, high].map((people) => formatPeople(demand, people));
  return from === to ? from : `${from} to ${to}`;
}

export const REVIEW = {
  title: 'Our stores',
  tabs: { stores: 'Stores', 'what-if': 'What if', sales: 'Sales' },
  parts: 'Part of the review',
  hide: 'Close the review',
  taller: 'Make the review taller',
  lower: 'Make the review lower',
  rivals: 'List the rivals',
  sideways: 'Swipe sideways for more columns.',
  search: 'Show the search on the map',
  counting: 'Counting each store’s customers…',
  otherGoal: 'Only the goal “Win the most customers” gives each store its customers.',
  switchGoal: 'Switch to that goal',
  noResult: 'There are no figures until that is put right. The result panel says how.',
  owners: { ours: 'Ours', rival: 'Rival' },
  whatIf: (sentences: string[]): string => `What if: ${sentences.join(' ')}`,
  table: 'Stores. The up and down arrows move between rows.',
};

export const COLUMN_NAMES = {
  name: 'Store',
  whatIf: 'What if',
  customers: 'Customers',
  radius: 'Trade area',
  share: 'Share',
  ifClosed: 'Lost if closed',
  sharesWith: 'Shares most with',
  sales: 'Sales',
  forecast: 'Forecast',
  assumed: 'Your assumption',
  note: 'Note',
  owner: 'Owner',
  format: 'Format',
  size: 'Size',
  keep: 'Keep',
};

export const COLUMN_HINTS = {
  whatIf: 'The customers that it gains or loses in the “what if”.',
  ifClosedRange:
    'The customers whom we lose in all if it alone closes, over the fits that are about as good.',
  forecast: 'From a fit that did not see this store’s sales.',
  keep: 'The search never closes a store that is kept.',
};

export const CELLS = {
  format: (name: string): string => `Format of ${name}`,
  size: (name: string): string => `Size of ${name}`,
  sales: (name: string): string => `Sales of ${name}`,
  keep: (name: string): string => `Keep ${name}`,
  owner: (name: string, ours: boolean): string =>
    ours ? `Ours: make ${name} a rival` : `Rival: make ${name} ours`,
  notANumber: (typed: string): string =>
    `“${typed}” is not a number, so the figure stays as it was. Type digits, such as 1,200.`,
  tooLarge: (typed: string): string => `“${typed}” is too large, so the figure stays as it was.`,
  notASize: 'A size must be above 0, so it stays as it was. Clear it for the usual size.',
};

export const STORE_WORDS = {
  panel: (name: string): string => `Store: ${name}`,
  close: 'Back to all the stores',
  chosen: (name: string): string => `Chosen store: ${name}`,
  kind: { ours: 'One of ours, as it is today', rival: 'A rival, as it is today' },
  draws: (demand: Demand, customers: number): string =>
    `It draws ${aboutPeople(demand, customers)}.`,
  area: (radius: string, share: number): string =>
    `Four in five of its customers come from within ${radius}, where it has ${formatShare(share)} of the demand.`,
  ifClosed: (demand: Demand, lost: number): string =>
    `If it closed, we would lose ${aboutPeople(demand, lost)} in all.`,
  ifClosedRange: (range: string): string => `Fits that are about as good give ${range}.`,
  sells: (sales: number, period: Period): string =>
    `It sells ${formatGiven(sales)} ${PER_PERIOD[period]}.`,
  forecast: (range: Range, period: Period): string =>
    `The forecast for its site is ${formatRange(range)} ${PER_PERIOD[period]}.`,
  assumed: (sales: number, period: Period): string =>
    `By your assumption, it sells about ${formatSales(sales)} ${PER_PERIOD[period]}.`,
  months: 'Months that its sales cover',
  monthsHint: 'A fit leaves out a store with fewer than 12.',
  shares: 'Where its customers would go if it closed',
  toNone: 'To none of these stores',
  residents: 'Who lives in its trade area',
  card: 'Open its card',
};

export const WHAT_IF = {
  close: 'Close it',
  reopen: 'Leave it open',
  move: 'Move it',
  moveBack: 'Move it back',
  size: 'Another size',
  noSizes: 'A usual store has the size 1, so 2 is twice as large.',
  dragHint: 'You can also move it by dragging its ring on the map.',
  moveHint: (name: string): string => `Choose where ${name} would stand.`,
  openRival: 'Open a rival',
  rivalHint: 'Choose where the rival would open.',
  rivalName: (number: number): string => `New rival ${number}`,
  tooFar: 'That is too far from the town’s streets. Choose a point near one.',
  intro:
    'Choose a store in the table or on the map, and close it, move it or give it another size. Or open a rival. Today’s stores and sales stay as they are.',
  supposed: 'What is supposed',
  remove: (name: string): string => `Take back the change to ${name}`,
  resized: (size: number): string => `Size ${formatGiven(size)}`,
  shifts: 'Who gains and loses',
};

export const CLOSURES = {
  heading: (count: number): string =>
    count === 1 ? 'The store to close' : `The ${formatCount(count)} stores to close`,
  show: 'Show the stores to close on the map',
  sells: (sales: number, period: Period): string =>
    `Sells ${formatGiven(sales)} ${PER_PERIOD[period]}`,
  keep: 'Keep',
  kept: (name: string): string => `${name} is marked to keep, and the search passes it over.`,
  cheaper: (names: string[]): string =>
    `By their own sales, these would cost far less to close: ${listNames(names, 3)}. They sell little for their sites, so find out why first.`,
  sellsMore: 'It sells above its range, so closing it may cost more customers than this says.',
};

export const MAP_KEYS = {
  stronghold: { ours: 'One of ours pulls hardest today', rival: 'A rival pulls hardest today' },
  area: 'Its trade area',
  customers: 'Its customers',
  shares: { ours: 'Shared with ours', rival: 'Shared with a rival' },
  gains: 'Gains customers',
  loses: 'Loses customers',
};

export const FORECASTS = {
  alone: 'That is as the only new store.',
  row: (range: Range): string => `Sales: ${formatRange(range)}`,
  seeSales: 'See our sales',
  rentPeriod: 'Rents are for',
  premises: (range: Range, period: Period, isAssumed: boolean): string =>
    isAssumed
      ? `By your assumption: ${formatRange(range)} ${PER_PERIOD[period]}.`
      : `Forecast: ${formatRange(range)} ${PER_PERIOD[period]}.`,
};
