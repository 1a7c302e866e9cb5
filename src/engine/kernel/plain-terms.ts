// The twin of assembly/terms.ts: the same operations in the same order, so the same bits.
import * as at from './header';

const { fround } = Math;
const POWERS = [0.009618129, 0.05550411, 0.2402265, 0.6931472, 1].map(fround);
const WEIGHTS = at.BLOCK_WEIGHT / 2;

function exp2(x: number): number {
  const whole = fround(x + 12_582_912) - 12_582_912;
  const part = fround(x - whole);
  let power = POWERS[0];
  for (let step = 1; step < POWERS.length; step++)
    power = fround(fround(part * power) + POWERS[step]);
  return power * 2 ** whole;
}

/** Adds up a goal's terms for a row of a block's distances. */
export class PlainTerms {
  private readonly singles: Float32Array;

  constructor(
    private readonly words: Int32Array,
    private readonly floats: Float64Array,
    private readonly terms: number,
  ) {
    this.singles = new Float32Array(words.buffer, 0, at.HEADER_WORDS);
  }

  /** The size of the weights of one sign, over the lanes that are below their caps. */
  weightInReach(row: Int32Array, start: number, negative: 0 | -1): number {
    const { words, floats } = this;
    const quarter = (first: number): number => {
      let sum = 0;
      for (let lane = first; lane < first + 4; lane++) {
        if (row[start + lane] >= words[at.BLOCK_CAP + lane]) continue;
        if (words[at.BLOCK_NEGATIVE + lane] === negative)
          sum += floats[WEIGHTS + lane] * (negative | 1);
      }
      return sum;
    };
    return quarter(0) + quarter(4) + (quarter(8) + quarter(12));
  }

  sum(row: Int32Array, start: number): number {
    if (this.terms === at.COVER_TERMS) return -this.weightInReach(row, start, 0);
    return this.half(row, start, 0) + this.half(row, start, 1);
  }

  /** What one side of a pair of 64-bit floats adds up: every other lane. */
  private half(row: Int32Array, start: number, side: number): number {
    return (
      this.pair(row, start, side) +
      this.pair(row, start, side + 4) +
      (this.pair(row, start, side + 8) + this.pair(row, start, side + 12))
    );
  }

  private pair(row: Int32Array, start: number, lane: number): number {
    return this.term(row[start + lane], lane) + this.term(row[start + lane + 2], lane + 2);
  }

  private term(distance: number, lane: number): number {
    const cap = this.words[at.BLOCK_CAP + lane];
    const weight = this.floats[WEIGHTS + lane];
    if (this.terms === at.SCORE_TERMS) return (distance - cap) * weight;
    if (distance >= cap) return 0;
    const halvings = fround(fround(distance) * this.singles[at.DECAY]);
    const rest = fround(exp2(Math.min(halvings, 100)) * this.singles[at.BLOCK_REST + lane]);
    return fround(-1 / fround(1 + rest)) * weight;
  }
}
