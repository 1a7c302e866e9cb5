import type { ReactNode } from 'react';
import { goalOf } from '../../../../engine/goals';
import type { Named } from '../../../../engine/questions/types';
import type { EdgeExplanation } from '../../../../engine/search/explain';
import type { TraceStep } from '../../../../engine/search/types';
import type { Run } from '../lesson/run';
import { SumPlot, TermsPlot } from './edgePlots';
import { describeTerm } from './terms';
import { TermsTable } from './TermsTable';

interface Props {
  run: Run;
  edge: number;
  explanation: Named<EdgeExplanation>;
  decision: TraceStep | null;
  /** The score to beat. */
  best?: number;
}

const RULES: Record<string, string> = {
  slope: 'the slope bound',
  chord: 'the chord bound',
  'theorem-5': 'Theorem 5',
};

export function EdgeNumbers({
  run,
  edge,
  explanation,
  decision,
  best = Infinity,
}: Props): ReactNode {
  const { theorem5, slopeBound, chordBound } = explanation;
  const used = RULES[decision?.rule ?? 'none'];
  return (
    <div className="learn-numbers-body of-edge">
      <TermsPlot run={run} edge={edge} explanation={explanation} />
      <SumPlot run={run} edge={edge} explanation={explanation} best={best} decision={decision} />
      <TermsTable run={run} explanation={explanation} bound={theorem5} theorem="Theorem 5" />
      <p className="muted small">
        {describeTerm(run)} The bound adds up each term at its own lowest (●), so no point can score
        less.
        {run.options.bounds === 'tight' &&
          !goalOf(run.scenario).countsPeople &&
          ` From the scores at the two ends, our slope bound is ${run.scale.text(slopeBound)} and our chord bound ${run.scale.text(chordBound)}.${used ? ` The search tries the cheapest first, and used ${used}.` : ''}`}
      </p>
    </div>
  );
}
