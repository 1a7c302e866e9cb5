import './results.css';
import { LocateFixed } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Site, Solution } from '../../../engine/plan/types';
import { useCity } from '../../shared/city/useCity';
import { useSolution } from '../../shared/solver/queries';
import { IconButton } from '../../shared/ui/Button';
import { Progress } from '../../shared/ui/feedback';
import { formatCorner, formatRough } from '../../shared/ui/format';
import { showPoints } from '../../shared/view/planView';
import { useSite } from '../../shared/view/useSite';
import { CatchmentSection } from './CatchmentSection';
import { FirmnessSection } from './FirmnessSection';
import { NoSite, SearchFault } from './NoAnswer';
import { Notices } from './Notices';
import { ProbeResult } from './ProbeResult';
import { RunnersUp } from './RunnersUp';
import { SuggestionsSection } from './SuggestionsSection';
import { WhyHere } from './WhyHere';

const BestSite = memo(function BestSite({ site }: { site: Site }): ReactNode {
  const { geographic } = useCity().network;
  const coordinates = geographic
    ? `${site.y.toFixed(5)}, ${site.x.toFixed(5)}`
    : `x ${Number(site.x.toPrecision(7))}, y ${Number(site.y.toPrecision(7))}`;
  return (
    <div className="best-site">
      <div className="row">
        <span className="rank best" aria-hidden>
          1
        </span>
        <h2 className="grow">Best site</h2>
        <IconButton
          compact
          label="Show the best site on the map"
          icon={LocateFixed}
          onPress={() => showPoints([site], 16)}
        />
      </div>
      <div className="best-corner">
        <p className="best-street">
          {site.street ?? (site.inFile ? `Edge ${site.inFile.edge}` : formatCorner(site))}
        </p>
        {site.street && site.crossStreet && <p className="best-cross"> at {site.crossStreet}</p>}
      </div>
      <p className="best-position muted small number">{coordinates}</p>
    </div>
  );
});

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
  reachRemedy: ReactNode;
}

function Answer({ solution, reachRemedy }: AnswerProps): ReactNode {
  const site = useSite();
  if (!site) return <NoSite solution={solution} />;
  return (
    <>
      <div className="result-top stack">
        <BestSite site={solution.sites[0]} />
        <Notices notices={solution.notices} reachRemedy={reachRemedy} />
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
  /** Offered with a warning that a reach would cure. */
  reachRemedy: ReactNode;
  /** Sections under the answer, which show without one too. */
  children: ReactNode;
}

export function ResultPanel({ reachRemedy, children }: Props): ReactNode {
  const { data: solution, error, isFetching, isPlaceholderData, refetch } = useSolution();
  return (
    <section
      className="panel result-panel"
      aria-label="Best site"
      aria-busy={isFetching || isPlaceholderData}
    >
      <div className="result-body">
        {solution ? (
          <Answer solution={solution} reachRemedy={reachRemedy} />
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
