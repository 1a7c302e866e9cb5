import type { Query } from '../search/types';
import { idleScore } from './given';
import type { SetModel } from './model';
import { NearestPrices } from './nearest-prices';
import type { Candidate } from './pool';
import type { Spacing } from './spacing';

/** Under `score` and `cover`, each demand counts its best store alone. */
export class NearestModel implements SetModel {
  readonly rounds = 16;
  /** For each demand, the best and the second-best value in the loaded set, and whose the best is. */
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly owner: Int32Array;
  private readonly idle: number;
  private prices: NearestPrices | undefined;

  constructor(private readonly query: Query) {
    const count = query.sources.edge.length;
    this.first = new Float64Array(count);
    this.second = new Float64Array(count);
    this.owner = new Int32Array(count);
    this.idle = idleScore(query);
  }

  score(set: Candidate[]): number {
    const { first, second, owner } = this;
    first.fill(0);
    second.fill(0);
    owner.fill(0);
    let score = this.idle;
    set.forEach(({ demands, values, cost }, member) => {
      score += cost;
      for (let entry = 0; entry < demands.length; entry++) {
        const at = demands[entry];
        second[at] = Math.max(second[at], Math.min(first[at], values[entry]));
        if (values[entry] <= first[at]) continue;
        first[at] = values[entry];
        owner[at] = member;
      }
    });
    for (let at = 0; at < first.length; at++) score -= first[at];
    return score;
  }

  /** Whitaker's interchange: one pass over a candidate's demands prices its swap with every member. */
  improve(start: Candidate[], candidates: Candidate[], spacing: Spacing): Candidate[] {
    const { first, second, owner } = this;
    const set = [...start];
    const [losses, lossesWith] = [0, 1].map(() => new Float64Array(set.length));
    let rounding = 0;
    const load = (): void => {
      rounding = 1e-12 * (Math.abs(this.score(set)) + this.idle);
      set.forEach(({ cost }, member) => (losses[member] = -cost));
      for (let at = 0; at < first.length; at++) losses[owner[at]] += first[at] - second[at];
    };
    load();
    for (let next = 0, untried = candidates.length; untried > 0; untried--, next++) {
      const candidate = candidates[next % candidates.length];
      const { demands, values } = candidate;
      let gain = -candidate.cost;
      lossesWith.set(losses);
      for (let entry = 0; entry < demands.length; entry++) {
        const at = demands[entry];
        const value = values[entry];
        if (value <= second[at]) continue;
        gain += Math.max(0, value - first[at]);
        lossesWith[owner[at]] -= Math.min(value, first[at]) - second[at];
      }
      let leaving = 0;
      for (let member = 1; member < set.length; member++)
        if (lossesWith[member] < lossesWith[leaving]) leaving = member;
      if (gain - lossesWith[leaving] <= rounding) continue;
      // A candidate that is too close to one member can take only its place.
      const inTheWay = [...set.keys()].filter((at) => spacing.areTooClose(set[at], candidate));
      leaving = inTheWay[0] ?? leaving;
      if (inTheWay.length > 1 || gain - lossesWith[leaving] <= rounding) continue;
      set[leaving] = candidate;
      untried = candidates.length;
      load();
    }
    return set;
  }

  price(best: Candidate[], candidates: Candidate[], steps: number): ReturnType<SetModel['price']> {
    const score = this.score(best);
    // A lone store has no second, and its own values are a fair start.
    this.prices ??= new NearestPrices(
      this.query,
      (best.length > 1 ? this.second : this.first).slice(),
    );
    return this.prices.adjust(candidates, best.length, score, steps);
  }
}
