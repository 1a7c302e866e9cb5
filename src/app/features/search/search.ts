import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { fold } from '../../../engine/text/fold';
import { matcher, searchable, singularsOf } from '../../../engine/text/match';
import { categoriesOf, groupPlaces, type PlaceGroup } from '../../shared/city/categories';
import { isMinor, type KnownPlace, OWN_CATEGORY } from '../../shared/city/places';
import { oncePer } from '../../shared/state/identity';
import { categoriesCalled } from './otherWords';

export interface Found {
  groups: PlaceGroup[];
  places: KnownPlace[];
}

function entryOf(place: KnownPlace): { place: KnownPlace; name: string; text: string } {
  const name = searchable(place.name || place.id);
  return { place, name, text: name + fold(`${place.brand ?? ''} ${place.category}`) + ' ' };
}

const indexOf = oncePer((city: City) => ({
  places: city.places.map(entryOf),
  groups: [
    ...categoriesOf(city),
    ...groupPlaces(city.places, 'brand').filter(({ name, ids }) => name && ids.length > 1),
  ].map((group) => ({ group, text: searchable(group.name) })),
}));

function searchGroups(city: City, words: string): PlaceGroup[] {
  const matches = matcher(words);
  // "School" comes before "Driving school", though there may be fewer of them.
  const wordsIn = ({ text }: { text: string }): number => text.split(' ').length;
  const named = indexOf(city)
    .groups.filter(({ text }) => matches(text))
    .sort((a, b) => wordsIn(a) - wordsIn(b))
    .map(({ group }) => group);
  const [first] = fold(words).trim().split(' ');
  const meant = categoriesCalled([first, ...singularsOf(first)]);
  return [...new Set([...named, ...categoriesOf(city).filter(({ name }) => meant.includes(name))])];
}

export function searchPlaces(city: City, ownPlaces: Scenario['ownPlaces'], words: string): Found {
  const start = fold(words);
  if (start === ' ') return { groups: [], places: [] };
  const matches = matcher(words);
  const own = ownPlaces.map((place) => entryOf({ ...place, category: OWN_CATEGORY }));
  const ranks: KnownPlace[][] = [[], [], [], [], []];
  for (const { place, name, text } of [...own, ...indexOf(city).places]) {
    if (!matches(text)) continue;
    const unnamed = place.name === place.category;
    ranks[
      isMinor(place) ? 4 : unnamed ? 3 : name.startsWith(start) ? 0 : matches(name) ? 1 : 2
    ].push(place);
  }
  return {
    groups: searchGroups(city, words),
    places: ranks.flat(),
  };
}
