import { FAR } from '../network/ticks';
import type { Query } from '../search/types';
import type { Spot } from './types';

const ROUNDING = 1e-9;

/** Puts a score beside the best one, in figures that people can read. */
export class GapScale {
  /** What a gap is measured against: Σ|influence| under the paper's goal, which makes it a distance. */
  readonly divisor: number;
  /** The gap of a site with nothing in reach. Under `score`, null without a reach or where the best is no better. */
  readonly gapOfNothing: number | null = null;
  private readonly countsPeople: boolean;

  /** `fixed` is what other new stores add to each of the query's scores. */
  constructor(
    { objective, sources }: Query,
    readonly best: number | undefined,
    readonly fixed = 0,
  ) {
    let [weight, nothing, size] = [0, 0, 0];
    let capped = true;
    for (let at = 0; at < sources.weight.length; at++) {
      const atCap = objective.isLinear
        ? (sources.weight[at] * sources.cap[at]) / objective.scale
        : 0;
      weight += Math.abs(sources.weight[at]);
      nothing += atCap;
      size += Math.abs(atCap);
      if (sources.cap[at] === FAR) capped = false;
    }
    this.countsPeople = !objective.isLinear;
    this.divisor = objective.isLinear ? weight : 1;
    if (best === undefined || (objective.isLinear && !capped)) return;
    const advantage = fixed + nothing - best;
    if (advantage > ROUNDING * size) this.gapOfNothing = advantage / this.divisor;
    // Where the best wins nobody, a point that the rules bar may, and its gap is no distance.
    else if (!objective.isLinear) this.gapOfNothing = weight || 1;
  }

  /** Without a site there is nothing to compare with, and the gap is 0. */
  measure(score: number, fixed = this.fixed): Pick<Spot, 'score' | 'gap' | 'share' | 'gain'> {
    const { best, divisor, gapOfNothing } = this;
    const gap = best === undefined || divisor === 0 ? 0 : (score - best) / divisor;
    const share = gapOfNothing === null ? null : 1 - gap / gapOfNothing;
    return { score, gap, share, gain: this.countsPeople ? fixed - score : null };
  }
}
