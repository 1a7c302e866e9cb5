import './results.css';
import type { ReactNode } from 'react';
import type { Solution } from '../../../engine/plan/types';
import { useSolution } from '../../shared/solver/queries';
import { Progress } from '../../shared/ui/feedback';
import { formatRough } from '../../shared/ui/format';
import { useSite } from '../../shared/view/useSite';
import { BestSite } from './BestSite';
import { CatchmentSection } from './CatchmentSection';
import { FirmnessSection } from './FirmnessSection';
import { NoSite, SearchFault } from './NoAnswer';
import { Notices, type Remedies } from './Notices';
import { ProbeResult } from './ProbeResult';
import { RunnersUp } from './RunnersUp';
import { SuggestionsSection } from './SuggestionsSection';
import { WhyHere } from './WhyHere';

function SearchSummary({ stats: { leaves, leavesOpened, searchMs } }: Solution): ReactNode {
  const skipped = Math.floor((100 * (leaves - leavesOpened)) / leaves);
  return (
    <div className="search-summary row small">
      <span className="grow">
        <strong>{skipped}%</strong> of the city skipped, in{' '}
        {searchMs < 1 ? 'under 1' : formatRough(searchMs)} ms
      </span>
      <a href="#/learn">See how</a>
    </div>
  );
}

interface AnswerProps {
  solution: Solution;
  remedies: Remedies;
}

function Answer({ solution, remedies }: AnswerProps): ReactNode {
  const site = useSite();
  if (!site) return <NoSite solution={solution} />;
  return (
    <>
      <div className="result-top stack">
        <BestSite site={solution.sites[0]} />
        <Notices notices={solution.notices} remedies={remedies} />
      </div>
      <ProbeResult />
      <WhyHere solution={solution} site={site} />
      <RunnersUp solution={solution} chosen={site} />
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
  return (
    <section
      className="panel result-panel"
      aria-label="Best site"
      aria-busy={isFetching || isPlaceholderData}
    >
      <div className="result-body">
        {solution ? (
          <Answer solution={solution} remedies={remedies} />
        ) : error ? (
          <SearchFault error={error} retry={() => void refetch()} />
        ) : (
          <div className="empty-state">
            <Progress label="Searching…" />
          </div>
        )}
        {children}
        <p className="section muted small">
          Sites are ranked by road distance and similar customers. This is not a forecast of sales.
        </p>
      </div>
      {solution?.status === 'solved' && <SearchSummary {...solution} />}
    </section>
  );
}
