import { BadgeCheck, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { isImproving } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import { describeProof } from '../../../words/goals';
import { describeOutcome } from '../../../words/people';
import { useDistance } from '../../shared/city/useCity';
import { hasEffects, isOf } from '../../shared/findings/effects';
import { useEffects } from '../../shared/view/useSite';

export function Proof({ solution }: { solution: Solution }): ReactNode {
  const improving = isImproving(solution);
  return (
    <p className="proof row small">
      {improving ? <LoaderCircle className="spinner" /> : <BadgeCheck />}
      <span>
        {describeProof(solution)}
        {improving && <span className="muted">, and improving</span>}
      </span>
    </p>
  );
}

/** What the answer does for people, and how good it is known to be. */
export function Headline({ solution }: { solution: Solution }): ReactNode {
  const effects = useEffects();
  const distance = useDistance();
  if (!hasEffects(solution) || solution.notices.some(({ code }) => code === 'nothing-to-win'))
    return solution.closing && <Proof solution={solution} />;
  const closing = effects?.scenario.close ? solution.closing : undefined;
  const sentence =
    effects &&
    describeOutcome(effects.scenario, { ...effects, closing }, effects.outcome, distance);
  const runnerUp = !solution.together && effects?.sites.find(({ rank }) => rank > 1);
  return (
    <>
      {!effects && (
        <p className="muted" aria-busy>
          Counting the people…
        </p>
      )}
      {sentence && (
        <p className="headline" aria-busy={!isOf(effects, solution)}>
          {runnerUp && `Site ${runnerUp.rank}: `}
          {sentence}
        </p>
      )}
      <Proof solution={solution} />
    </>
  );
}
