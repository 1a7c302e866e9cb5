import { type ReactNode, useMemo } from 'react';
import { TAGS } from '../../../engine/scenario/tags';
import { type PlaceGroup } from '../../shared/city/categories';
import { placeName } from '../../shared/city/places';
import { useCity } from '../../shared/city/useCity';
import { useVocabulary } from '../../shared/city/vocabulary';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagButtons } from '../../shared/places/TagButtons';
import { tagsOffered } from '../../shared/places/tagsOffered';
import { messageOf } from '../../shared/state/formatter';
import { useScenario, useScenarioField } from '../../shared/state/workspace';
import { Callout } from '../../shared/ui/feedback';
import { formatCount, plural } from '../../shared/ui/format';
import { ListRow } from '../../shared/ui/ListRow';
import { VirtualList } from '../../shared/ui/VirtualList';
import { searchPlaces } from './search';
import { StreetResults } from './StreetResults';
import { NO_STREETS, useStreets } from './useStreets';

const MOST_GROUPS = 4;

export function GroupRow({ group: { kind, name, ids } }: { group: PlaceGroup }): ReactNode {
  const offered = tagsOffered(useScenario());
  const tags = kind === 'brand' ? TAGS : offered;
  return (
    <ListRow
      title={name}
      detail={`${kind === 'brand' ? 'Brand' : 'Category'} · ${plural(ids.length, 'place')}`}
    >
      <TagButtons ids={ids} tags={tags} subject={`all ${formatCount(ids.length)} of ${name}`} />
    </ListRow>
  );
}

interface Props {
  words: string;
  /** Called when a street or an address is chosen, so that the page can bring the map into view. */
  onShow: () => void;
}

export function SearchResults({ words, onShow }: Props): ReactNode {
  const city = useCity();
  const ownPlaces = useScenarioField('ownPlaces');
  const { vocabulary, isLoading: lacksWords } = useVocabulary(city);
  const { groups, places } = useMemo(
    () => searchPlaces(city, vocabulary, ownPlaces, words),
    [city, vocabulary, ownPlaces, words],
  );
  const { found, isLoading: lacksStreets, error } = useStreets(city, words);
  const isLoading = lacksWords || lacksStreets;
  const hasPlaces = groups.length + places.length > 0;
  // Words that name a place are no misspelt street.
  const streets = found.isGuess && (hasPlaces || isLoading) ? NO_STREETS : found;
  const hasStreets = streets.streets.length + streets.corners.length > 0 || streets.address;
  const ids = useMemo(() => places.map(({ id }) => id), [places]);
  const nothing = !hasPlaces && !hasStreets && !isLoading && !error;
  // Whoever types a category or a brand is not looking for a street.
  const streetResults = <StreetResults found={streets} onShow={onShow} />;
  return (
    <div className="search-results stack" aria-busy={isLoading}>
      <p className={nothing ? 'muted' : 'visually-hidden'} role="status">
        {nothing
          ? `Nothing here matches “${words}”. Try a category, or add the place yourself on the map.`
          : `${plural(places.length || (groups[0]?.ids.length ?? 0), 'place')} found.`}
      </p>
      {error && <Callout tone="warning">{messageOf(error)}</Callout>}
      {groups.length === 0 && streetResults}
      {(groups.length > 0 || places.length > 1) && (
        <div>
          <h3 className="subheading">Tag many at once</h3>
          <ul className="rows">
            {groups.slice(0, MOST_GROUPS).map((group) => (
              <li key={`${group.kind} ${group.name}`}>
                <GroupRow group={group} />
              </li>
            ))}
            {places.length > 1 && places.length !== groups[0]?.ids.length && (
              <li>
                <ListRow title="Everything found" detail={plural(places.length, 'place')}>
                  <TagButtons ids={ids} subject={`all ${formatCount(ids.length)} results`} />
                </ListRow>
              </li>
            )}
          </ul>
        </div>
      )}
      {places.length > 0 && (
        <div>
          <h3 className="subheading">Places</h3>
          <VirtualList key={words} label="Places found" items={places} mostRows={9.5}>
            {(place) => (
              <PlaceRow place={place}>
                <TagButtons ids={[place.id]} subject={placeName(place)} />
              </PlaceRow>
            )}
          </VirtualList>
        </div>
      )}
      {groups.length > 0 && streetResults}
    </div>
  );
}
