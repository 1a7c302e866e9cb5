import { GOALS } from '../../../engine/goals';
import { addsOf } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import { formatPeople, peopleLabel } from '../../../words/people';
import { formatPercent } from '../ui/format';

const FEW = 9;

/** What each of several stores adds to those before it. */
export interface Additions {
  /** What the figures are. */
  label: string;
  /** Null for a first store, where there is nothing to compare it with. */
  sizes: (number | null)[];
  figures: string[];
}

export function additionsOf(solution: Solution, distance: (length: number) => string): Additions {
  const { together, goal, demand, gapOfNothing } = solution;
  const { adds, divisor } = together!;
  const sizes = addsOf(solution);
  const each = (label: string, format: (added: number) => string): Additions => ({
    label,
    sizes,
    figures: sizes.map((size) => (size === null ? '–' : format(size))),
  });
  // With two figures each, a few would not seem to add up to the answer.
  if (GOALS[goal].countsPeople)
    return each(
      peopleLabel(demand),
      (added) => `+${formatPeople(demand, added / demand.each, adds.length > FEW ? 2 : 3)}`,
    );
  if (gapOfNothing === null)
    return each('Nearer, on average', (added) => distance(added / (divisor || 1)));
  const total = adds.reduce((a, b) => a + b);
  return each('Of the whole gain', (added) => formatPercent(added / total));
}
