// What a forecast is multiplied by for the ends of its range, from the hidden stores' sales over their forecasts.
import { quantile } from '../customers/statistics';
import type { Fit } from '../scenario/fit';

/** A range leaves out this share of the stores at each end. */
const TAIL = 0.1;
/** A small chain that passes the test was partly lucky, so its range is widened by this many stores' share of it. */
const LUCKY_STORES = 3;
/** A fit stays in force while the town shifts by 3%, so no range can be narrower. */
const NARROWEST = [0.97, 1.03];

/** One more store falls below the r-th of n others with the chance r / (n + 1). */
function rangeOfSorted(sorted: Float64Array): Fit['range'] {
  const share = Math.max(0, (TAIL * (sorted.length + 1) - 1) / (sorted.length - 1));
  const widening = 1 + LUCKY_STORES / sorted.length;
  const [low, high] = [share, 1 - share].map((end) =>
    Number((quantile(sorted, end) ** widening).toPrecision(3)),
  );
  return [Math.min(NARROWEST[0], low), Math.max(NARROWEST[1], high)];
}

export const rangeOf = (ratios: number[]): Fit['range'] =>
  rangeOfSorted(Float64Array.from(ratios).sort());

/** A store's own range comes from the others. In a small chain, an odd one would stretch the range to hold itself. */
export function rangesWithoutEach(ratios: number[]): Fit['range'][] {
  const sorted = Float64Array.from(ratios).sort();
  return ratios.map((ratio) => {
    const own = sorted.indexOf(ratio);
    const others = sorted.slice(0, -1);
    others.set(sorted.subarray(own + 1), own);
    return rangeOfSorted(others);
  });
}
