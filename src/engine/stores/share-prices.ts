// A demand's win w·P / (P + rest) is concave in the total pull P. So is any flatter curve of the same
// form, and lifted until it touches the first, it lies above it. A concave curve through 0 gives several
// stores no more than the sum of what it gives each. So no N stores win more than all the lifts, plus N
// times the best store's win under the flatter curves.
import type { Query } from '../search/types';
import type { Priced } from './model';
import type { Candidate } from './pool';

const HIGHEST = 0.995;
const NUDGE = 1e-4;
/** The best candidates share the N stores by softmax, at this share of the best profit. */
const SOFTNESS = 0.02;

export function winOf(
  { demands, values }: Candidate,
  weight: Float64Array,
  rest: Float64Array,
): number {
  let sum = 0;
  for (let entry = 0; entry < demands.length; entry++) {
    const at = demands[entry];
    sum += (weight[at] * values[entry]) / (values[entry] + rest[at]);
  }
  return sum;
}

interface Curves {
  weight: Float64Array;
  rest: Float64Array;
  lift: Float64Array;
}

export class SharePrices {
  /** For each demand, our share at which the two curves touch. At 0 they are the same. */
  private readonly touching: Float64Array;
  private readonly drift: Float64Array;
  private steps = 0;

  constructor(private readonly query: Query) {
    this.touching = new Float64Array(query.sources.edge.length);
    this.drift = new Float64Array(query.sources.edge.length);
  }

  /** Gradient steps that lower the bound. */
  adjust(candidates: Candidate[], count: number, steps: number): Priced {
    const { touching, drift } = this;
    const { sources } = this.query;
    let best = { win: Infinity, lift: 0, curves: this.curves(0) };
    for (let step = 0; step < steps; step++) {
      const [here, beside] = [this.curves(0), this.curves(NUDGE)];
      let most = 0;
      for (const candidate of candidates)
        most = Math.max(most, (candidate.profit = winOf(candidate, here.weight, here.rest)));
      const lift = here.lift.reduce((a, b) => a + b, 0);
      if (lift + count * most < best.win) best = { win: lift + count * most, lift, curves: here };
      if (most === 0) break;
      const odds = candidates.map(({ profit }) => Math.exp((profit / most - 1) / SOFTNESS));
      const total = odds.reduce((a, b) => a + b, 0);
      const rise = beside.lift.map((nudged, at) => nudged - here.lift[at]);
      candidates.forEach(({ demands, values }, index) => {
        const stores = (count * odds[index]) / total;
        for (let entry = 0; stores > 1e-3 && entry < demands.length; entry++) {
          const [at, pull] = [demands[entry], values[entry]];
          rise[at] +=
            stores *
            pull *
            (beside.weight[at] / (pull + beside.rest[at]) -
              here.weight[at] / (pull + here.rest[at]));
        }
      });
      const stride = 0.1 / Math.sqrt(1 + this.steps++ / 10);
      for (let at = 0; at < touching.length; at++) {
        if (sources.weight[at] === 0) continue;
        const slope = Math.max(-1, Math.min(1, rise[at] / (NUDGE * sources.weight[at])));
        drift[at] = 0.7 * drift[at] - 0.3 * slope;
        touching[at] = Math.max(0, Math.min(HIGHEST, touching[at] + stride * drift[at]));
      }
    }
    const { weight, rest } = best.curves;
    return {
      query: { ...this.query, sources: { ...sources, weight, rest } },
      constant: -best.lift,
      hopedFor: -best.win,
    };
  }

  /** The flatter curve's rest is larger by the pull at which they touch, and there their slopes agree. */
  private curves(nudge: number): Curves {
    const { sources } = this.query;
    const [weight, rest, lift] = [0, 1, 2].map(() => new Float64Array(this.touching.length));
    for (let at = 0; at < weight.length; at++) {
      const share = this.touching[at] + nudge;
      weight[at] = sources.weight[at] * (1 - share) * (1 + share) ** 2;
      rest[at] = sources.rest[at] / (1 - share);
      // With no rest, any pull wins everyone, and the lift must make up all that the curve lacks.
      lift[at] =
        sources.rest[at] > 0
          ? sources.weight[at] * share ** 3
          : Math.max(0, sources.weight[at] - weight[at]);
    }
    return { weight, rest, lift };
  }
}
