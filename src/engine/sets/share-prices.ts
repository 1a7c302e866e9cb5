// A demand's win w·P / (P + rest) is concave in the total pull P. So is any flatter curve of the same
// form, and lifted until it touches the first, it lies above it. So does any blend of the two. A concave
// curve through 0 gives several stores no more than the sum of what it gives each. So no N stores win
// more than all the lifts, plus N times the best store's win under the blends.
import { pickSources } from '../objectives/sources';
import type { Query } from '../search/types';
import type { Priced } from './model';
import type { Candidate } from './pool';

/** The flatter curve's rest is larger by this many times the pull at which it touches. */
const FLATNESS = 8;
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

type Curves = Record<'weight' | 'rest' | 'lift', Float64Array>;

export class SharePrices {
  /** For each demand, the flatter curve's part in its blend. */
  private readonly blend: Float64Array;
  private readonly drift: Float64Array;
  private steps = 0;

  constructor(private readonly query: Query) {
    this.blend = new Float64Array(query.sources.edge.length);
    this.drift = new Float64Array(query.sources.edge.length);
  }

  /** Gradient steps that lower the bound. `pulls` are those of the best set, where it should be tight. */
  adjust(pulls: Float64Array, candidates: Candidate[], count: number, steps: number): Priced {
    const { blend, drift } = this;
    const flat = this.flatterAt(pulls);
    const plain = candidates.map((candidate) => this.compare(candidate, flat));
    let best = { win: Infinity, blend };
    for (let step = 0; step < steps; step++) {
      let most = 0;
      plain.forEach(({ win, demands, changes }, index) => {
        for (let entry = 0; entry < demands.length; entry++)
          win += blend[demands[entry]] * changes[entry];
        most = Math.max(most, (candidates[index].profit = win));
      });
      const win = flat.lift.reduce((sum, lift, at) => sum + lift * blend[at], count * most);
      if (win < best.win) best = { win, blend: blend.slice() };
      if (most === 0) break;
      const odds = candidates.map(({ profit }) => Math.exp((profit / most - 1) / SOFTNESS));
      const total = odds.reduce((a, b) => a + b, 0);
      const rise = flat.lift.slice();
      plain.forEach(({ demands, changes }, index) => {
        const stores = (count * odds[index]) / total;
        for (let entry = 0; stores > 1e-3 && entry < demands.length; entry++)
          rise[demands[entry]] += stores * changes[entry];
      });
      const stride = 0.1 / Math.sqrt(1 + this.steps++ / 10);
      for (let at = 0; at < blend.length; at++) {
        if (flat.lift[at] <= 0) continue;
        drift[at] = 0.7 * drift[at] - 0.3 * Math.max(-1, Math.min(1, rise[at] / flat.lift[at]));
        blend[at] = Math.max(0, Math.min(1, blend[at] + stride * drift[at]));
      }
    }
    return this.asQuery(flat, best.blend);
  }

  /** Curves whose slopes agree with the true ones at these pulls. Elsewhere they are the true ones. */
  private flatterAt(pulls: Float64Array): Curves {
    const { sources } = this.query;
    const [weight, rest] = [sources.weight.slice(), sources.rest.slice()];
    const lift = new Float64Array(pulls.length);
    pulls.forEach((pull, at) => {
      if (pull === 0) return;
      const [people, before] = [weight[at], rest[at]];
      rest[at] += FLATNESS * pull;
      weight[at] *= (before / rest[at]) * ((pull + rest[at]) / (pull + before)) ** 2;
      lift[at] = (people * pull) / (pull + before) - (weight[at] * pull) / (pull + rest[at]);
    });
    return { weight, rest, lift };
  }

  /** A candidate's true win, and how the flatter curves would change it, where they differ. */
  private compare(
    candidate: Candidate,
    flat: Curves,
  ): { win: number; demands: Int32Array; changes: Float32Array } {
    const { weight, rest } = this.query.sources;
    const demands = candidate.demands.filter((at) => flat.lift[at] > 0);
    const changes = new Float32Array(demands.length);
    for (let entry = 0, kept = 0; kept < demands.length; entry++) {
      const [at, pull] = [candidate.demands[entry], candidate.values[entry]];
      if (at === demands[kept])
        changes[kept++] =
          pull * (flat.weight[at] / (pull + flat.rest[at]) - weight[at] / (pull + rest[at]));
    }
    return { win: winOf(candidate, weight, rest), demands, changes };
  }

  /** A blend is two sources at one point. */
  private asQuery(flat: Curves, blend: Float64Array): Priced {
    const all = [...blend.keys()];
    const blended = all.filter((at) => blend[at] > 0 && flat.lift[at] > 0);
    const sources = pickSources(this.query.sources, [...all, ...blended]);
    let constant = 0;
    blended.forEach((at, entry) => {
      sources.weight[at] *= 1 - blend[at];
      sources.weight[all.length + entry] = blend[at] * flat.weight[at];
      sources.rest[all.length + entry] = flat.rest[at];
      constant -= blend[at] * flat.lift[at];
    });
    return { query: { ...this.query, sources }, constant };
  }
}
