// The stores whose sales the model does not explain.
import { median } from '../customers/statistics';
import type { Fit } from '../scenario/fit';
import type { Store } from '../stores/store';
import { rangesWithoutEach } from './range';
import { FEWEST_TO_FIT } from './types';

/** However narrow the range, a store is not far from its forecast until it is out by this factor. */
const MUCH = 1.25;
const TOO_GOOD_TO_CLOSE = 1.5;

export function standingOf(
  sales: number,
  forecast: number,
  [low, high]: Fit['range'],
): 'better' | 'worse' | null {
  if (sales > forecast * Math.max(high, MUCH)) return 'better';
  return sales < forecast * Math.min(low, 1 / MUCH) ? 'worse' : null;
}

/** The search closes stores by the model's customers, so it would take such a strong seller for a weak one. */
export function tooGoodToClose(stores: Store[], forecasts: number[]): Store[] {
  const usual = median(stores.map(({ sales }) => sales!));
  const ranges = rangesWithoutEach(stores.map(({ sales }, at) => sales! / forecasts[at]));
  return stores.filter(
    ({ sales }, at) =>
      sales! > Math.max(usual, forecasts[at] * Math.max(ranges[at][1], TOO_GOOD_TO_CLOSE)),
  );
}

/** The forecast and the range of each of these stores that a fit hid, by its id. Neither owes anything to its own sales. */
export function forecastsOfHidden(
  fit: Fit,
  stores: Store[],
): Map<string, { middle: number; range: Fit['range'] }> {
  const sales = new Map(stores.map((store) => [store.id, store.sales!]));
  const known = fit.hidden.filter(({ id, forecast }) => sales.has(id) && forecast > 0);
  const ratios = known.map(({ id, forecast }) => sales.get(id)! / forecast);
  const ranges = known.length >= FEWEST_TO_FIT ? rangesWithoutEach(ratios) : [];
  const own = new Map(known.map(({ id }, at) => [id, ranges[at]]));
  return new Map(
    fit.hidden.map(({ id, forecast }) => [
      id,
      { middle: forecast, range: own.get(id) ?? fit.range },
    ]),
  );
}
