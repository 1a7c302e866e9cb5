// The sentences of the review's part on sales.
import type { Period, Scenario } from '../engine/scenario/scenario';
import { formatShare, PER_PERIOD } from './sales';

const rough = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 2 });

export const FITTING = {
  period: 'Sales are for',
  periodHint: 'This says what your figures mean, and converts none.',
  fit: 'Fit the model to our sales',
  again: 'Fit it again',
  running: 'Fitting the model, and testing it on hidden stores…',
  cancel: 'Cancel',
  found: 'What the fit found',
  typeSales: 'Type each store’s sales in the table, or import a table that has them.',
  toTable: 'Go to the table',
  afterFailure:
    'Stores’ formats and sizes, missing rivals or another way of travel may explain more. Add what you know, and fit again.',
  spend: (period: Period): string =>
    `Your assumption: what a customer spends ${PER_PERIOD[period]}`,
  spendHint: 'With it, each store and site gets a figure that no sales have tested.',
  against: (sales: string, range: string): string => `Sells ${sales}. Forecast: ${range}.`,
  someOutside: 'The farthest from their forecast come first.',
  noneOutside: 'No store sells much more or much less than its site explains.',
};

type Settings = Pick<
  Scenario,
  'half' | 'reach' | 'elsewhere' | 'visitors' | 'sizeEffect' | 'formats'
>;

/** Those of a fit that earned its forecast. `hasSizes` is whether the stores differ in size. */
export const describeFitted = (
  { half, reach, elsewhere, visitors, sizeEffect, formats }: Settings,
  distance: (length: number) => string,
  hasSizes: boolean,
): string[] => [
  `A store’s pull halves every ${distance(half!)}, and ends at ${distance(reach!)}.`,
  `Shopping at none of these stores pulls ${rough(elsewhere)} times as hard as a usual store next door.`,
  visitors === 0
    ? 'All of the demand starts from home.'
    : `${formatShare(visitors)} of the demand starts from where people spend the day.`,
  ...(hasSizes ? [`A store of twice the size pulls ${rough(2 ** sizeEffect)} times as hard.`] : []),
  ...formats.map(
    ({ format, pull }) => `The format “${format}” multiplies a store’s pull by ${rough(pull)}.`,
  ),
];

export const describeSpend = (spend: number, period: Period): string =>
  `Each customer brings sales of about ${rough(spend)} ${PER_PERIOD[period]}.`;
