// A Lagrangian bound. Whatever the prices, a demand's best value is at most its price plus what every
// store offers above that price. So no N stores save more than all prices plus N times the best profit.
import type { Query } from '../search/types';
import { idleScore } from './given';
import type { SetModel } from './model';
import type { Candidate } from './pool';

/** The stride halves after this many steps that do not raise the bound. */
const PATIENCE = 12;
/** How much of the last direction stays in the next, which damps zigzags. */
const MOMENTUM = 0.7;
const STARTS = 4;

export class NearestPrices {
  private readonly idle: number;
  /** No store offers a demand more than this. */
  private readonly most: Float64Array;
  private stride = 1;

  constructor(
    private readonly query: Query,
    private prices: Float64Array,
  ) {
    const { objective, sources } = query;
    this.idle = idleScore(query);
    this.most = sources.weight.map((_, at) => Math.max(0, objective.offer(sources, at, 0)));
  }

  /** Subgradient steps of Polyak's length, towards the score of the best known set. */
  adjust(
    candidates: Candidate[],
    count: number,
    target: number,
    steps: number,
  ): ReturnType<SetModel['price']> {
    const { weight } = this.query.sources;
    const prices = this.prices.slice();
    const [direction, buyers] = [0, 1].map(() => new Float64Array(prices.length));
    const starts: Candidate[][] = [];
    let highest = -Infinity;
    // New candidates upset the prices, which then need room to move again.
    this.stride = Math.min(1, 2 * this.stride);
    for (let step = 0, stalled = 0; step < steps; step++) {
      const { chosen, bound } = this.choose(candidates, count, prices);
      if (bound > highest) {
        [highest, stalled] = [bound, 0];
        this.prices.set(prices);
      } else if (++stalled % PATIENCE === 0) this.stride /= 2;
      if (step % Math.ceil(steps / STARTS) === 0 || bound >= target) starts.push(chosen);
      buyers.fill(0);
      for (const { demands, values } of chosen) {
        for (let entry = 0; entry < demands.length; entry++) {
          if (values[entry] > prices[demands[entry]]) buyers[demands[entry]]++;
        }
      }
      let norm = 0;
      for (let at = 0; at < prices.length; at++) {
        const wish = MOMENTUM * direction[at] + (1 - MOMENTUM) * (buyers[at] - 1);
        direction[at] = prices[at] === 0 && wish < 0 ? 0 : wish;
        // Heavier demands have higher prices, so they take longer steps.
        norm += Math.max(0, weight[at]) * direction[at] ** 2;
      }
      if (bound >= target || norm === 0) break;
      const length = (this.stride * (1 - MOMENTUM) * (target - bound)) / norm;
      for (let at = 0; at < prices.length; at++) {
        prices[at] = Math.max(
          0,
          Math.min(this.most[at], prices[at] + length * weight[at] * direction[at]),
        );
      }
    }
    return { ...this.asQuery(this.level(candidates, count)), starts };
  }

  /** The most profitable candidates. A store that serves nobody may be built any number of times. */
  private choose(
    candidates: Candidate[],
    count: number,
    prices: Float64Array,
  ): { chosen: Candidate[]; least: number; bound: number } {
    let cheapest = candidates[0];
    for (const candidate of candidates) {
      candidate.profit = surplusOf(candidate, prices) - candidate.cost;
      if (candidate.cost < cheapest.cost) cheapest = candidate;
    }
    const profits = Float64Array.from(candidates, ({ profit }) => profit).sort();
    const least = Math.max(profits.at(-count) ?? -Infinity, -cheapest.cost);
    const chosen = [
      ...candidates.filter(({ profit }) => profit > least),
      ...candidates.filter(({ profit }) => profit === least),
    ].slice(0, count);
    let bound = this.idle - (count - chosen.length) * least;
    for (const { profit } of chosen) bound -= profit;
    for (let at = 0; at < prices.length; at++) bound -= prices[at];
    return { chosen, least, bound };
  }

  /**
   * On the roads, the best point has any number of neighbours as good, so only N times the best profit
   * is safe. Raising prices until no candidate earns more than the Nth costs just what it saves.
   */
  private level(candidates: Candidate[], count: number): Float64Array {
    const prices = this.prices.slice();
    const { chosen, least } = this.choose(candidates, count, prices);
    for (const candidate of chosen) {
      const surplus = surplusOf(candidate, prices);
      const share = Math.min(1, (surplus - candidate.cost - least) / surplus);
      if (!(share > 0)) continue;
      candidate.demands.forEach(
        (at, entry) => (prices[at] += share * Math.max(0, candidate.values[entry] - prices[at])),
      );
    }
    return prices;
  }

  /** A price is a lower cap under `score`, and a lower weight under `cover`. */
  private asQuery(prices: Float64Array): { query: Query; constant: number } {
    const { objective, sources } = this.query;
    if (!objective.isLinear) {
      const weight = sources.weight.map((people, at) => Math.max(0, people - prices[at]));
      const constant = weight.reduce((sum, left, at) => sum + left - sources.weight[at], 0);
      return { query: { ...this.query, sources: { ...sources, weight } }, constant };
    }
    const cap = sources.cap.map((ticks, at) =>
      prices[at] > 0
        ? Math.max(0, Math.round(ticks - (prices[at] * objective.scale) / sources.weight[at]))
        : ticks,
    );
    const query = { ...this.query, sources: { ...sources, cap } };
    return { query, constant: idleScore(query) };
  }
}

function surplusOf({ demands, values }: Candidate, prices: Float64Array): number {
  let twice = 0;
  for (let entry = 0; entry < demands.length; entry++) {
    // x + |x| is twice the positive part, with no branch to guess wrong.
    const above = values[entry] - prices[demands[entry]];
    twice += above + Math.abs(above);
  }
  return twice / 2;
}
