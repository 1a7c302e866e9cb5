import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { boxOf } from '../../../engine/network/box';
import type { Box } from '../../../engine/network/types';
import { useSetting } from '../../features/rules/useRules';
import { ShareButton } from '../../features/share/ShareButton';
import { viewOf } from '../../features/share/view';
import { useCity, useDistanceBy } from '../../shared/city/useCity';
import { type Findings, useFindings } from '../../shared/findings/findings';

import { useFormatter } from '../../shared/state/formatter';
import type { SavedScenario } from '../../shared/state/workspace';
import { ResidentsOffer } from '../../shared/towns/ResidentsOffer';
import { ComparisonExport } from './ComparisonExport';
import { compareInputs } from './differences';
import { DifferenceTable } from './DifferenceTable';
import { frameSites } from './frameSites';
import { MapLink } from './MapLink';
import { SidePanel } from './SidePanel';
import { inputsTable, LETTERS, resultsTable, verdictOf } from './summary';
import { useCrossing } from './useCrossing';

function frameOf(found: Findings[]): Box | undefined {
  const points = found.flatMap(({ solution }) => [
    ...solution.sites,
    ...(solution.closing?.stores ?? []),
  ]);
  return points.length > 0 ? boxOf(points) : undefined;
}

interface Props {
  pair: SavedScenario[];
  onChoose: (side: number, id: string) => void;
}

export function Comparison({ pair, onChoose }: Props): ReactNode {
  const city = useCity();
  const { network, meta } = city;
  const distance = useDistanceBy('distance');
  const formatter = useFormatter();
  const [link] = useState(() => new MapLink());
  const scenarios = pair.map(({ scenario }) => scenario);
  const queries = [useFindings(city, scenarios[0]), useFindings(city, scenarios[1])];
  const settled = queries.every(({ isPending }) => !isPending);
  const found = queries.flatMap(({ data }) => data ?? []);
  const crossing = useCrossing(city, found.length === 2 ? found : undefined);
  const verdict = verdictOf(crossing, distance);
  const inputs = inputsTable(compareInputs(city, scenarios, useSetting()));
  const results = resultsTable(city, found, crossing, formatter);

  const [firstView, setFirstView] = useState<Box>();
  if (settled && !firstView)
    setFirstView(frameOf(found) ?? meta.view ?? meta.fetched?.area ?? network.box);
  const frame = useEffectEvent(() => {
    const box = frameOf(found);
    if (box && link.first) frameSites(link.first, city, box);
  });
  const shown = settled ? pair.map(({ id }) => id).join() : null;
  useEffect(() => {
    if (shown) frame();
  }, [shown]);

  return (
    <div className="compare" aria-busy={!settled || (found.length === 2 && !crossing)}>
      <div className="compare-head row">
        <h2 className="grow" aria-live="polite">
          {verdict}
        </h2>
        <ShareButton gather={() => ({ scenarios, view: link.first && viewOf(link.first) })} />
        <ComparisonExport summary={crossing && { pair: found, verdict, inputs, results }} />
      </div>
      {LETTERS.map((letter, side) => (
        <SidePanel
          key={letter}
          letter={letter}
          id={pair[side].id}
          onChoose={(id) => onChoose(side, id)}
          findings={queries[side]}
          otherSites={
            crossing?.apart === 0
              ? []
              : (queries[1 - side].data?.solution.sites ?? []).slice(0, scenarios[1 - side].stores)
          }
          view={firstView}
          link={link}
        />
      ))}

      <DifferenceTable {...inputs} />
      <DifferenceTable {...results}>
        {scenarios.some(({ residents }) => residents > 0) && <ResidentsOffer />}
      </DifferenceTable>
    </div>
  );
}
