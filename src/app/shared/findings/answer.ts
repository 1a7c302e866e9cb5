import { describeOutcome } from '../../../words/people';
import type { Findings } from './findings';

/** What the closures and the new stores do for people. Null where the answer is not about people. */
export const describeAnswer = (
  { scenario, solution, outcome }: Findings,
  distance: (length: number) => string,
): string | null => (outcome ? describeOutcome(scenario, solution, outcome, distance) : null);

/** Whether the search chose anything, be it only stores to close. */
export const hasAnswer = ({ status }: Findings['solution']): boolean =>
  status === 'solved' || status === 'closures-only';
