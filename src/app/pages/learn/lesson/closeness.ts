import type { TraceStep } from '../../../../engine/search/types';
import type { Scale } from './scale';

/** Sums that differ by less than this share are equal but for the computer's rounding. */
const ROUNDING = 1e-12;

export type Closeness = 'just under' | 'just over' | 'level' | 'too close to matter';

/** How a bound stands to the best score, where their figures would not bear the decision out. */
export function closenessOf(
  { figure }: Scale,
  { bound, best, kind: decision }: TraceStep,
): Closeness | null {
  if (best === Infinity) return null;
  const isAlike = figure(bound) === figure(best);
  if (!decision.startsWith('prune')) return isAlike ? 'just under' : null;
  if (Math.abs(bound - best) <= ROUNDING * Math.abs(best)) return 'level';
  // Market share is searched to a tolerance, so a bound that is a little lower is pruned too.
  if (bound < best) return 'too close to matter';
  return isAlike ? 'just over' : null;
}
