import type { ReactNode } from 'react';
import { GOALS } from '../../../../engine/goals';
import type { Named } from '../../../../engine/questions/types';
import type { NodeExplanation } from '../../../../engine/search/explain';
import type { TraceStep } from '../../../../engine/search/types';
import { columnFigure, figure, roundTo, stepOf, sumOf } from '../lesson/figures';
import type { Run } from '../lesson/run';
import { lengthText } from '../lesson/scale';
import { Scroll } from '../lesson/Scroll';
import { describeTerm } from './terms';
import { TermsTable } from './TermsTable';

interface Props {
  run: Run;
  explanation: Named<NodeExplanation>;
  decision: TraceStep | null;
}

function SlopeBound({ run, explanation: { borders, slope, slopeBound } }: Props): ReactNode {
  const lowest = (border: (typeof borders)[number], distance: 'radius' | 'far'): number =>
    border.score - slope * border[distance];
  const byNearest = borders.reduce((a, b) => (lowest(b, 'radius') < lowest(a, 'radius') ? b : a));
  const byAny = borders.reduce((a, b) => (lowest(b, 'far') > lowest(a, 'far') ? b : a));
  const fromOne = lowest(byAny, 'far') > lowest(byNearest, 'radius');
  const [border, distance] = fromOne ? [byAny, byAny.far] : [byNearest, byNearest.radius];
  const { scale, names } = run;
  const name = names.vertex(border.vertex);
  const [score, bound] = [border.score, slopeBound].map(scale.ofScore);
  const step = Math.max(scale.step, stepOf(score), stepOf(bound));
  const fall = columnFigure(roundTo(score, step) - roundTo(bound, step), step);
  const isExact = scale.kind === 'exact';
  const from = isExact ? figure(score) : columnFigure(score, step);
  return (
    <>
      <p>
        <strong>Our slope bound.</strong> {name ? `The border ${name}` : 'The deciding border'}{' '}
        scores {from + scale.score.symbol}, and{' '}
        {fromOne ? 'the whole area' : 'every point nearest to it'} lies within{' '}
        {lengthText(scale, distance)} of it.{' '}
        {isExact
          ? `The score falls by at most ${figure(slope)}, the influences’ total size, for each unit travelled.`
          : `If every place gained all that way, the score would fall by ${fall}${scale.score.symbol}.`}
      </p>
      <p className="learn-sum">
        {isExact
          ? `${from} − ${figure(slope)} × ${figure(distance)} ${run.example ? '=' : '≈'} `
          : `${from} − ${fall} = `}
        <strong>{isExact ? figure(bound) : columnFigure(bound, step) + scale.score.symbol}</strong>
      </p>
    </>
  );
}

export function NodeNumbers(props: Props): ReactNode {
  const { run, explanation, decision } = props;
  const { terms, theorem2 } = explanation;
  const { goal, reach } = run.scenario;
  const { countsPeople } = GOALS[goal];
  // Our own bounds hold only for a score that is a weighted distance.
  const paper = run.options.bounds === 'paper' || countsPeople;
  const used = { slope: 'the slope bound', 'theorem-2': 'Theorem 2' }[decision?.rule as string];
  const sum = sumOf(terms.map(({ value }) => figure(value)));
  return (
    <div className="learn-numbers-body of-node">
      <Scroll label="Why the bound holds" className="stack">
        {!paper && <SlopeBound {...props} />}
        {!countsPeople ? (
          <p>
            <strong>Theorem 2.</strong> Give each place its most helpful distance. A positive place
            is as near as the area’s nearest border, or 0 if it is inside. A negative one is as far
            as it could be: to a border, plus{' '}
            {paper
              ? 'high, plus half of maxEdge'
              : 'the farthest that the area stretches from there'}
            .{' '}
            {run.scale.kind !== 'exact'
              ? describeTerm(run)
              : reach !== undefined && 'No distance counts for more than the reach.'}
          </p>
        ) : (
          <p>
            <strong>Theorem 2.</strong> {describeTerm(run)} So nearer is never worse: put everyone
            as near as the area’s nearest border, or at 0 if they are inside.
          </p>
        )}
        {run.example && (
          <p className="learn-sum">
            {sum} = <strong>{figure(theorem2)}</strong>
          </p>
        )}
        <p className="muted">
          No point in the area can score lower.{!paper && used && ` The search used ${used} here.`}
        </p>
      </Scroll>
      <TermsTable run={run} explanation={explanation} bound={theorem2} theorem="Theorem 2" />
    </div>
  );
}
