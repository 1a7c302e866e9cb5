import { dot, line, rect, ruleY, text } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { FARTHEST, type GoalBound } from '../../../../engine/learn/goal-bounds';
import { HOMES } from '../../../../engine/learn/goal-example';
import { Chart } from '../lesson/Chart';
import { figure } from '../lesson/figures';

/** The curves share one scale, so that their heights can be added by eye. */
const MOST_PEOPLE = Math.max(...HOMES.map(({ influence }) => influence));

interface Props {
  home: number;
  bounds: GoalBound;
  /** Its part of the bound, as the sum rounds it. */
  most: number;
  stepped: boolean;
}

/** What a home adds at each distance. The area lies wholly in the shaded distances. */
export function HomeCurve({ home, bounds, most, stepped }: Props): ReactNode {
  const { id } = HOMES[home];
  const least = bounds.bound.parts[home];
  const at = { x: 'distance', y: 'people' };
  return (
    <figure>
      <figcaption>
        <strong>{id}</strong>
        <span className="muted small">
          {least.distance > 0 ? `${figure(least.distance)} or more away` : 'in the area'}
        </span>
      </figcaption>
      <Chart
        label={`Home ${id} is ${figure(least.distance)} or more away, and so adds at most ${most}`}
        draw={(em) => ({
          marginLeft: em / 2,
          marginRight: em / 2,
          marginTop: 1.5 * em,
          marginBottom: 1.6 * em,
          x: {
            domain: [0, FARTHEST],
            ticks: [0, 4, 8, 12],
            tickSize: 0,
            tickPadding: em / 2,
            label: null,
          },
          y: { domain: [0, MOST_PEOPLE], axis: null },
          marks: [
            rect([least], {
              x1: 'distance',
              x2: FARTHEST,
              y1: 0,
              y2: MOST_PEOPLE,
              fill: 'var(--lit-soft)',
              fillOpacity: 0.6,
            }),
            ruleY([0], { stroke: 'var(--border-strong)' }),
            line(bounds.curves[home], {
              ...at,
              curve: stepped ? 'step-before' : 'linear',
              stroke: 'var(--text)',
              strokeWidth: em / 6,
            }),
            ruleY([least], {
              y: 'people',
              x1: 'distance',
              x2: FARTHEST,
              stroke: 'var(--opened)',
              strokeWidth: 2,
              strokeDasharray: '5 4',
            }),
            dot([least], { ...at, r: em / 1.9, fill: 'var(--opened)' }),
            dot([bounds.inside.parts[home]], {
              ...at,
              r: em / 3,
              fill: 'var(--accent)',
              stroke: 'var(--surface)',
            }),
            text([least], {
              x: FARTHEST,
              y: 'people',
              text: () => `at most ${most}`,
              textAnchor: 'end',
              dx: -em / 3,
              dy: -0.9 * em,
              fill: 'var(--opened)',
              fontWeight: 600,
            }),
          ],
        })}
      />
    </figure>
  );
}
