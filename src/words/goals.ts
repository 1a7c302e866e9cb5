import type { GoalName } from '../engine/goals/objective';
import { isRough } from '../engine/problem/demand';
import type { Solution } from '../engine/solution/types';
import { capitalised, countOf, nounsFor } from './nouns';

export const GOAL_NAMES: Record<GoalName, string> = {
  score: 'Be near these, and away from those',
  cover: 'Reach people who have no such store',
  market: 'Win the most customers',
};

/** Why a trade suggests each goal. */
export function explainSuggestion(goal: GoalName, trade: string): string {
  const stores = nounsFor(trade);
  return {
    score: `${capitalised(stores)} do well side by side, so a gap in the market would mislead.`,
    cover: `People need ${countOf(1, trade)} nearby, and a second adds little.`,
    market: `${capitalised(stores)} compete for the same people.`,
  }[goal];
}

/** Rounded up, so that it stays true. */
const atMost = (share: number): string =>
  `${share < 0.1 ? Math.ceil(1000 * share) / 10 : Math.ceil(100 * share)}%`;

type Proven = Pick<Solution, 'goal' | 'together' | 'crowd'>;

export const hasPins = ({ together }: Proven): boolean =>
  together?.pinned.some((index) => index !== null) ?? false;

/** How good the answer is known to be. Whoever shows this must also tell of any pins and estimates. */
export function describeBound({ goal, together }: Proven): string {
  const within = together?.within ?? (goal === 'market' ? 0.001 : 0);
  if (within === 0) return 'Proven best';
  return within < 1 ? `Within ${atMost(within)} of the best possible` : 'The best set found';
}

/** A proof is about its inputs, so it names those that are a guess. */
export const describeProof = (solution: Proven): string =>
  describeBound(solution) +
  (isRough(solution.crowd) ? ' for the estimated residents' : '') +
  (hasPins(solution) ? ' with these pins' : '');
