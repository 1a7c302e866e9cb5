import type { Solution, Spot } from '../../../engine/solution/types';
import { GOAL_WORDS } from '../../../words/goals';
import { formatPercent } from '../ui/format';

const meaningOf = (gap: string): string =>
  `“${gap} worse” is as if every positive place were ${gap} farther away, and every negative one ${gap} nearer.`;

type Format = (size: number) => string;

const percent = new Intl.NumberFormat('en', {
  style: 'percent',
  maximumSignificantDigits: 3,
  maximumFractionDigits: 1,
  roundingPriority: 'lessPrecision',
});

/** For the ticks of a chart, which must not round to the same words. */
export const exactPercent: Format = (share) => percent.format(share);

const IN_A_SET =
  'A site is judged in place of the nearest new store or the last, whichever does better.';

type Gauged = Pick<Solution, 'goal' | 'travel' | 'gapOfNothing' | 'together'>;

/** How to read the gaps against a solution, sentence by sentence. */
export function gapNotes({ goal, travel, gapOfNothing, together }: Gauged): string[] {
  const meaning =
    gapOfNothing === null
      ? meaningOf(travel === 'distance' ? '100 m' : '1 min')
      : `“100% worse” is a site ${GOAL_WORDS[goal].worthless}.`;
  return together ? [IN_A_SET, meaning] : [meaning];
}

export const gapMeaning = (solution: Gauged): string => gapNotes(solution).join(' ');

/**
 * The one figure for how much worse a spot is. Under a reach it is a share of the best site's lead,
 * since a distance averaged over places that are mostly out of reach would say nothing.
 */
export const shortfallOf = ({ gap, share }: Pick<Spot, 'gap' | 'share'>): number =>
  share === null ? gap : 1 - share;

/** A point that breaks a rule can be better than the best site. */
export function describeGap(spot: Pick<Spot, 'gap' | 'share'>, distance: Format): string {
  const format = spot.share === null ? distance : formatPercent;
  const size = format(Math.abs(shortfallOf(spot)));
  return size === format(0) ? 'As good' : `${size} ${shortfallOf(spot) > 0 ? 'worse' : 'better'}`;
}

/** Any gap of a solution, such as the one at which its tint fades out. */
export const describeRange = (gap: number, gapOfNothing: number | null, distance: Format): string =>
  `${gapOfNothing === null ? distance(gap) : formatPercent(gap / gapOfNothing)} worse`;
