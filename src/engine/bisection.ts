/** The first index from `start` on for which `isBefore` fails, or `end`. It must hold for all before that one. */
export function firstNotBefore(
  start: number,
  end: number,
  isBefore: (at: number) => boolean,
): number {
  let low = start;
  for (let high = end; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
