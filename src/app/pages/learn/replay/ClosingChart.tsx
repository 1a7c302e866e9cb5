import { areaY, dot, lineY } from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { type Closing, closingAt, closingCourse } from '../../../../engine/learn/timeline';
import { Chart } from '../lesson/Chart';
import { figure, shortFigure } from '../lesson/figures';
import type { Moment } from '../lesson/moment';
import { Pane } from '../lesson/Pane';
import type { Run } from '../lesson/run';

/** A large search's first bounds and first sites are so far off that they would flatten the rest. */
function scoreRange({ trace, solution, groupEnds }: Run): [number, number] {
  const settled = trace.slice(groupEnds ? Math.floor(trace.length / 20) : 0);
  const answer = solution.sites[0]?.score ?? 0;
  const low = Math.min(
    answer,
    settled.map((step) => step.lowestOpen).find(Number.isFinite) ?? answer,
  );
  const high = Math.max(answer, settled.map((step) => step.best).find(Number.isFinite) ?? answer);
  const margin = (high - low || Math.abs(answer) || 1) / 8;
  return [low - margin, high + 2 * margin];
}

function gapWords({ best, lowestOpen }: Closing, run: Run): string {
  if (run.options.algorithm === 'baseline') return 'With no bounds, it cannot stop early.';
  if (lowestOpen >= best && best < Infinity) return 'Closed: nothing can beat the best.';
  return 'The answer lies between the lines.';
}

export function ClosingChart({ moment: { run, step } }: { moment: Moment }): ReactNode {
  const { trace } = run;
  const [course, [low, high]] = useMemo(
    () => [closingCourse(run.trace), scoreRange(run)] as const,
    [run],
  );
  const now = closingAt(trace, Math.min(step, trace.length));
  const past = [...course.filter((point) => point.step < now.step), now];
  // Infinite values leave the frame, rather than break the line.
  const framed = (score: number): number =>
    Math.min(Math.max(score, 2 * low - high), 2 * high - low);
  const best = (point: Closing): number => framed(point.best);
  const open = (point: Closing): number => framed(Math.min(point.lowestOpen, point.best));
  const inFrame = (score: number): boolean => score >= low && score <= high;
  const along = { x: 'step', curve: 'step-after', clip: true } as const;
  const bestText = now.best < Infinity ? figure(now.best) : 'none yet';
  const openText = Number.isFinite(now.lowestOpen) ? figure(now.lowestOpen) : 'none';
  return (
    <Pane name="closing" title="Closing the gap">
      <dl className="learn-readings">
        <dt className="learn-key is-best">Best score so far</dt>
        <dd className="number">{bestText}</dd>
        <dt className="learn-key is-opened">Lowest open bound</dt>
        <dd className="number">{openText}</dd>
      </dl>
      <Chart
        label={`The best score, now ${bestText}, and the lowest open bound, now ${openText}, step by step`}
        draw={(em) => ({
          x: {
            domain: [0, Math.max(1, trace.length)],
            label: null,
            ticks: 4,
            tickSize: 0,
            tickPadding: em / 2,
            tickFormat: shortFigure,
          },
          y: {
            domain: [low, high],
            label: null,
            ticks: 4,
            tickSize: 0,
            grid: true,
            tickFormat: shortFigure,
          },
          marks: [
            areaY(past, { ...along, y1: open, y2: best, fill: 'var(--opened)', fillOpacity: 0.08 }),
            lineY(past, { ...along, y: open, stroke: 'var(--opened)', strokeWidth: em / 5 }),
            lineY(past, { ...along, y: best, stroke: 'var(--accent)', strokeWidth: em / 5 }),
            dot(
              [now].filter((point) => inFrame(open(point))),
              { x: 'step', y: open, r: em / 3, fill: 'var(--opened)' },
            ),
            dot(
              [now].filter((point) => inFrame(best(point))),
              { x: 'step', y: best, r: em / 3, fill: 'var(--accent)' },
            ),
          ],
        })}
      />
      <p className="muted small">{gapWords(now, run)}</p>
    </Pane>
  );
}
