// The stores whose sales the model does not explain.
import { median } from '../customers/statistics';
import type { Fit } from '../scenario/fit';
import type { Store } from '../stores/store';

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
export function tooGoodToClose(
  stores: Store[],
  forecasts: number[],
  [, high]: Fit['range'],
): Store[] {
  const usual = median(stores.map(({ sales }) => sales!));
  return stores.filter(
    ({ sales }, at) => sales! > Math.max(usual, forecasts[at] * Math.max(high, TOO_GOOD_TO_CLOSE)),
  );
}
