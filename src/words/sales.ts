import type { Flaw, LeftOut } from '../engine/messages';
import {
  type Basis,
  FEWEST_TO_FIT,
  MOST_LUCK,
  type Outlook,
  type Range,
} from '../engine/sales/types';
import type { Fit } from '../engine/scenario/fit';
import type { Period } from '../engine/scenario/scenario';
import { formatCount, listNames, plural, stepFor } from './grammar';

const twoFigures = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
export const formatShare = (share: number): string => `${twoFigures.format(100 * share)}%`;

/** An estimate of sales, to two figures. It has no currency, for sales may be trips or litres. */
export const formatSales = (sales: number): string => twoFigures.format(Math.abs(sales));

/** "260,000 to 610,000", or "about 390,000" where both ends read the same. */
export function formatRange({ low, high }: Range): string {
  const [from, to] = [low, high].map(formatSales);
  return from === to ? `about ${from}` : `${from} to ${to}`;
}

export const PERIOD_NAMES: Record<Period, string> = {
  year: 'A year',
  month: 'A month',
  week: 'A week',
  day: 'A day',
};

export const PER_PERIOD: Record<Period, string> = {
  year: 'a year',
  month: 'a month',
  week: 'a week',
  day: 'a day',
};

export const RANGE_MEANING =
  'A forecast is an estimate. About four stores in five sell within their range.';
export const ASSUMED_MEANING =
  'These figures are your assumption: the customers that the model gives, times the spend that you typed. No fit to real sales stands behind them.';

/** What some new stores would sell. Null without a basis, or without a new store. */
export function describeTakings({ basis, takings }: Outlook, period: Period): string | null {
  if (!takings || takings.each.length === 0) return null;
  const { together, fromOurs, each } = takings;
  const figure = `${formatRange(together)} ${PER_PERIOD[period]}${each.length > 1 ? ' together' : ''}`;
  const moved = fromOurs >= 0.005 * together.middle && fromOurs > 0;
  const ours = moved ? `, of which about ${formatSales(fromOurs)} comes from our own stores` : '';
  return `${basis.code === 'assumed' ? 'By your assumption' : 'Forecast'}: ${figure}${ours}.`;
}

/** The change in all our sales. */
export function describeNetSales(net: Range, period: Period): string {
  const each = PER_PERIOD[period];
  // An end near 0 is known no better than the other, so it keeps only one figure more.
  const step = stepFor(Math.max(-net.low, net.high) || 1, 3);
  const [low, high] = [net.low, net.high].map((end) => Math.round(end / step) * step);
  if (low === 0 && high === 0) return 'Our sales would stay as they are.';
  if (low < 0 && high > 0)
    return `Our sales could fall by up to ${formatSales(low)} ${each}, or rise by up to ${formatSales(high)}.`;
  const range = high > 0 ? { low, high } : { low: high, high: low };
  const amount = range.low === 0 ? `up to ${formatSales(range.high)}` : formatRange(range);
  return `Our sales would ${high > 0 ? 'rise' : 'fall'} by ${amount} ${each}.`;
}

/** "4% to 9%". */
export function formatRentShare({ low, high }: Range): string {
  const [from, to] = [low, high].map(formatShare);
  return from === to ? `about ${from}` : `${from} to ${to}`;
}

/** It names the rent's period, since a wrong one would be out by twelve times. */
export const describeRentShare = (rent: number, period: Period, share: Range): string =>
  `A rent of ${rent.toLocaleString('en')} ${PER_PERIOD[period]} is ${formatRentShare(share)} of that.`;

export const describeTooFew = (stores: number): string =>
  `A fit needs the sales of at least ${FEWEST_TO_FIT} of our stores, and ${stores === 0 ? 'none has' : `only ${plural(stores, 'has', 'have')}`} sales that it can use.`;

const whole = (share: number): string => `${formatCount(100 * share)}%`;

/** What the fit showed, whichever way it went. */
export function describeFit({ earned, stores, error, plainError, luck, homesOnly }: Fit): string {
  const test = `With each of ${formatCount(stores)} stores hidden from its own forecast, the model typically missed by ${whole(error)}, and the plain median of the sales by ${whole(plainError)}.`;
  if (earned) return test;
  const why =
    error >= plainError
      ? 'The model does no better than the median'
      : luck < MOST_LUCK
        ? 'That lead is too small to be of use'
        : 'With these stores, a lead of that size could be luck';
  const lack = homesOnly
    ? ' This city has no shops, offices or stations, so all demand came from homes. Add its places and fit again, since people also shop from where they spend the day.'
    : '';
  return `${test} ${why}, so there is no forecast, and the settings stay as they were.${lack}`;
}

/** Null where the fit marked no store. */
export const describeKept = ({ kept }: Fit): string | null =>
  kept.length === 0
    ? null
    : `The fit marked ${plural(kept.length, 'strong seller')} to keep, since the model gives ${kept.length === 1 ? 'it' : 'them'} far too few customers. A search for closures passes over such a store, unless you take the mark away.`;

/** What the figures of sales rest on, or why there are none. */
export function describeBasis(basis: Basis): string {
  switch (basis.code) {
    case 'fitted':
      return RANGE_MEANING;
    case 'assumed':
      return ASSUMED_MEANING;
    case 'too-few-sales':
      return `There is no forecast. ${describeTooFew(basis.stores)}`;
    case 'not-fitted':
      return `There is no forecast until the model is fitted to the sales of our ${formatCount(basis.stores)} stores.`;
    case 'no-population':
      return 'A spend for each customer needs a count of the residents, or the town’s population, which is a setting of the goal.';
    case 'other-goal':
      return 'Only the goal “Win the most customers” gives a store customers, and so sales.';
    case 'fit-failed':
      return describeFit(basis.fit);
    case 'fit-outdated':
      return basis.edited === 'settings'
        ? 'There is no forecast, because the model’s settings have changed since it was fitted. Fit it again.'
        : 'There is no forecast, because the stores, their sales or the town have changed since the model was fitted. Fit it again.';
  }
}

/** `label` is for a table's cell, and `because` completes "Left out of the fit, because …". */
export const FLAWS: Record<Flaw, { label: string; because: string }> = {
  missing: { label: 'No sales', because: 'the sales are missing' },
  zero: { label: 'Sales of 0', because: 'the sales are 0' },
  negative: { label: 'Sales below 0', because: 'the sales are below 0' },
  'part-year': { label: 'Part of a year', because: 'the sales are of part of a year' },
  outside: { label: 'Outside the town', because: 'the town’s streets do not lead there' },
  'no-customers': { label: 'No customers', because: 'the model gives no customers there' },
};

/** A sentence for each flaw that some store has. */
export const describeLeftOut = (leftOut: LeftOut[], most = 5): string[] =>
  Object.entries(FLAWS).flatMap(([flaw, { because }]) => {
    const names = leftOut.filter((store) => store.flaw === flaw).map(({ name }) => name);
    return names.length > 0
      ? `Left out of the fit, because ${because}: ${listNames(names, most)}.`
      : [];
  });

export const STANDINGS = {
  better: { label: 'Above its range', lead: 'Selling much more than their sites explain' },
  worse: { label: 'Below its range', lead: 'Selling much less than their sites explain' },
};
