import './results.css';
import { lazy, type ReactNode, Suspense } from 'react';
import { goalOf, GOALS } from '../../../engine/goals';
import { chosenAmong } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import { describeMode, MEASURES } from '../../../words/travel';
import { useSolution } from '../../shared/solver/queries';
import { Searching } from '../../shared/solver/Searching';
import { useScenarioField } from '../../shared/state/workspace';
import { FaultBoundary } from '../../shared/ui/FaultBoundary';
import { formatRough } from '../../shared/ui/format';
import { useSite } from '../../shared/view/useSite';
import { AboutAsGood } from './AboutAsGood';
import { BestSite } from './BestSite';
import { CatchmentSection } from './CatchmentSection';
import type { ClosuresProps } from './chain/Closures';
import { FirmnessSection } from './FirmnessSection';
import { FromWhom } from './FromWhom';
import { Headline, Proof } from './Headline';
import { NewStores, StoresHeading } from './NewStores';
import { NoSite, SearchFault } from './NoAnswer';
import { Notices, type Remedies } from './Notices';
import { ProbeResult } from './ProbeResult';
import { ResidentsNote } from './ResidentsNote';
import { RunnersUp } from './RunnersUp';
import { Sales } from './Sales';
import { SuggestionsSection } from './SuggestionsSection';
import { WhyHere } from './WhyHere';

const LazyClosures = lazy(() => import('./chain/Closures'));

function Closures(props: ClosuresProps): ReactNode {
  return (
    props.solution.closing && (
      <FaultBoundary>
        <Suspense>
          <LazyClosures {...props} />
        </Suspense>
      </FaultBoundary>
    )
  );
}

function SearchSummary({ stats: { leaves, leavesOpened, searchMs } }: Solution): ReactNode {
  const skipped = Math.floor((100 * (leaves - leavesOpened)) / leaves);
  return (
    <div className="search-summary row small">
      <span className="grow">
        <strong>{skipped}%</strong> of the city skipped, in{' '}
        {searchMs < 995
          ? `${searchMs < 1 ? 'under 1' : formatRough(searchMs)} ms`
          : `${formatRough(searchMs / 1000)} s`}
      </span>
      <a href="#/learn">See how</a>
    </div>
  );
}

interface AnswerProps {
  solution: Solution;
  remedies: Remedies;
}

function ClosuresOnly({ solution, remedies }: AnswerProps): ReactNode {
  return (
    <>
      <div className="result-top stack">
        <Closures solution={solution} part="stores" />
        <Closures solution={solution} part="loss" />
        <Proof solution={solution} />
        <Sales of="answer" sites={[]} />
        <ResidentsNote solution={solution} />
        <Notices notices={solution.notices} remedies={remedies} />
      </div>
      <Closures solution={solution} part="shifts" />
    </>
  );
}

function Answer({ solution, remedies }: AnswerProps): ReactNode {
  const site = useSite();
  const { sites, together, goal } = solution;
  if (solution.status === 'closures-only')
    return <ClosuresOnly solution={solution} remedies={remedies} />;
  if (!site) return <NoSite solution={solution} />;
  return (
    <>
      <div className="result-top stack">
        <Closures solution={solution} part="stores" />
        {together ? <StoresHeading sites={sites} /> : <BestSite site={sites[0]} />}
        <Headline solution={solution} />
        <Sales of="answer" sites={chosenAmong(solution, site.rank)} />
        <ResidentsNote solution={solution} />
        <Notices notices={solution.notices} remedies={remedies} />
      </div>
      <ProbeResult solution={solution} />
      <AboutAsGood solution={solution} />
      {together && <NewStores solution={solution} chosen={site} />}
      <Closures solution={solution} part="shifts" />
      {GOALS[goal].weighsPlaces ? <WhyHere solution={solution} site={site} /> : <FromWhom />}
      {!together && <RunnersUp solution={solution} chosen={site} />}
      <CatchmentSection solution={solution} />
      <SuggestionsSection />
      <FirmnessSection />
    </>
  );
}

interface Props {
  remedies: Remedies;
  /** Sections under the answer, which show without one too. */
  children: ReactNode;
}

export function ResultPanel({ remedies, children }: Props): ReactNode {
  const { data: solution, error, isFetching, isPlaceholderData, refetch } = useSolution();
  const travel = useScenarioField('travel');
  const visitors = useScenarioField('visitors');
  const traffic = useScenarioField('traffic');
  const isPriced = useScenarioField('spend') !== undefined && solution && goalOf(solution).usesPull;
  return (
    <section
      className="panel result-panel"
      aria-label="Best site"
      aria-busy={isFetching || isPlaceholderData}
      data-stale={isPlaceholderData}
    >
      <div className="result-body">
        {solution ? (
          <Answer solution={solution} remedies={remedies} />
        ) : error ? (
          <SearchFault remedies={remedies} error={error} retry={() => void refetch()} />
        ) : (
          <Searching label="Searching…" />
        )}
        {children}
        <p className="section muted small">
          {solution && goalOf(solution).countsPeople
            ? `People are counted by ${MEASURES[travel]} from where they live${goalOf(solution).usesPull && visitors > 0 ? ' or spend the day' : ''}.`
            : `Sites are ranked by ${MEASURES[travel]} and similar customers.`}{' '}
          {!isPriced && 'This is not a forecast of sales.'} {describeMode({ travel, traffic })}
        </p>
      </div>
      {solution?.status === 'solved' && <SearchSummary {...solution} />}
    </section>
  );
}
