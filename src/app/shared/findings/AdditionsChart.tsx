import type { ReactNode } from 'react';
import type { Additions } from './additions';

const [WIDTH, HEIGHT] = [308, 102];
const PLOT = { top: 21, bottom: HEIGHT - 16 };
const WIDEST_SLOT = 62;
/** With more stores than this, only some have a figure and a number. */
const MOST_LABELS = 6;

/** It is plain SVG, so that the report can print it too. */
export function AdditionsChart({
  additions: { sizes, figures },
}: {
  additions: Additions;
}): ReactNode {
  const slot = Math.min(WIDEST_SLOT, WIDTH / sizes.length);
  const largest = Math.max(...sizes.map((size) => size ?? 0)) || 1;
  const stride = Math.ceil(sizes.length / MOST_LABELS);
  const first = sizes.findIndex((size) => size !== null);
  return (
    <svg
      className="skyline-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`What each store adds: from ${figures[first]} for store ${first + 1} to ${figures.at(-1)} for store ${sizes.length}.`}
    >
      {sizes.map((size, at) => {
        const height = (Math.max(0, size ?? 0) / largest) * (PLOT.bottom - PLOT.top);
        const label = {
          x: stride > 1 ? 0 : 0.4 * slot,
          textAnchor: stride > 1 ? 'start' : 'middle',
        } as const;
        const isLabelled = at % stride === 0 && at + stride <= sizes.length;
        return (
          <g key={at} transform={`translate(${at * slot} 0)`}>
            <rect
              className="chart-bar"
              y={PLOT.bottom - height}
              width={0.8 * slot}
              height={height}
            />
            {isLabelled && (
              <>
                <text {...label} y={PLOT.bottom - height - 4}>
                  {figures[at]}
                </text>
                <text {...label} y={HEIGHT - 2}>
                  {at + 1}
                </text>
              </>
            )}
          </g>
        );
      })}
      <line className="chart-grid" x2={WIDTH} y1={PLOT.bottom} y2={PLOT.bottom} />
    </svg>
  );
}
