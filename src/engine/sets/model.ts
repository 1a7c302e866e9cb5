import type { Query } from '../search/types';
import type { Candidate } from './pool';
import type { Spacing } from './spacing';

/** No set of N stores scores below `constant` + N × (the query's best score − its idle score). */
export interface Priced {
  query: Query;
  constant: number;
}

/** How a goal adds up over several stores. */
export interface SetModel {
  /** How many times to adjust the prices and look for new candidates. */
  readonly rounds: number;
  score(set: Candidate[]): number;
  /** Swaps members for candidates until no swap helps. A set that keeps the spacing still does. */
  improve(set: Candidate[], candidates: Candidate[], spacing: Spacing): Candidate[];
  /**
   * Adjusts a price on each demand, to make the bound as high as the candidates allow. The sets that
   * the prices favour on the way are good starts for `improve`.
   */
  price(
    best: Candidate[],
    candidates: Candidate[],
    steps: number,
  ): Priced & { starts: Candidate[][] };
}
