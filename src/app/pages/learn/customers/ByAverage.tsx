import { dot, ruleX, ruleY } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { Chart } from '../lesson/Chart';
import { figure } from '../lesson/figures';
import { type MethodProps, share, Stage } from './Stage';

const MOST_COLUMNS = 16;

/** The similarity that compares two places' mean profiles. */
export function ByAverage({ explanation, names, children }: MethodProps): ReactNode {
  const { columns, distance, halfDistance, likeness, score } = explanation.average;
  const apart = (column: (typeof columns)[number]): number =>
    Math.abs(column.place - column.reference);
  const shown = columns.toSorted((a, b) => apart(b) - apart(a)).slice(0, MOST_COLUMNS);
  return (
    <div className="learn-stages by-average">
      <Stage number={1} title="Each place has an average customer">
        <p className="muted">
          In standard deviations from the average of everyone, with the{' '}
          {shown.length < columns.length && `${shown.length} `}largest differences first.
        </p>
        <div className="row wrap">
          <span className="learn-key of-place">{names.place}, the place</span>
          <span className="learn-key of-reference">{names.reference}, the reference</span>
        </div>
        <Chart
          label={`The two average customers differ most in ${shown[0]?.name}`}
          draw={(em) => ({
            marginLeft: 15 * em,
            x: { grid: true, inset: em, ticks: 5, tickFormat: figure, label: null },
            y: { domain: shown.map(({ name }) => name), tickSize: 0, label: null },
            marks: [
              ruleX([0], { strokeOpacity: 0.5 }),
              ruleY(shown, {
                y: 'name',
                x1: 'place',
                x2: 'reference',
                strokeWidth: 2,
                strokeOpacity: 0.5,
              }),
              dot(shown, {
                y: 'name',
                x: 'reference',
                r: em / 2,
                symbol: 'star',
                fill: 'var(--reference-fill)',
                stroke: 'var(--reference)',
              }),
              dot(shown, { y: 'name', x: 'place', r: em / 2.4, fill: 'var(--positive)' }),
            ],
          })}
        />
      </Stage>
      <div className="learn-stage-column">
        <Stage number={2} title="Likeness falls with the distance between them">
          <p className="muted">
            They are {share(distance)} apart. In this city, likeness is one half at{' '}
            {share(halfDistance)}.
          </p>
          <p className="learn-sum">
            ½ to the power ({share(distance)} ÷ {share(halfDistance)})² ={' '}
            <strong>{share(likeness)}</strong>
          </p>
          <p className="learn-sum">
            CS = {share(likeness)} × {figure(explanation.place.customers)} customers ={' '}
            <strong>{figure(score)}</strong>
          </p>
        </Stage>
        <Stage number={3} title="From similar customers to influence">
          {children}
        </Stage>
      </div>
    </div>
  );
}
