import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { Box } from '../../../engine/network/types';
import { isRough, ROUGH } from '../../../words/people';
import { describeMode } from '../../../words/travel';
import { useSetting } from '../../features/rules/useRules';
import { ShareButton } from '../../features/share/ShareButton';
import { viewOf } from '../../features/share/view';
import { useCity, useDistanceBy } from '../../shared/city/useCity';
import { type Findings, useFindings } from '../../shared/findings/findings';
import { gapMeaning } from '../../shared/findings/gapWords';
import { boxAround } from '../../shared/map/projection';
import { useVoice } from '../../shared/state/voice';
import type { SavedScenario } from '../../shared/state/workspace';
import { compareInputs } from './differences';
import { DifferenceTable } from './DifferenceTable';
import { frameSites } from './frameSites';
import { MapLink } from './MapLink';
import { compareResults } from './results';
import { SidePanel } from './SidePanel';
import { type Crossing, useCrossing } from './useCrossing';

function verdictOf(crossing: Crossing | undefined, distance: (distance: number) => string): string {
  if (!crossing?.crossed.some(Boolean) || crossing.apart === undefined) return 'Two scenarios';
  if (crossing.apart === 0) return 'Both choose the same site';
  return `The best sites are ${distance(crossing.apart)} apart by road`;
}

function frameOf(found: Findings[]): Box | undefined {
  const points = found.flatMap(({ solution }) => solution.sites);
  return points.length > 0 ? boxAround(points) : undefined;
}

interface Props {
  pair: SavedScenario[];
  onChoose: (side: number, id: string) => void;
}

export function Comparison({ pair, onChoose }: Props): ReactNode {
  const city = useCity();
  const { network, meta, customers } = city;
  const distance = useDistanceBy('distance');
  const voice = useVoice();
  const [link] = useState(() => new MapLink());
  const scenarios = pair.map(({ scenario }) => scenario);
  const queries = [useFindings(city, scenarios[0]), useFindings(city, scenarios[1])];
  const settled = queries.every(({ isPending }) => !isPending);
  const found = queries.flatMap(({ data }) => data ?? []);
  const crossing = useCrossing(city, found.length === 2 ? found : undefined);
  const { different, same } = compareInputs(city, scenarios, useSetting());
  const notes = new Set(
    found.flatMap(({ solution, entries }) =>
      solution.together && entries.length === 0 ? [] : gapMeaning(solution),
    ),
  );
  if (found.some(({ solution }) => isRough(solution.crowd))) notes.add(`${ROUGH}.`);
  for (const note of scenarios.flatMap(describeMode)) notes.add(note);
  if (customers?.simulated) notes.add('This city’s customers are simulated.');

  const [firstView, setFirstView] = useState<Box>();
  if (settled && !firstView) setFirstView(frameOf(found) ?? meta.view ?? network.box);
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
          {verdictOf(crossing, distance)}
        </h2>
        <ShareButton gather={() => ({ scenarios, view: link.first && viewOf(link.first) })} />
      </div>
      {(['A', 'B'] as const).map((letter, side) => (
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
      <DifferenceTable
        title="Inputs that differ"
        rows={different}
        note={
          different.length > 0
            ? `The same in both: ${same.join(', ') || 'nothing'}.`
            : 'None. Edit one of the two to see what changes.'
        }
      />
      <DifferenceTable
        title="Results"
        rows={crossing ? compareResults(found, crossing, voice) : []}
        note={[...notes].join(' ')}
      />
    </div>
  );
}
