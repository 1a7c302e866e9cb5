import { memo, type ReactNode } from 'react';
import type { Suggestion } from '../../../engine/questions/types';
import { findPlace, placeName } from '../../shared/city/places';
import { useCity, useDistance } from '../../shared/city/useCity';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagButtons } from '../../shared/places/TagButtons';
import { useAnswer } from '../../shared/solver/queries';
import { useScenario, useScenarioField } from '../../shared/state/workspace';
import { formatPercent } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';

function Suggested({
  title,
  tag,
  suggestions,
}: {
  title: string;
  tag: 'positive' | 'negative';
  suggestions: Suggestion[];
}): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const distance = useDistance();
  if (suggestions.length === 0) return null;
  return (
    <div>
      <h4 className="subheading">{title}</h4>
      <ul className="rows" aria-label={title}>
        {suggestions.map(({ id, likeness, distance: away }) => {
          const place = findPlace(city, scenario, id)!;
          const detail = [
            distance(away),
            likeness !== null && `${formatPercent(likeness)} alike`,
            place.category,
          ]
            .filter(Boolean)
            .join(' · ');
          return (
            <li key={id}>
              <PlaceRow place={place} detail={detail}>
                <TagButtons ids={[id]} subject={placeName(place)} tags={[tag]} />
              </PlaceRow>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Suggestions(): ReactNode {
  const { customers } = useCity();
  const reference = useScenarioField('reference');
  const suggestions = useAnswer('suggest', []).data;
  if (!suggestions) return <p className="muted small">Looking around the best site…</p>;
  const { similar, competitors } = suggestions;
  return (
    <>
      <Suggested
        title={`Nearby, with similar customers${customers?.simulated ? ' (simulated)' : ''}`}
        tag="positive"
        suggestions={similar}
      />
      <Suggested title="Likely competitors" tag="negative" suggestions={competitors} />
      {similar.length + competitors.length === 0 && (
        <p className="muted small">
          {reference.length === 0
            ? 'Mark a store like yours as a reference, and places that match it will show here.'
            : 'No untagged place nearby matches your references.'}
        </p>
      )}
    </>
  );
}

export const SuggestionsSection = memo(function SuggestionsSection(): ReactNode {
  return (
    <Section title="Places you may have missed" startsOpen={false} remembers="suggestions">
      <Suggestions />
    </Section>
  );
});
