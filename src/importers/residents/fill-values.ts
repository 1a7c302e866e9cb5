// Many rasters mark their empty cells with a value that they never declare.

/** The ends of the integer types, and rows of nines. */
const USUAL = /^(255|32767|6553[45]|9{4,})$/;
/** More than live in any country, such as 2³¹ - 1 and 3.4e38. */
const IMPOSSIBLE = 2e9;
/** A count that happens to be a usual fill value has others close below it. */
const GAP = 2;

/** Finds the fill value among the values of a band. */
export class FillValue {
  private largest = 0;
  private times = 0;
  private second = 0;

  see(value: number): void {
    if (value >= IMPOSSIBLE) return;
    if (value > this.largest) [this.second, this.largest, this.times] = [this.largest, value, 1];
    else if (value === this.largest) this.times++;
    else if (value > this.second) this.second = value;
  }

  /** `capacity` is the largest value that a cell's ground could hold. */
  test(capacity: number): (value: number) => boolean {
    const { largest, times, second } = this;
    const [isUsual, isTooLarge] = [USUAL.test(String(largest)), largest > capacity];
    const standsApart = second > 0 && largest >= GAP * second && times > 1;
    const isFill = (isUsual && isTooLarge) || (standsApart && (isUsual || isTooLarge));
    return (value) => value >= IMPOSSIBLE || (isFill && value === largest);
  }
}
