import { table } from '../experiments/report/page';
import type { Row } from './targets';
import type { Spread } from './timing';

export const figure = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });

export const withSpread = ({ median, low, high }: Spread): string =>
  `${figure(median)} (${figure(low)}–${figure(high)})`;

/** A target is met unless it carries this. */
export const markMissed = (met: boolean): string => (met ? '' : ', **missed**');

const meetsTarget = ({ target, ratio }: Row): boolean =>
  !target || ('atLeast' in target ? ratio.median >= target.atLeast : ratio.median <= target.atMost);

function verdict(row: Row): string {
  const { target } = row;
  if (!target) return '';
  const goal = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
  return goal + markMissed(meetsTarget(row));
}

export function rowsTable(rows: Row[]): string {
  const targeted = rows.some(({ target }) => target);
  return table(
    ['Case', 'Time, ms', 'Baseline, ms', 'Ratio', 'Leaves pruned', ...(targeted ? ['Target'] : [])],
    rows.map((row) => [
      row.label,
      withSpread(row.ms),
      figure(row.againstMs.median),
      withSpread(row.ratio),
      row.pruned ? `${(100 * row.pruned.median).toFixed(1)}%` : '',
      ...(targeted ? [verdict(row)] : []),
    ]),
  );
}

/** For rows that repeat another table's: the first, and each that loses or misses its target. */
export function digest(rows: Row[]): string {
  const shown = rows.filter((row, at) => at === 0 || row.ratio.median < 1 || !meetsTarget(row));
  const targeted = rows.filter(({ target }) => target);
  return `${rowsTable(shown)}\n\nOf ${targeted.length} targets, ${targeted.filter(meetsTarget).length} are met.`;
}

export const against = (ratio: number, most: number): string =>
  `${figure(ratio)} (≤ ${most}${markMissed(ratio <= most)})`;
