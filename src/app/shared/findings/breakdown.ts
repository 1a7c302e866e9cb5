import { GOALS } from '../../../engine/goals';
import { formatPeople, splitGain } from '../../../words/people';
import type { Effects } from './effects';

export interface Part {
  label: string;
  figure: string;
}

/** The figures behind the answer's sentence, under `cover` and `market`. */
export function breakdownOf(
  { goal, demand, outcome }: Effects,
  distance: (length: number) => string,
): Part[] {
  const heads = (people: number): string => formatPeople(demand, people);
  const [fromRivals, fresh] = splitGain(demand, outcome);
  const way = { 'Their way to it, on average': distance(outcome.meanDistance) };
  const parts = GOALS[goal].findsUnserved
    ? {
        'Newly reached': heads(outcome.gain),
        ...way,
        'Within reach, but served today': heads(outcome.inReach - outcome.gain),
        'Left unserved in the whole town': heads(outcome.unserved - outcome.gain),
      }
    : {
        'Won from rivals': fromRivals,
        'New: they use no such store today': fresh,
        ...way,
        ...(outcome.fromOurs > 0 && { 'Moved from ours, and no gain': heads(outcome.fromOurs) }),
      };
  return Object.entries(parts).map(([label, figure]) => ({ label, figure }));
}
