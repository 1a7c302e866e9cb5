// Many rasters mark their empty cells with a value that they never declare.

/** The ends of the integer types, and rows of nines. */
const USUAL = /^(25[45]|32767|6553[45]|9{3,})$/;
/** More than live in any country, such as 2³¹ - 1 and 3.4e38. */
const IMPOSSIBLE = 2e9;
/** The more often a value occurs, the smaller the gap below it that shows it to be no count. */
const gapFor = (times: number): number => (times > 2 ? 1.25 : times > 1 ? 2 : 20);

/** Finds the fill value among the values of a band or a column. */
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
    const standsApart = second > 0 && largest >= gapFor(times) * second;
    const isUsual = USUAL.test(String(largest));
    const isFill =
      standsApart && (times > 1 ? isUsual || largest > capacity : isUsual && largest > 999);
    return (value) =>
      value >= IMPOSSIBLE ||
      (isFill && value === largest) ||
      (value > capacity && USUAL.test(String(value)));
  }
}
