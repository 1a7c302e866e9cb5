import type { ReactNode } from 'react';
import { goalOf } from '../../../../engine/goals';
import { isRough } from '../../../../engine/problem/demand';
import { chosenAmong } from '../../../../engine/solution/solution';
import { nameClosings, nameMoves, nameOpenings } from '../../../../words/closures';
import { GOAL_WORDS } from '../../../../words/goals';
import { nameNewStores } from '../../../../words/nouns';
import { MODELLED, ROUGH } from '../../../../words/people';
import { describeBasis, describeNetSales, describeTakings } from '../../../../words/sales';
import { describeAboutAsGood } from '../../../../words/sites';
import { describeAnswer } from '../../../shared/findings/answer';
import { inASentence } from '../../../shared/findings/inASentence';
import { nameStore } from '../../../shared/findings/nameStore';
import { type Content, wordsFor } from './content';
import { KeyFigures } from './KeyFigures';
import { whereIs } from './Sites';

const MOST_NAMED = 3;

function titleOf({ solution, scenario }: Content): string {
  if (solution.closing) return nameMoves(solution);
  return solution.together
    ? `${nameNewStores(solution.sites.length, scenario.trade)}, placed together`
    : 'Best site';
}

function Choice({ content: { solution, city } }: { content: Content }): ReactNode {
  const { closing, together } = solution;
  const names = chosenAmong(solution).map(whereIs);
  if (!closing) return !together && <p className="corner two-lines">{names[0]}</p>;
  return (
    <>
      <p className="move two-lines">
        {nameClosings(
          closing.stores.map((store) => nameStore(city, store)),
          MOST_NAMED,
        )}
      </p>
      {names[0] && <p className="move two-lines">{nameOpenings(names, MOST_NAMED)}</p>}
    </>
  );
}

/** What it would sell, and what that rests on; or why a user who gave sales gets no figure. */
function Takings({ content }: { content: Content }): ReactNode {
  const { outlook, shifts, scenario, hasSales } = content;
  const { code } = outlook.basis;
  const figures = [
    describeTakings(outlook, scenario.salesPeriod),
    shifts?.sales && describeNetSales(shifts.sales, scenario.salesPeriod),
  ].filter(Boolean);
  const isPriced = code === 'fitted' || code === 'assumed';
  if (!hasSales || (isPriced && figures.length === 0)) return null;
  return (
    <>
      {isPriced && (
        <p className="lead">
          <strong>{figures.join(' ')}</strong>
        </p>
      )}
      <p className="note">{describeBasis(outlook.basis)}</p>
    </>
  );
}

export function Answer({ content }: { content: Content }): ReactNode {
  const { solution, scenario, aboutAsGood } = content;
  const { sites, together, closing, goal, demand } = solution;
  const { distance } = wordsFor(content);
  const people = describeAnswer(content, distance);
  const { countsPeople } = goalOf(solution);
  const places =
    !countsPeople && !together && sites[0] && inASentence(content, distance, scenario.travel);
  return (
    <section className="answer">
      <h2>
        {titleOf(content)}
        {countsPeople && ` · ${GOAL_WORDS[goal].name}`}
      </h2>
      <Choice content={content} />
      {people && <p className={together && !closing ? 'headline' : 'lead'}>{people}</p>}
      {places && <p className="two-lines">{places}</p>}
      <Takings content={content} />
      {isRough(demand) && (
        <p className="note two-lines">
          {ROUGH}. {aboutAsGood && describeAboutAsGood(aboutAsGood)}
        </p>
      )}
      {content.city.residents?.modelled && scenario.residents > 0 && (
        <p className="note">{MODELLED}.</p>
      )}
      <KeyFigures content={content} />
    </section>
  );
}
