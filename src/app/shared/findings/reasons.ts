import type { City } from '../../../engine/city/types';
import type { Solution, Surroundings, WeighedPlace } from '../../../engine/plan/types';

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

function sideOf(sign: 1 | -1, signed: Omit<Reason, 'strength'>[], reach: number): Side {
  const own = signed.filter(({ influence }) => influence * sign > 0);
  const places = own
    .filter(({ distance }) => distance < reach)
    .map((place) => {
      const influence = place.influence * sign;
      return { ...place, influence, strength: influence * (1 - place.distance / reach) };
    })
    .sort((a, b) => b.strength - a.strength || a.distance - b.distance);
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
    beyondReach: own.length - places.length,
  };
}

/** Places with no road, with no influence or beyond the reach do not count. */
export function reasonsOf(
  city: Pick<City, 'places'>,
  solution: Pick<Solution, 'places'>,
  around: Surroundings | undefined,
  reach = Infinity,
): Reasons {
  const tagged = solution.places.flatMap((place, at) => {
    const distance = around?.distances[at] ?? null;
    return distance === null ? [] : [{ ...place, distance }];
  });
  const byCategory = Array.from(around?.byCategory.index ?? [], (index, at) => ({
    ...city.places[index],
    influence: around!.byCategory.influence[at],
    distance: around!.byCategory.distance[at],
    source: 'category' as const,
  }));
  const signed = [...tagged, ...byCategory];
  const nearest = around?.nearestOfTrade;
  return {
    pulls: sideOf(1, signed, reach),
    pushes: sideOf(-1, signed, reach),
    nearestOfTrade: nearest
      ? { category: city.places[nearest.index].category, distance: nearest.distance }
      : null,
  };
}
