// Between threads, 10,000 small objects cost more to copy than to search, and nearly as much to make.
// So the places of a solution stay columns until someone needs them one by one.
import type { City } from '../city/types';
import { areEqual } from '../columns';
import type { InfluenceSource } from '../customers/input';
import type { PackedPlaces, PackedSolution, Site, Solution, WeighedPlace } from './types';

export const SOURCES: InfluenceSource[] = ['set', 'customers', 'estimate', 'equal'];

/** The new stores: all of a set, or else the site of this rank. */
export const chosenAmong = (
  { sites, together }: Pick<Solution, 'sites' | 'together'>,
  rank = 1,
): Site[] => (together ? sites : sites.slice(rank - 1, rank));

/** Whether it is one store that estimated residents chose, which comes with the streets that are about as good. */
export const hasNearEquals = ({ sites, together }: Pick<Solution, 'sites' | 'together'>): boolean =>
  !together && sites.length > 0 && sites[0].approximate;

/** What each of several stores adds. With no reach, there is no score before the first to take it from. */
export const addsOf = ({ together, gapOfNothing }: PackedSolution): (number | null)[] =>
  together!.adds.map((added, at) => (at === 0 && gapOfNothing === null ? null : added));

export function weighedPlace(
  packed: PackedPlaces,
  at: number,
  city: Pick<City, 'places'>,
): WeighedPlace {
  const index = packed.index[at];
  const added = index - city.places.length;
  const { id, name, category, x, y, edge, offset } =
    added < 0 ? city.places[index] : packed.own[added];
  return {
    id,
    name: name || id,
    index: added < 0 ? index : null,
    category,
    x,
    y,
    position: { edge, offset },
    influence: packed.influence[at],
    source: SOURCES[packed.source[at]],
    connected: packed.connected[at] === 1,
  };
}

const unpacked = new WeakMap<PackedPlaces, WeighedPlace[]>();

export function unpackPlaces(packed: PackedPlaces, city: City): WeighedPlace[] {
  if (!unpacked.has(packed))
    unpacked.set(
      packed,
      Array.from(packed.index, (_, at) => weighedPlace(packed, at, city)),
    );
  return unpacked.get(packed)!;
}

const areSame = (a: PackedPlaces, b: PackedPlaces): boolean =>
  (['index', 'influence', 'source', 'connected'] as const).every((column) =>
    areEqual(a[column], b[column]),
  ) && JSON.stringify(a.own) === JSON.stringify(b.own);

/** Places that are as they were in `earlier` keep their identity, so that nothing redraws them. */
export function unpackSolution(
  packed: PackedSolution,
  city: City,
  earlier?: PackedPlaces,
): Solution {
  const weighed = earlier && areSame(earlier, packed.weighed) ? earlier : packed.weighed;
  return {
    ...packed,
    weighed,
    get places() {
      return unpackPlaces(weighed, city);
    },
  };
}
