import type { ReactNode } from 'react';
import { exactPercent, shortfallOf } from '../gapWords';
import { axisFor } from './axis';
import { type Entry, lookOf } from './entries';

const [WIDTH, HEIGHT] = [308, 196];
const PLOT = { left: 50, right: WIDTH - 18, top: 30, bottom: HEIGHT - 44 };
const MARK = 17;

const shortRent = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

interface Props {
  entries: Entry[];
  /** Formats a gap that is a distance. It must not round two ticks to the same words. */
  distance: (distance: number) => string;
  litId?: string | null;
  onPoint?: (id: string | null) => void;
  onChoose?: (entry: Entry) => void;
}

export const isChartable = (entries: Entry[]): boolean =>
  entries.filter(({ spot, rent }) => spot && rent !== undefined).length > 1;

/** Gap against rent. It is plain SVG, so that the report can print it too. */
export function SkylineChart({ entries, distance, litId, onPoint, onChoose }: Props): ReactNode {
  const points = entries.flatMap((entry) =>
    entry.spot && entry.rent !== undefined
      ? [{ entry, rent: entry.rent, gap: shortfallOf(entry.spot) }]
      : [],
  );
  const format = entries.some(({ spot }) => spot && spot.share !== null) ? exactPercent : distance;
  const rents = axisFor(points.map(({ rent }) => rent));
  const gaps = axisFor([0, ...points.map(({ gap }) => gap)]);
  const x = (rent: number): number =>
    PLOT.left + 10 + rents.share(rent) * (PLOT.right - PLOT.left - 10);
  const y = (gap: number): number => PLOT.bottom - gaps.share(gap) * (PLOT.bottom - PLOT.top);
  const skyline = points.filter(({ entry }) => entry.onSkyline).sort((a, b) => a.rent - b.rent);
  const stairs = skyline.map(({ rent, gap }, index) =>
    index === 0 ? `M${x(rent)} ${PLOT.top}V${y(gap)}` : `H${x(rent)}V${y(gap)}`,
  );
  const letters = skyline.map(({ entry }) => entry.letter).join(', ');
  // SVG paints in order, so the marks that matter most come last.
  const weight = ({ entry }: (typeof points)[number]): number => Number(entry.onSkyline);
  return (
    <svg
      className="skyline-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Chart of gap against rent. Best value, from the cheapest: ${letters || 'none'}.`}
    >
      <text y={11}>↑ Worse than the best site by</text>
      {gaps.ticks.map((gap) => (
        <g key={gap} transform={`translate(0 ${y(gap)})`}>
          <line x1={PLOT.left} x2={WIDTH} className={gap === 0 ? 'chart-axis' : 'chart-grid'} />
          <text x={PLOT.left - 6} dy="0.35em" textAnchor="end">
            {(gap < 0 ? '−' : '') + format(Math.abs(gap))}
          </text>
        </g>
      ))}
      {rents.ticks.map((rent) => (
        <text key={rent} x={x(rent)} y={PLOT.bottom + 22} textAnchor="middle">
          {shortRent.format(rent)}
        </text>
      ))}
      <text x={WIDTH} y={HEIGHT - 4} textAnchor="end">
        Rent →
      </text>
      {stairs.length > 0 && <path className="chart-stairs" d={`${stairs.join('')}H${WIDTH}`} />}
      {points
        .toSorted((a, b) => weight(a) - weight(b))
        .map(({ entry, rent, gap }) => (
          <g
            key={entry.id}
            className={`chart-mark ${lookOf(entry)} ${entry.id === litId ? 'lit' : ''}`}
            transform={`translate(${x(rent)} ${y(gap)})`}
            onPointerEnter={() => onPoint?.(entry.id)}
            onPointerLeave={() => onPoint?.(null)}
            onClick={() => onChoose?.(entry)}
          >
            <rect x={-MARK / 2} y={-MARK / 2} width={MARK} height={MARK} rx={4} />
            <text dy="0.36em" textAnchor="middle">
              {entry.letter}
            </text>
          </g>
        ))}
    </svg>
  );
}
