import { formatHeads, splitGain } from '../../../words/people';
import type { Effects } from './effects';

export interface Part {
  label: string;
  figure: string;
}

/** The figures behind the answer's sentence, under `cover` and `market`. */
export function breakdownOf(
  { goal, crowd, outcome }: Effects,
  distance: (length: number) => string,
): Part[] {
  const heads = (people: number): string => formatHeads(crowd, people);
  const [fromRivals, fresh] = splitGain(crowd, outcome);
  const parts =
    goal === 'cover'
      ? {
          'Newly reached': heads(outcome.gain),
          'Within reach, but served today': heads(outcome.inReach - outcome.gain),
          'Left unserved in the whole town': heads(outcome.unserved - outcome.gain),
        }
      : {
          'Won from rivals': fromRivals,
          'New: they shop elsewhere today': fresh,
          ...(outcome.fromOurs > 0 && { 'Moved from ours, and no gain': heads(outcome.fromOurs) }),
        };
  return Object.entries({ ...parts, 'Their way, on average': distance(outcome.meanDistance) }).map(
    ([label, figure]) => ({ label, figure }),
  );
}
