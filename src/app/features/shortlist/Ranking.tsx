import { lazy, type ReactNode, Suspense } from 'react';
import { useDistance } from '../../shared/city/useCity';
import { gapMeaning } from '../../shared/findings/gapWords';
import { type Entry, SKYLINE_MEANING } from '../../shared/findings/premises/entries';
import { isChartable, SkylineChart } from '../../shared/findings/premises/SkylineChart';
import { useSolution } from '../../shared/solver/queries';
import { revealPoint } from '../../shared/view/planView';
import { pointAt, useAttention } from './actions';
import { PremisesRow } from './PremisesRow';
import { useEntries } from './useEntries';

const RentPeriod = lazy(() => import('./chain/RentPeriod'));

function Chart({ entries }: { entries: Entry[] }): ReactNode {
  const { chosen, pointed } = useAttention();
  return (
    <figure className="stack">
      <SkylineChart
        entries={entries}
        distance={useDistance()}
        litId={pointed ?? chosen}
        onPoint={pointAt}
        onChoose={(entry) => {
          useAttention.setState({ chosen: entry.id });
          revealPoint(entry);
        }}
      />
      <figcaption className="row muted small">
        <span className="letter skyline key" />
        {SKYLINE_MEANING}
      </figcaption>
    </figure>
  );
}

export default function Ranking(): ReactNode {
  const { entries, ranked, busy } = useEntries();
  const { data: solution } = useSolution();
  return (
    <>
      <ol className="rows" aria-label="Premises, best placed first" aria-busy={busy}>
        {entries.map((entry) => (
          <PremisesRow key={entry.id} entry={entry} demand={solution?.demand} />
        ))}
      </ol>
      {entries.some(({ rentShare }) => rentShare) && (
        <Suspense>
          <RentPeriod />
        </Suspense>
      )}
      {solution && entries.some(({ spot }) => spot) && (
        <p className="muted small">{gapMeaning(solution)}</p>
      )}
      {isChartable(entries) ? (
        <Chart entries={entries} />
      ) : (
        <p className="muted small">
          {ranked
            ? 'Give two or more premises a rent to see which are the best value.'
            : 'These will be ranked once there is a best site.'}
        </p>
      )}
    </>
  );
}
