// The report's pages on today's stores and their sales, and what those rest on.
import type { Fit } from '../engine/scenario/fit';
import type { Period, Scenario } from '../engine/scenario/scenario';
import { formatCount, listNames, plural } from './grammar';
import { PER_PERIOD } from './sales';

const exact = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });

/** A figure that the user gave, or a setting, as it stands. */
export const formatGiven = (figure: number): string => exact.format(figure);

export const NETWORK_WORDS = {
  title: 'Our stores today',
  map: 'Where each store pulls hardest',
  framing: 'Which maps to frame',
  ofAnswer: 'The answer',
  ofNetwork: 'Our stores today',
  store: 'Store',
  customers: 'Customers',
  radius: 'Trade area',
  share: 'Share',
  ifClosed: 'Lost if closed',
  sharesWith: 'Shares most with',
  groups: {
    largest: 'The most customers',
    cheapest: 'Of the rest, the least to lose by closing',
    overlapping: 'Of the rest, those whose customers would most often stay with us',
  },
  everyStore: 'All our stores',
  lossRanges: 'A loss is a range over the fits that are about as good.',
  inShares: 'Customers are given as shares of all the demand.',
  onNextPage: (count: number): string => `The next page lists all ${formatCount(count)} of ours.`,
  inSpreadsheet: (shown: number, count: number): string =>
    `These are ${formatCount(shown)} of our ${formatCount(count)} stores. The spreadsheet of the stores has them all.`,
  keys: {
    oursPull: 'Ours pulls hardest',
    rivalPull: 'A rival pulls hardest',
    ours: 'Ours',
    rival: 'Rival',
    sizes: 'Larger has more customers',
  },
};

export const SALES_WORDS = {
  title: 'Our stores’ sales',
  confidential: 'Confidential',
  sales: (period: Period): string => `Sales ${PER_PERIOD[period]}`,
  forecast: (period: Period): string => `Forecast ${PER_PERIOD[period]}`,
  assumed: (period: Period): string => `Assumed ${PER_PERIOD[period]}`,
  rentShare: (period: Period): string => `Rent ${PER_PERIOD[period]}, of that`,
  note: 'Note',
  highest: 'The highest sales',
  lowest: 'The lowest sales',
  mostCustomers: 'The most customers',
  chart:
    'Each dot is a store, set against a forecast that did not see its sales. On the line, the two are equal.',
  band: 'The band is the range of a forecast.',
  standings: (better: number, worse: number): string =>
    `Selling much more than the site explains: ${plural(better, 'store')}. Selling much less: ${plural(worse, 'store')}. A range is drawn so that about one store in five lies outside it, so these are stores to look into, and not a verdict.`,
};

export const describeSpend = (spend: number, period: Period, isFitted: boolean): string =>
  isFitted
    ? `The fit puts the spend for each customer at ${formatGiven(spend)} ${PER_PERIOD[period]}.`
    : `The spend that you assumed for each customer is ${formatGiven(spend)} ${PER_PERIOD[period]}.`;

export const SETTINGS_BASIS = {
  fitted: ({ stores }: Fit): string =>
    `A fit to the sales of ${formatCount(stores)} stores set the halving distance, the reach, the pull of elsewhere and the share spent away from home.`,
  edited: 'These settings began as a fit to sales, but the scenario has changed since.',
  unfitted:
    'These settings are assumptions: the scenario holds no fit to sales that supports them.',
};

export const describeSizes = (sized: number, power: number): string =>
  power === 1
    ? `${plural(sized, 'store has', 'stores have')} a size, and pull grows in proportion to it.`
    : `${plural(sized, 'store has', 'stores have')} a size, and pull grows as size to the power ${formatGiven(power)}.`;

export const listFormats = (formats: Scenario['formats']): string[] =>
  formats.map(({ format, pull }) => `${format} ×${formatGiven(pull)}`);

export const describeFormats = (formats: Scenario['formats']): string =>
  `Formats multiply a store’s pull: ${listNames(listFormats(formats), 4)}.`;

export const describeNewFormat = (format: string): string =>
  `A new store has the format “${format}”.`;

export const describeDemand = (segment: string): string =>
  `Demand is not everybody, but: ${segment}.`;

export const describeJobsColumn = (column: string): string =>
  `The column “${column}” says where people are by day.`;

/** Without the reasons, since "the sales are 0" would tell a store's sales. */
export const describeUnfitted = (names: string[]): string =>
  `Left out of the fit: ${listNames(names, 5)}.`;

export const describeProfiled = (within: string, of: 'site' | 'sites' | 'closures'): string =>
  ({
    site: `“Here” is within ${within} of the best site.`,
    sites: `“Here” is within ${within} of any of the new stores.`,
    closures: `“Here” is within ${within} of any of the stores to close.`,
  })[of];

export const describeColumnsShown = (shown: number, all: number): string =>
  `These are the ${formatCount(shown)} of ${formatCount(all)} columns that differ most from the town.`;
