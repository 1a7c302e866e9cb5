import type { Fit, Vocabulary } from '../../../engine/categories/vocabulary';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import type { Scenario } from '../../../engine/scenario/scenario';
import { fold } from '../../../engine/text/fold';
import { matcher, searchable } from '../../../engine/text/match';
import { categoriesOf, groupPlaces, type PlaceGroup } from '../../shared/city/categories';
import { isMinor, type KnownPlace, OWN_CATEGORY } from '../../shared/city/places';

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

function searchGroups(
  city: City,
  words: string,
  meant: string[],
  fit: Fit | undefined,
): PlaceGroup[] {
  const matches = matcher(words);
  // "School" comes before "Driving school", though there may be fewer of them.
  const wordsIn = ({ text }: { text: string }): number => text.split(' ').length;
  const named = indexOf(city)
    .groups.filter(({ text }) => matches(text))
    .sort((a, b) => wordsIn(a) - wordsIn(b))
    .map(({ group }) => group);
  const called = meant.map((category) => categoriesOf(city).find(({ name }) => name === category)!);
  const exact = named.filter(({ name }) => fold(name) === fold(words));
  return [
    ...new Set([...exact, ...(fit === 'name' ? [...called, ...named] : [...named, ...called])]),
  ];
}

/** The town's categories that fit the words best. Synonyms are loose, so they count only where no name fits. */
function categoriesMeant(vocabulary: Vocabulary, words: string): { meant: string[]; fit?: Fit } {
  const found = vocabulary.find(words).filter(({ fit }) => fit !== 'start-of-synonym');
  const fit = found.at(0)?.fit;
  const best = found.filter((match) => match.fit === fit && match.count > 0);
  return { meant: best.map(({ category }) => category), fit };
}

export function searchPlaces(
  city: City,
  vocabulary: Vocabulary,
  ownPlaces: Scenario['ownPlaces'],
  words: string,
): Found {
  const start = fold(words);
  if (start === ' ') return { groups: [], places: [] };
  const matches = matcher(words);
  const own = ownPlaces.map((place) => entryOf({ ...place, category: OWN_CATEGORY }));
  const { meant, fit } = categoriesMeant(vocabulary, words);
  const listed = new Set(fit === 'misspelt' ? [] : meant);
  const ranks: KnownPlace[][] = [[], [], [], [], []];
  for (const { place, name, text } of [...own, ...indexOf(city).places]) {
    if (!listed.has(place.category) && !matches(text)) continue;
    const unnamed = place.name === place.category;
    ranks[
      isMinor(place) ? 4 : unnamed ? 3 : name.startsWith(start) ? 0 : matches(name) ? 1 : 2
    ].push(place);
  }
  const places = ranks.flat();
  // A word that names a place is no misspelling.
  const offered = fit === 'misspelt' && places.length > 0 ? [] : meant;
  return { groups: searchGroups(city, words, offered, fit), places };
}
