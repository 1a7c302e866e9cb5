import type { Query } from '../search/types';
import type { SetModel } from './model';
import type { Candidate } from './pool';
import { SharePrices, winOf } from './share-prices';
import type { Spacing } from './spacing';

/** Under `market`, the pulls of all new stores on a demand add up. */
export class ShareModel implements SetModel {
  readonly rounds = 8;
  private readonly prices: SharePrices;

  constructor(private readonly query: Query) {
    this.prices = new SharePrices(query);
  }

  score(set: Candidate[]): number {
    const { weight, rest } = this.query.sources;
    return this.pullsOf(set).reduce(
      (sum, pull, at) => (pull > 0 ? sum - (weight[at] * pull) / (pull + rest[at]) : sum),
      0,
    );
  }

  improve(start: Candidate[], candidates: Candidate[], spacing: Spacing): Candidate[] {
    const { weight, rest } = this.query.sources;
    const set = [...start];
    for (let next = 0, untried = set.length; untried > 0; untried--, next++) {
      const member = next % set.length;
      const staying = set.toSpliced(member, 1);
      const pulls = this.pullsOf(staying);
      const others = pulls.map((pull, at) => pull + rest[at]);
      const atStake = pulls.map((pull, at) =>
        pull > 0 ? (weight[at] * rest[at]) / others[at] : weight[at],
      );
      let most = winOf(set[member], atStake, others) * (1 + 1e-9);
      for (const candidate of candidates) {
        const win = winOf(candidate, atStake, others);
        if (win > most && spacing.admits(staying, candidate))
          [most, set[member], untried] = [win, candidate, set.length];
      }
    }
    return set;
  }

  price(best: Candidate[], candidates: Candidate[], steps: number): ReturnType<SetModel['price']> {
    return {
      ...this.prices.adjust(this.pullsOf(best), candidates, best.length, steps),
      starts: [],
    };
  }

  private pullsOf(set: Candidate[]): Float64Array {
    const pulls = new Float64Array(this.query.sources.edge.length);
    for (const { demands, values } of set) {
      for (let entry = 0; entry < demands.length; entry++) pulls[demands[entry]] += values[entry];
    }
    return pulls;
  }
}
