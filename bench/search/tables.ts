import { table } from '../experiments/report/page';
import type { Row } from './targets';
import type { Spread } from './timing';

export const figure = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });

export const withSpread = ({ median, low, high }: Spread): string =>
  `${figure(median)} (${figure(low)}–${figure(high)})`;

function verdict({ target, ratio }: Row): string {
  if (!target) return '';
  const met = 'atLeast' in target ? ratio.median >= target.atLeast : ratio.median <= target.atMost;
  const goal = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
  return `${goal}, ${met ? 'met' : '**missed**'}`;
}

export function rowsTable(rows: Row[]): string {
  const targeted = rows.some(({ target }) => target);
  return table(
    ['Case', 'Time, ms', 'Against, ms', 'Ratio', 'Leaves pruned', ...(targeted ? ['Target'] : [])],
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

export const against = (ratio: number, most: number): string =>
  `${figure(ratio)} (≤ ${most}, ${ratio <= most ? 'met' : '**missed**'})`;
