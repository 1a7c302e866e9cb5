import type { Spot } from '../../../engine/plan/types';
import { formatPercent } from '../ui/format';

const GAP_MEANING =
  '“100 m worse” is as if every positive place were 100 m farther away, and every negative one 100 m nearer.';
const SHARE_MEANING =
  'A reach keeps gaps small, so go by the percentage: the best site has 100%, and one with no tagged place in reach 0%.';

/** How to read the gaps of these spots. */
export const gapMeaning = (spots: Spot[]): string =>
  spots.some(({ share }) => share !== null) ? SHARE_MEANING : GAP_MEANING;

/** A point that breaks a rule can be better than the best site. */
export function describeGap(
  { gap, share }: Pick<Spot, 'gap' | 'share'>,
  distance: (distance: number) => string,
): string {
  const size = distance(Math.abs(gap));
  const percent = share === null ? null : formatPercent(share).replace('-', '−');
  if (size === distance(0)) return percent && percent !== '100%' ? `${percent} as good` : 'As good';
  return `${size} ${gap > 0 ? 'worse' : 'better'}${percent ? ` · ${percent}` : ''}`;
}
