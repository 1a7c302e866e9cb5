import { areaY, dot, lineY } from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { type Closing, closingAt, closingCourse } from '../../../../engine/learn/timeline';
import { formatCount } from '../../../shared/ui/format';
import { Chart } from '../lesson/Chart';
import { tickFigure } from '../lesson/figures';
import { lastStep, type Moment } from '../lesson/moment';
import { Pane } from '../lesson/Pane';
import type { Run } from '../lesson/run';

/** A large search's first bounds and first sites are so far off that they would flatten the rest. */
function scoreRange({ trace, answer, groupEnds, scale }: Run): [number, number] {
  const settled = trace.slice(groupEnds ? Math.floor(trace.length / 20) : 0);
  const end = answer < Infinity ? scale.ofScore(answer) : 0;
  const first = (key: 'lowestOpen' | 'best'): number =>
    settled.map((step) => scale.ofScore(step[key])).find(Number.isFinite) ?? end;
  const [low, high] = [Math.min(end, first('lowestOpen')), Math.max(end, first('best'))];
  const margin = (high - low || Math.abs(end) || 1) / 8;
  return [low - margin, high + 2 * margin];
}

function gapWords({ best, lowestOpen }: Closing, run: Run): string {
  if (run.options.algorithm === 'baseline') return 'With no bounds, it cannot stop early.';
  if (lowestOpen >= best && best < Infinity) return 'Closed: nothing can beat the best.';
  return 'The answer lies between the lines.';
}

export function ClosingChart({ moment: { run, step } }: { moment: Moment }): ReactNode {
  const { trace, scale } = run;
  const [course, [low, high]] = useMemo(
    () => [closingCourse(run.trace), scoreRange(run)] as const,
    [run],
  );
  const now = closingAt(trace, Math.min(step, trace.length));
  const past = [...course.filter((point) => point.step < now.step), now];
  // Infinite values leave the frame, rather than break the line.
  const framed = (score: number): number =>
    Math.min(Math.max(scale.ofScore(score), 2 * low - high), 2 * high - low);
  const best = (point: Closing): number => framed(point.best);
  const open = (point: Closing): number => framed(Math.min(point.lowestOpen, point.best));
  const inFrame = (score: number): boolean => score >= low && score <= high;
  const along = { x: 'step', curve: 'step-after', clip: true } as const;
  const bestText = now.best < Infinity ? scale.text(now.best) : 'none yet';
  const openText = Number.isFinite(now.lowestOpen) ? scale.text(now.lowestOpen) : 'none';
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
          marginRight: 1.6 * em,
          x: {
            domain: [0, lastStep(run)],
            label: null,
            // The chart can be too narrow for any between them.
            ticks: [0, lastStep(run)],
            tickSize: 0,
            tickPadding: em / 2,
            tickFormat: (tick: number) => (tick === 0 ? 'Step 0' : formatCount(tick)),
          },
          y: {
            domain: [low, high],
            label: null,
            ticks: 4,
            tickSize: 0,
            grid: true,
            tickFormat: tickFigure,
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
