import { ChevronDown, Table2, X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { GOALS } from '../../../engine/goals';
import { type Tag, taggedIds, withoutTag } from '../../../engine/scenario/tags';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { meaningOf, TAG_NAMES } from '../../../words/tags';
import { groupPlaces } from '../../shared/city/categories';
import { findPlace, type KnownPlace, placeName } from '../../shared/city/places';
import { useCity } from '../../shared/city/useCity';
import { editTags } from '../../shared/places/editTags';
import { describeInfluence } from '../../shared/places/influenceWords';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagIcon } from '../../shared/places/TagIcon';
import { useSolution } from '../../shared/solver/queries';
import { offerUndo } from '../../shared/state/offerUndo';
import { useScenario } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { formatCount, plural } from '../../shared/ui/format';
import { VirtualList } from '../../shared/ui/VirtualList';
import { showReview } from '../../shared/view/review';

const MOST_CHIPS = 5;

function untag(ids: string[], tag: Tag): void {
  const isOffered = editTags((scenario) => withoutTag(scenario, ids, tag));
  if (ids.length > 1 && !isOffered) offerUndo(`Untagged ${plural(ids.length, 'place')}.`);
}

function TaggedList({ tag, places }: { tag: Tag; places: KnownPlace[] }): ReactNode {
  const { places: solved, goal } = useSolution().data ?? {};
  const weighsNegatives = goal !== undefined && GOALS[goal].weighsPlaces;
  const weighed = useMemo(() => new Map(solved?.map((place) => [place.id, place])), [solved]);
  return (
    <>
      <VirtualList label={`${TAG_NAMES[tag]} places`} items={places}>
        {(place) => {
          const isWeighed = tag === 'positive' || (tag === 'negative' && weighsNegatives);
          const weight = isWeighed ? weighed.get(place.id) : undefined;
          return (
            <PlaceRow
              place={place}
              detail={weight && weight.source !== 'equal' ? describeInfluence(weight) : undefined}
            >
              <IconButton
                compact
                label={`Untag ${placeName(place)}`}
                icon={X}
                onPress={() => untag([place.id], tag)}
              />
            </PlaceRow>
          );
        }}
      </VirtualList>
      <Button
        compact
        onPress={() =>
          untag(
            places.map(({ id }) => id),
            tag,
          )
        }
      >
        Untag all {tag === 'mine' ? 'our stores' : `${tag} places`}
      </Button>
    </>
  );
}

/** The places that carry one tag: by category while folded, and one by one when open. */
export function TagGroup({ tag }: { tag: Tag }): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const [open, setOpen] = useState(false);
  const places = useMemo(
    () =>
      [...taggedIds(scenario)[tag]].flatMap((id) => findPlace(city, scenario, id) ?? []).reverse(),
    [city, scenario, tag],
  );
  // A chain's stores are all of one category, and it knows them by their brand.
  const byBrand = tag === 'mine' && places.every(({ brand }) => brand);
  const categories = groupPlaces(places, byBrand ? 'brand' : 'category');
  const name = TAG_NAMES[tag];
  const meaning =
    tag === 'reference' && !city.customers ? 'Needs customer data' : meaningOf(tag, scenario.goal);
  const expanded = open && places.length > 0;
  const chips =
    places.length <= 2
      ? places.map((place) => ({ name: placeName(place), ids: [place.id] }))
      : categories;
  return (
    <div className={`tag-group ${tag}`} role="group" aria-label={name}>
      <h3>
        <button
          type="button"
          className="section-toggle"
          aria-expanded={expanded}
          disabled={places.length === 0}
          onClick={() => setOpen(!open)}
        >
          <TagIcon tag={tag} />
          <span className="list-row-text">
            {name}
            <span className="muted small">{meaning}</span>
          </span>
          <span className="tag-count number">{formatCount(places.length)}</span>
          <ChevronDown />
        </button>
      </h3>
      {expanded && <TaggedList tag={tag} places={places} />}
      {!expanded && places.length > 0 && (
        <div className="chips row wrap">
          {chips.slice(0, MOST_CHIPS).map(({ name: chip, ids }) => (
            <span key={ids[0]} className="chip">
              <span className="truncate">{chip || 'No category'}</span>
              {ids.length > 1 && <span className="muted number">{formatCount(ids.length)}</span>}
              <button
                type="button"
                aria-label={`Untag ${chip || 'places without a category'}`}
                onClick={() => untag(ids, tag)}
              >
                <X />
              </button>
            </span>
          ))}
          {chips.length > MOST_CHIPS && (
            <span className="muted small">and {chips.length - MOST_CHIPS} more</span>
          )}
        </div>
      )}
      {tag === 'mine' && places.length > 0 && (
        <Button compact className="review-opener" icon={Table2} onPress={() => showReview()}>
          {CHAIN_CONTROLS.review}
        </Button>
      )}
    </div>
  );
}
