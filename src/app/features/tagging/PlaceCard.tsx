import { Crosshair, Table2, Trash2, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { goalOf, GOALS } from '../../../engine/goals';
import { usualSizeOf } from '../../../engine/scenario/defaults';
import { taggedCategories } from '../../shared/city/categories';
import { findPlace, type KnownPlace, placeDetail, placeName } from '../../shared/city/places';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { BY_WAY } from '../../../words/travel';
import { useCity, useDistance } from '../../shared/city/useCity';
import { editTags } from '../../shared/places/editTags';
import { describeInfluence } from '../../shared/places/influenceWords';
import { TagButtons } from '../../shared/places/TagButtons';
import {
  allHaveTag,
  taggedIds,
  withInfluence,
  withoutPlaces,
  withSize,
  withTag,
} from '../../../engine/scenario/tags';
import { useSolution } from '../../shared/solver/queries';
import { editScenario, useScenario, useScenarioField } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { NumberField, TextField } from '../../shared/ui/fields';
import { formatRough } from '../../shared/ui/format';
import { usePlanView } from '../../shared/view/planView';
import { chooseStore, showReview } from '../../shared/view/review';
import { useRouteFrom, useSite } from '../../shared/view/useSite';
import { CustomerGroups } from './CustomerGroups';

const close = (): void => usePlanView.setState({ selectedId: null });

function InfluenceField({ id }: { id: string }): ReactNode {
  const { positive, negative, goal } = useScenario();
  const weighed = useSolution().data?.places.find((place) => place.id === id);
  const tagged = [...positive, ...(GOALS[goal].weighsPlaces ? negative : [])].find(
    (place) => place.id === id,
  );
  if (!tagged) return null;
  const automatic = weighed?.source === 'set' ? undefined : weighed;
  return (
    <NumberField
      label="Influence"
      hint={
        automatic
          ? `${describeInfluence(automatic)}. Type a number to set your own.`
          : 'Set by you. Clear it to go back to automatic.'
      }
      placeholder={automatic && formatRough(Math.abs(automatic.influence))}
      minValue={0}
      maxValue={1e15}
      value={tagged.influence}
      onChange={(influence) => editScenario((scenario) => withInfluence(scenario, id, influence))}
    />
  );
}

function SizeField({ id }: { id: string }): ReactNode {
  const scenario = useScenario();
  const { negative, mine } = scenario;
  const usual = usualSizeOf(scenario);
  const store = [...negative, ...mine].find((place) => place.id === id);
  if (!store) return null;
  return (
    <NumberField
      label="Size"
      hint={`Against ${(scenario.size ?? usual).toLocaleString('en')} for the new store. Twice the size pulls ${scenario.sizeEffect === 1 ? 'twice' : `${formatRough(2 ** scenario.sizeEffect)} times`} as hard.`}
      placeholder={usual.toLocaleString('en')}
      minValue={0}
      maxValue={1e15}
      value={store.size}
      onChange={(typed) => editScenario((before) => withSize(before, id, typed))}
    />
  );
}

/** Offers the rest of a brand, once one of its stores is ours. */
function BrandOffer({ place: { id, brand } }: { place: KnownPlace }): ReactNode {
  const { places } = useCity();
  const scenario = useScenario();
  if (!brand || !taggedIds(scenario).mine.has(id)) return null;
  const ids = places.filter((place) => place.brand === brand).map((place) => place.id);
  if (allHaveTag(scenario, ids, 'mine')) return null;
  return (
    <Button compact onPress={() => editScenario((before) => withTag(before, ids, 'mine'))}>
      <span className="truncate">
        Tag all {ids.length} of {brand} as ours
      </span>
    </Button>
  );
}

function ToReview({ id }: { id: string }): ReactNode {
  const show = (): void => {
    showReview();
    chooseStore(id);
  };
  return (
    taggedIds(useScenario()).mine.has(id) && (
      <Button compact icon={Table2} onPress={show}>
        {CHAIN_CONTROLS.showInReview}
      </Button>
    )
  );
}

function CategoryNote({ place: { id, category } }: { place: KnownPlace }): ReactNode {
  const scenario = useScenario();
  const influence = taggedCategories(useCity(), scenario).get(category);
  if (!influence) return null;
  const { positive, negative, mine } = taggedIds(scenario);
  if (mine.has(id)) return null;
  if (!goalOf(scenario).weighsPlaces) {
    const sized = goalOf(scenario).usesPull && !negative.has(id);
    return (
      <p className="field-hint">
        It is a rival, by its trade.{sized && ' Tag it as negative to give it a size.'}
      </p>
    );
  }
  const tag = `${influence > 0 ? 'positive' : 'negative'}, with an influence of ${Math.abs(influence).toLocaleString('en')}`;
  return (
    <p className="field-hint">
      {positive.has(id) || negative.has(id)
        ? `Your tag overrules its category’s, which is ${tag}.`
        : `Its category is ${tag}${scenario.discountClusters ? ', or less where several stand together' : ''}. A tag here overrules that.`}
    </p>
  );
}

function rename(id: string, name: string): void {
  editScenario(
    ({ ownPlaces }) => ({
      ownPlaces: ownPlaces.map((place) => (place.id === id ? { ...place, name } : place)),
    }),
    { gesture: `rename ${id}` },
  );
}

function Card({ place }: { place: KnownPlace }): ReactNode {
  const { id, x, y } = place;
  const city = useCity();
  const distance = useDistance();
  const isOwn = useScenarioField('ownPlaces').some((own) => own.id === id);
  const goal = useScenarioField('goal');
  const travel = useScenarioField('travel');
  const route = useRouteFrom(place);
  const site = useSite();
  const side = usePlanView((view) => view.cardSide);
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    card.current?.focus({ preventScroll: true });
    return () => {
      if (document.activeElement === document.body && opener instanceof HTMLElement)
        opener.focus({ preventScroll: true });
    };
  }, []);

  return (
    <section
      ref={card}
      className="place-card card"
      data-side={side}
      aria-label={`Place: ${placeName(place)}`}
      tabIndex={-1}
    >
      <div className="place-card-top stack">
        <div className="place-card-title row">
          <div className="grow">
            <h2>{placeName(place)}</h2>
            <p className="muted small">{placeDetail(city, place)}</p>
            {route && (
              <p className="muted small">
                {distance(route.distance)} {BY_WAY[travel]} from{' '}
                {route.store ? `store ${route.store}` : 'the site'}
                {distance(route.walked) !== distance(0) &&
                  `, including ${distance(route.walked)} on foot`}
              </p>
            )}
          </div>
          <IconButton compact label="Close" icon={X} onPress={close} />
        </div>
        <TagButtons named ids={[id]} subject="this place" />
        <BrandOffer place={place} />
        <ToReview id={id} />
        <CategoryNote place={place} />
        {isOwn && (
          <TextField label="Name" value={place.name} onChange={(name) => rename(id, name)} />
        )}
        <InfluenceField id={id} />
        {GOALS[goal].usesPull && <SizeField id={id} />}
      </div>
      <CustomerGroups id={id} />
      <div className="place-card-foot row">
        <Button
          compact
          variant="quiet"
          icon={Crosshair}
          isDisabled={!site}
          onPress={() => usePlanView.setState({ probe: { x, y }, selectedId: null })}
        >
          Test this address
        </Button>
        {isOwn && (
          <Button
            compact
            variant="quiet"
            icon={Trash2}
            onPress={() => editTags((scenario) => withoutPlaces(scenario, [id]))}
          >
            Delete
          </Button>
        )}
      </div>
    </section>
  );
}

export function PlaceCard(): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const id = usePlanView((view) => view.selectedId);
  const place = id === null ? undefined : findPlace(city, scenario, id);
  return place && <Card key={id} place={place} />;
}
