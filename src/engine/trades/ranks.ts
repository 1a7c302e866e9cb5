import { firstNotBefore } from '../bisection';

/** The share of the sorted values that lie below a value. A tie counts half. */
export function shareBelow(sorted: Float64Array, value: number): number {
  const below = firstNotBefore(0, sorted.length, (at) => sorted[at] < value);
  const upTo = firstNotBefore(below, sorted.length, (at) => sorted[at] <= value);
  return (below + upTo) / 2 / sorted.length;
}
