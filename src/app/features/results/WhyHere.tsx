import { memo, type ReactNode, useState } from 'react';
import type { Site, Solution } from '../../../engine/solution/types';
import { say } from '../../../words/say';
import { placeName } from '../../shared/city/places';
import { useCity, useDistance } from '../../shared/city/useCity';
import { inASentence } from '../../shared/findings/inASentence';
import type { Side } from '../../shared/findings/reasons';
import { describeInfluence } from '../../shared/places/influenceWords';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagIcon } from '../../shared/places/TagIcon';
import { useFormatter } from '../../shared/state/formatter';
import { useScenario } from '../../shared/state/workspace';
import { Segmented } from '../../shared/ui/choices';
import { formatPercent, plural } from '../../shared/ui/format';
import { ListRow } from '../../shared/ui/ListRow';
import { Section } from '../../shared/ui/Section';
import { VirtualList } from '../../shared/ui/VirtualList';
import { openCard, usePlanView } from '../../shared/view/planView';
import { INFLUENCE_NOTICES } from './Notices';
import { useReasons } from './useReasons';

const VIEWS = [
  { value: 'category', label: 'By category' },
  { value: 'place', label: 'By place' },
] as const;
type View = (typeof VIEWS)[number]['value'];

const MOST_ROWS = 4.7;

function Strength({ share, distance }: { share: number; distance: number }): ReactNode {
  return (
    <div className="strength number small">
      {useDistance()(distance)}
      <div
        className="meter"
        role="img"
        aria-label={`${formatPercent(share)} as strong as the strongest`}
      >
        <div style={{ width: formatPercent(share) }} />
      </div>
    </div>
  );
}

const SideList = memo(function SideList({
  tag,
  side,
  view,
  strongest,
}: {
  tag: 'positive' | 'negative';
  side: Side;
  view: View;
  strongest: number;
}): ReactNode {
  const distance = useDistance();
  const title = tag === 'positive' ? 'Pulls' : 'Pushes';
  if (side.places.length + side.beyondReach === 0) return null;
  const summary =
    side.places.length > 0
      ? `${plural(side.places.length, 'place')}, ${distance(side.meanDistance)} away on average`
      : 'none within reach';
  return (
    <div className={`side ${tag}`}>
      <h4 className="row">
        <TagIcon tag={tag} />
        <span className="grow">{title}</span>
        <span className="subheading">{summary}</span>
      </h4>
      {view === 'place' ? (
        <VirtualList label={title} items={side.places} mostRows={MOST_ROWS}>
          {(place) => (
            <PlaceRow
              place={place}
              detail={
                place.source === 'equal' || place.source === 'category'
                  ? undefined
                  : describeInfluence({ influence: place.influence, source: place.source })
              }
            >
              <Strength share={place.strength / strongest} distance={place.distance} />
            </PlaceRow>
          )}
        </VirtualList>
      ) : (
        <VirtualList label={title} items={side.categories} mostRows={MOST_ROWS}>
          {({ id, count, nearest, strength, meanDistance }) => (
            <ListRow
              title={id || 'No category'}
              detail={
                count > 1 || placeName(nearest) === id
                  ? `${plural(count, 'place')}${count > 1 ? `, the nearest at ${distance(nearest.distance)}` : ''}`
                  : placeName(nearest)
              }
              onAttention={(attended) =>
                usePlanView.setState({ hoveredId: attended ? nearest.id : null })
              }
              onPress={() => openCard(nearest)}
            >
              <Strength share={strength / strongest} distance={meanDistance} />
            </ListRow>
          )}
        </VirtualList>
      )}
      {side.beyondReach > 0 && (
        <p className="muted small">
          {plural(side.beyondReach, 'place is', 'places are')} beyond the reach.
        </p>
      )}
    </div>
  );
});

function ReasonList({ solution, site }: { solution: Solution; site: Site }): ReactNode {
  const [view, setView] = useState<View>('category');
  const { customers } = useCity();
  const formatter = useFormatter();
  const distance = useDistance();
  const { reference } = useScenario();
  const sides = useReasons(solution, site.position);
  if (!sides) return null;
  const strongest = Math.max(
    ...[sides.pulls, sides.pushes].map(
      (side) => (view === 'place' ? side.places : side.categories)[0]?.strength ?? 0,
    ),
  );
  const notes = solution.notices
    .filter(({ code }) => INFLUENCE_NOTICES.includes(code))
    // Without customer data, nobody expects it to have an effect.
    .filter(({ code }) => customers || code !== 'equal-influences' || reference.length > 0)
    .map((notice) => say(notice, formatter));
  if (solution.places.some(({ source }) => source === 'customers')) {
    notes.unshift(
      `Bars show influence: how many ${customers?.simulated ? 'simulated ' : ''}customers resemble your references’.`,
    );
  }
  return (
    <>
      <p className="why-sentence">{inASentence(sides, distance, solution.travel)}</p>
      <Segmented label="Show reasons" options={VIEWS} value={view} onChange={setView} />
      <SideList tag="positive" side={sides.pulls} view={view} strongest={strongest} />
      <SideList tag="negative" side={sides.pushes} view={view} strongest={strongest} />
      {notes.map((note) => (
        <p key={note} className="muted small">
          {note}
        </p>
      ))}
    </>
  );
}

export const WhyHere = memo(function WhyHere(props: { solution: Solution; site: Site }): ReactNode {
  const { together, weighed, placesByCategory } = props.solution;
  const { rank } = props.site;
  // Under a tested address, "here" would be taken for that.
  const isProbing = usePlanView((view) => view.probe !== null);
  // Residents alone are no reasons to list.
  if (weighed.index.length + placesByCategory === 0) return null;
  return (
    <Section
      title={
        together || rank > 1 || isProbing
          ? `Why ${together ? 'store' : 'site'} ${rank}`
          : 'Why here'
      }
    >
      <ReasonList {...props} />
    </Section>
  );
});
