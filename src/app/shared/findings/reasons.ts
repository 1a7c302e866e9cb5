import type { City, Place } from '../../../engine/city/types';
import type { Surroundings } from '../../../engine/questions/types';
import type { Solution } from '../../../engine/solution/types';
import { type WeighedPlace, weighedPlace } from '../../../engine/tags/packed';

export interface Reason extends Pick<WeighedPlace, 'id' | 'name' | 'category' | 'x' | 'y'> {
  /** A size. */
  influence: number;
  source: WeighedPlace['source'] | 'category';
  distance: number;
  /** What it does for this site: its influence, which under a reach fades with the distance. */
  strength: number;
}

export interface CategoryReason {
  id: string;
  count: number;
  strength: number;
  nearest: Reason;
  /** Weighted by influence. */
  meanDistance: number;
}

/** The places that pull a site, or those that push it, the strongest first. */
export interface Side {
  places: Reason[];
  categories: CategoryReason[];
  strength: number;
  meanDistance: number;
  /** Of those that were tagged one by one. */
  beyondReach: number;
}

export interface Reasons {
  pulls: Side;
  pushes: Side;
  nearestOfTrade: { category: string; distance: number } | null;
}

function summarise(places: Reason[]): { strength: number; meanDistance: number } {
  const sum = (value: (place: Reason) => number): number =>
    places.reduce((total, place) => total + value(place), 0);
  return {
    strength: sum(({ strength }) => strength),
    meanDistance:
      sum(({ influence, distance }) => influence * distance) / sum(({ influence }) => influence),
  };
}

function sideOf(places: Reason[], beyondReach: number): Side {
  places.sort((a, b) => b.strength - a.strength || a.distance - b.distance);
  const byCategory = new Map<string, Reason[]>();
  for (const place of places)
    if (!byCategory.get(place.category)?.push(place)) byCategory.set(place.category, [place]);
  const categories = [...byCategory].map(([id, members]) => ({
    id,
    count: members.length,
    nearest: members.reduce((a, b) => (b.distance < a.distance ? b : a)),
    ...summarise(members),
  }));
  return {
    places,
    categories: categories.sort((a, b) => b.strength - a.strength),
    ...summarise(places),
    beyondReach,
  };
}

/** Places with no road, with no influence or beyond the reach do not count. */
export function reasonsOf(
  city: Pick<City, 'places'>,
  { weighed }: Pick<Solution, 'weighed'>,
  around: Surroundings | undefined,
  reach = Infinity,
): Reasons {
  const near: Reason[][] = [[], []];
  const beyond = [0, 0];
  const add = (
    { id, name, category, x, y }: Place | WeighedPlace,
    signed: number,
    source: Reason['source'],
    distance: number,
  ): void => {
    const influence = Math.abs(signed);
    const strength = influence * (1 - distance / reach);
    if (signed === 0 || distance >= reach) return;
    near[+(signed < 0)].push({ id, name, category, x, y, influence, source, distance, strength });
  };
  if (around) {
    const { tagged, byCategory } = around;
    tagged.at.forEach((at, entry) => {
      const place = weighedPlace(weighed, at, city);
      add(place, place.influence, place.source, tagged.distance[entry]);
    });
    weighed.influence.forEach((signed, at) => {
      if (signed !== 0 && weighed.connected[at]) beyond[+(signed < 0)]++;
    });
    near.forEach(({ length }, side) => (beyond[side] -= length));
    byCategory.index.forEach((index, at) =>
      add(city.places[index], byCategory.influence[at], 'category', byCategory.distance[at]),
    );
  }
  const nearest = around?.nearestOfTrade;
  return {
    pulls: sideOf(near[0], beyond[0]),
    pushes: sideOf(near[1], beyond[1]),
    nearestOfTrade: nearest
      ? { category: city.places[nearest.index].category, distance: nearest.distance }
      : null,
  };
}
