/** The share of the sorted values that lie below a value. A tie counts half. */
export function shareBelow(sorted: Float64Array, value: number): number {
  const countWhile = (holds: (other: number) => boolean): number => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (holds(sorted[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return (
    (countWhile((other) => other < value) + countWhile((other) => other <= value)) /
    2 /
    sorted.length
  );
}
