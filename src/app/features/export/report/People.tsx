import type { ReactNode } from 'react';
import { CLOSURE_WORDS } from '../../../../words/closures';
import { GOAL_WORDS } from '../../../../words/goals';
import { peopleLabel } from '../../../../words/people';
import { additionsOf } from '../../../shared/findings/additions';
import { AdditionsChart } from '../../../shared/findings/AdditionsChart';
import { breakdownOf } from '../../../shared/findings/breakdown';
import { type Content, wordsFor } from './content';
import { Figures } from './Figures';

/** What the answer does for people, and what each of several stores adds. */
export function People({ content }: { content: Content }): ReactNode {
  const { solution, effects } = content;
  const { distance } = wordsFor(content);
  const additions = solution.together && additionsOf(solution, distance);
  const { people } = GOAL_WORDS[solution.goal];
  if (!effects) return null;
  return (
    <div className="columns">
      {people && (
        <section>
          <Figures
            title={people.reportHeading}
            unit={peopleLabel(solution.demand)}
            rows={breakdownOf(effects, distance)}
          />
          <p className="note">
            People are rounded, so tables may differ a little.{' '}
            {solution.closing && CLOSURE_WORDS.afterClosing}
          </p>
        </section>
      )}
      {additions && additions.sizes.length > 1 && (
        <section>
          <h2>What each further store adds</h2>
          <AdditionsChart additions={additions} />
          <p className="note">{additions.label}, beyond the stores before it.</p>
        </section>
      )}
    </div>
  );
}
