// The paper's figures 4 and 10, for any road.
import { dot, line, type PlotOptions, ruleY, text } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { goalOf } from '../../../../engine/goals';
import type { Named } from '../../../../engine/questions/types';
import type { EdgeExplanation } from '../../../../engine/search/explain';
import type { TraceStep } from '../../../../engine/search/types';
import { Chart } from '../lesson/Chart';
import { tickFigure } from '../lesson/figures';
import type { Run } from '../lesson/run';
import { lengthText } from '../lesson/scale';

interface Props {
  run: Run;
  edge: number;
  explanation: Named<EdgeExplanation>;
}

/** With more places than this, lines go unnamed and start from zero, or they would all look flat. */
const FEW_PLACES = 6;
const NAMES_IN_HEIGHT = 8;
/** A level farther from the sum than this many times its spread would flatten it. */
const FARTHEST_LEVEL = 12;

function axes({ run, edge, explanation: { length } }: Props, em: number): PlotOptions {
  const { network } = run.city;
  const ends = run.example
    ? [network.edgeFrom[edge], network.edgeTo[edge]].map(run.names.vertex)
    : [];
  const label = (offset: number): string =>
    (offset === 0 && ends[0]) || (offset === length && ends[1]) || lengthText(run.scale, offset);
  return {
    marginRight: 2 * em,
    x: {
      domain: [0, length || 1],
      inset: em / 2,
      ticks: run.example ? length : [0, length],
      tickFormat: label,
      label: null,
    },
    y: { inset: em, ticks: 4, tickSize: 0, grid: true, tickFormat: tickFigure, label: null },
  };
}

/** Every other line of a few is darker, so that two can be followed where they cross. */
function colourOf(influence: number, darker: boolean): string {
  const colour = influence < 0 ? 'var(--negative)' : 'var(--positive)';
  return darker ? `color-mix(in srgb, ${colour} 45%, var(--text))` : colour;
}

/** Its curves are drawn through many points, which are no break points. */
const isSmooth = ({ scenario }: Run): boolean => goalOf(scenario).usesPull;

const lowestOf = (points: [number, number][]): [number, number] =>
  points.reduce((a, b) => (b[1] < a[1] ? b : a));

/** Where each line's name goes: at its end, or as much higher as keeps the names apart. */
function namesApart<End extends { y: number }>(ends: End[], spread: number): End[] {
  let below = -Infinity;
  return ends
    .toSorted((a, b) => a.y - b.y)
    .map((end) => ({ ...end, y: (below = Math.max(end.y, below + spread / NAMES_IN_HEIGHT)) }));
}

export function TermsPlot(props: Props): ReactNode {
  const { run, explanation } = props;
  const few = explanation.terms.length <= FEW_PLACES;
  const corners = explanation.terms.flatMap((term, place) =>
    term.corners.map((corner, index) => ({
      place,
      x: corner[0],
      y: few
        ? run.scale.ofTerm({ ...term, value: corner[1] })
        : (corner[1] - term.corners[0][1]) / run.scale.score.size,
      colour: colourOf(term.influence, few && place % 2 === 1),
      isBreak: !isSmooth(run) && index > 0 && index < term.corners.length - 1,
      isLast: index === term.corners.length - 1,
      isLowest: corner === lowestOf(term.corners),
    })),
  );
  const heights = few ? corners.map(({ y }) => y) : [];
  const ends = corners.filter(({ isLast }) => few && isLast);
  const named = namesApart(ends, Math.max(...heights) - Math.min(...heights));
  const at = { x: 'x', y: 'y', stroke: 'colour' };
  return (
    <figure>
      <figcaption>
        <strong>{few ? 'Each place’s term' : 'How each term changes'}</strong>
        <span className="muted small">{!isSmooth(run) && '○ break point '}● its lowest</span>
      </figcaption>
      <Chart
        label={`The term of each of ${explanation.terms.length} places along the road`}
        draw={(em) => ({
          ...axes(props, em),
          ...(few && { marginRight: (run.example ? 2.2 : 6) * em }),
          color: { type: 'identity' },
          marks: [
            line(corners, {
              ...at,
              z: 'place',
              strokeWidth: few ? em / 5 : 1,
              strokeOpacity: few ? 1 : 0.55,
            }),
            dot(corners, {
              ...at,
              filter: 'isBreak',
              r: em / (few ? 2.8 : 5),
              fill: 'var(--surface)',
              strokeWidth: few ? 2 : 1,
            }),
            dot(corners, { ...at, filter: 'isLowest', r: em / (few ? 2.8 : 7), fill: 'colour' }),
            text(named, {
              x: 'x',
              y: 'y',
              text: ({ place }) => explanation.terms[place].name,
              fill: 'colour',
              textAnchor: 'start',
              dx: 0.7 * em,
              lineWidth: 5,
              textOverflow: 'ellipsis',
            }),
          ],
        })}
      />
    </figure>
  );
}

export function SumPlot({
  best,
  decision,
  ...props
}: Props & { best: number; decision: TraceStep | null }): ReactNode {
  const { sum, theorem5 } = props.explanation;
  const { scale } = props.run;
  const lowest = lowestOf(sum);
  const spread = sum.reduce((most, [, score]) => Math.max(most, score), theorem5) - theorem5;
  const showsBest =
    best < Infinity && (props.run.example || Math.abs(best - theorem5) <= FARTHEST_LEVEL * spread);
  const ours = decision?.rule === 'slope' || decision?.rule === 'chord' ? [decision] : [];
  // Our bound and the best score can be a hair apart, so their names go on opposite sides.
  const isAboveBest = ours.some(({ bound }) => bound >= best);
  const levels = [
    { name: ours.length > 0 ? 'Theorem 5:' : 'bound', score: theorem5, colour: 'var(--opened)' },
    ...(showsBest ? [{ name: 'best', score: best, colour: 'var(--accent)' }] : []),
  ].sort((a, b) => a.score - b.score);
  return (
    <figure>
      <figcaption>
        <strong>Their sum, the score</strong>
        <span className="muted small">● lowest, {scale.text(lowest[1])}</span>
      </figcaption>
      <Chart
        label={`The score along the road. Its lowest is ${scale.text(lowest[1])}, and the bound of Theorem 5 is ${scale.text(theorem5)}`}
        draw={(em) => ({
          ...axes(props, em),
          y: {
            ...axes(props, em).y,
            insetBottom: 1.6 * em,
            insetTop: em,
            transform: scale.ofScore,
          },
          marks: [
            line(sum, { stroke: 'var(--text)', strokeWidth: em / 5 }),
            dot(isSmooth(props.run) ? [] : sum, {
              r: em / (sum.length > 12 ? 5 : 2.8),
              fill: 'var(--surface)',
              stroke: 'var(--text)',
            }),
            // After the sum, which would otherwise run over their names.
            levels.map(({ name, score, colour }, index) => [
              ruleY([score], {
                stroke: colour,
                strokeWidth: 2,
                strokeDasharray: name === 'best' ? undefined : '6 4',
              }),
              text([`${name} ${scale.text(score)}`], {
                y: [score],
                frameAnchor: 'right',
                dy: (index === 0 || (name === 'best' && isAboveBest) ? 0.8 : -0.8) * em,
                fill: colour,
                stroke: 'var(--surface)',
                fontWeight: 600,
              }),
            ]),
            ours.map(({ rule, bound }) => [
              ruleY([bound], { stroke: 'var(--opened)', strokeWidth: 2 }),
              text([`${rule} bound ${scale.text(bound)}`], {
                y: [bound],
                frameAnchor: 'left',
                dy: (bound < theorem5 || (showsBest && !isAboveBest) ? 0.8 : -0.8) * em,
                fill: 'var(--opened)',
                stroke: 'var(--surface)',
                fontWeight: 600,
              }),
            ]),
            dot([lowest], { r: em / 2.8, fill: 'var(--text)' }),
          ],
        })}
      />
    </figure>
  );
}
