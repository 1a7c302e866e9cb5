import '../../shared/findings/premises/marks.css';
import { LocateFixed, Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Site, Solution } from '../../../engine/solution/types';
import { nameNewStores } from '../../../words/nouns';
import { useDistance } from '../../shared/city/useCity';
import { additionsOf } from '../../shared/findings/additions';
import { AdditionsChart } from '../../shared/findings/AdditionsChart';
import { useScenarioField } from '../../shared/state/workspace';
import { IconButton } from '../../shared/ui/Button';
import { Section } from '../../shared/ui/Section';
import { VirtualList } from '../../shared/ui/VirtualList';
import { showPoints } from '../../shared/view/planView';
import { pinStore, unpinStore } from './pinning';
import { Sales } from './Sales';
import { SiteRow } from './SiteRow';

export function StoresHeading({ sites }: { sites: Site[] }): ReactNode {
  return (
    <div className="best-site row">
      <h2 className="grow">
        {nameNewStores(sites.length, useScenarioField('trade'))}, placed together
      </h2>
      <IconButton
        compact
        label="Show all the new stores on the map"
        icon={LocateFixed}
        onPress={() => showPoints(sites)}
      />
    </div>
  );
}

export function NewStores({ solution, chosen }: { solution: Solution; chosen: Site }): ReactNode {
  const additions = additionsOf(solution, useDistance());
  const { pinned } = solution.together!;
  const items = solution.sites.map((site, at) => ({ id: String(site.rank), site, at }));
  return (
    <Section title="The stores">
      <VirtualList label="New stores" items={items} mostRows={5.5}>
        {({ site, at }) => (
          <SiteRow site={site} isAnswer isPinned={pinned[at] !== null} current={site === chosen}>
            <span className="site-figures number small">
              {additions.figures[at]}
              <Sales of="row" sites={solution.sites} at={at} />
            </span>
            <IconButton
              compact
              label={`${pinned[at] === null ? 'Pin' : 'Unpin'} store ${site.rank}`}
              icon={pinned[at] === null ? Pin : PinOff}
              onPress={() => (pinned[at] === null ? pinStore(site) : unpinStore(pinned[at]))}
            />
          </SiteRow>
        )}
      </VirtualList>
      <p className="muted small">
        Pin a store, and drag it where you want it. The others are placed around it.
      </p>
      {items.length > 1 && (
        <div>
          <h4 className="subheading row">
            <span className="grow">What each further store adds</span>
            {additions.label}
          </h4>
          <AdditionsChart additions={additions} />
        </div>
      )}
    </Section>
  );
}
