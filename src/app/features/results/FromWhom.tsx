import type { ReactNode } from 'react';
import { GOAL_WORDS } from '../../../words/goals';
import { formatPeople, peopleLabel } from '../../../words/people';
import { useEffectsToShow } from '../../shared/chain/useChain';
import { findStore } from '../../shared/city/places';
import { useCity, useDistance } from '../../shared/city/useCity';
import { breakdownOf } from '../../shared/findings/breakdown';
import type { Effects } from '../../shared/findings/effects';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagIcon } from '../../shared/places/TagIcon';
import { Section } from '../../shared/ui/Section';
import { VirtualList } from '../../shared/ui/VirtualList';

function Losses({ effects: { scenario, demand, outcome } }: { effects: Effects }): ReactNode {
  const city = useCity();
  if (outcome.losses.length === 0) return null;
  return (
    <div>
      <h4 className="subheading">Who loses them</h4>
      <VirtualList label="Stores that lose customers" items={outcome.losses} mostRows={4.5}>
        {({ id, ours, people }) => (
          <PlaceRow
            place={findStore(city, scenario, id)!}
            icon={<TagIcon tag={ours ? 'mine' : 'negative'} />}
          >
            <span className="number small">−{formatPeople(demand, people)}</span>
          </PlaceRow>
        )}
      </VirtualList>
    </div>
  );
}

/** The reasons, under a goal that counts people. */
export function FromWhom(): ReactNode {
  const effects = useEffectsToShow();
  const distance = useDistance();
  const words = effects && GOAL_WORDS[effects.goal].people;
  if (!words || effects.outcome.gain === 0) return null;
  return (
    <Section title={words.heading} summary={peopleLabel(effects.demand)}>
      <dl className="breakdown">
        {breakdownOf(effects, distance).map(({ label, figure }) => (
          <div key={label} className="row">
            <dt className="grow">{label}</dt>
            <dd className="number">{figure}</dd>
          </div>
        ))}
      </dl>
      <Losses effects={effects} />
      {effects.demand.kind !== 'tagged' && effects.scenario.positive.length > 0 && (
        <p className="muted small">A positive place counts as many people as its influence.</p>
      )}
    </Section>
  );
}
