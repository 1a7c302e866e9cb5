import type { City } from '../../../engine/city/types';
import { GOALS } from '../../../engine/goals';
import { oncePer } from '../../../engine/lazy';
import type { Scenario } from '../../../engine/scenario/scenario';
import { caseless } from '../../../engine/text/fold';
import { isMinor, type KnownPlace } from './places';

/** Places that can be tagged at once. */
export interface PlaceGroup {
  kind: 'category' | 'brand';
  name: string;
  ids: string[];
}

export function groupPlaces(places: KnownPlace[], kind: PlaceGroup['kind']): PlaceGroup[] {
  const groups = new Map<string, string[]>();
  for (const place of places) {
    const name = place[kind] ?? '';
    if (!groups.get(name)?.push(place.id)) groups.set(name, [place.id]);
  }
  return [...groups]
    .map(([name, ids]) => ({ kind, name, ids }))
    .sort((a, b) => b.ids.length - a.ids.length);
}

/** The signed influence that each of the city's categories has by its tag, by the city's spelling. A goal that weighs no places has only the trade's, as rivals. */
export function taggedCategories(
  city: City,
  { categories, goal, trade }: Pick<Scenario, 'categories' | 'goal' | 'trade'>,
): Map<string, number> {
  const rivals = trade ? [{ category: trade, influence: -1 }] : [];
  const influences = new Map(
    (GOALS[goal].weighsPlaces ? categories : rivals).map((tag) => [
      caseless(tag.category),
      tag.influence,
    ]),
  );
  return new Map(
    categoriesOf(city).flatMap(({ name }) =>
      influences.get(caseless(name)) ? [[name, influences.get(caseless(name))!]] : [],
    ),
  );
}

/** The city's categories, commonest first. */
export const categoriesOf = oncePer((city: City): PlaceGroup[] =>
  groupPlaces(city.places, 'category')
    .filter(({ name }) => name)
    .sort((a, b) => Number(isMinor({ category: a.name })) - Number(isMinor({ category: b.name }))),
);

const idsByCategory = oncePer((city: City) => {
  const byName = new Map<string, string[]>();
  for (const { name, ids } of categoriesOf(city))
    byName.set(caseless(name), [...(byName.get(caseless(name)) ?? []), ...ids]);
  return byName;
});

/** The ids of a category's places, whatever its letter case. */
export const idsOfCategory = (city: City, category = ''): string[] =>
  idsByCategory(city).get(caseless(category)) ?? [];
