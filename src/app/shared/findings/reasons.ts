import type { WeighedPlace } from '../../../engine/plan/types';

export interface Reason extends WeighedPlace {
  distance: number;
}

export interface CategoryReason {
  id: string;
  count: number;
  influence: number;
  nearest: Reason;
  /** Weighted by influence. */
  meanDistance: number;
}

/** The places that pull a site, or those that push it. Influences are sizes, strongest first. */
export interface Side {
  places: Reason[];
  categories: CategoryReason[];
  influence: number;
  meanDistance: number;
  beyondReach: number;
}

function summarise(places: Reason[]): { influence: number; meanDistance: number } {
  const influence = places.reduce((sum, place) => sum + place.influence, 0);
  return {
    influence,
    meanDistance:
      places.reduce((sum, place) => sum + place.influence * place.distance, 0) / influence,
  };
}

/** `distances` runs beside `weighed`. Places with no road, no influence or beyond the reach do not count. */
export function sideOf(
  sign: 1 | -1,
  weighed: WeighedPlace[],
  distances: (number | null)[],
  reach = Infinity,
): Side {
  const connected = weighed.flatMap((place, index) => {
    const distance = distances[index];
    return place.influence * sign > 0 && distance !== null
      ? [{ ...place, influence: place.influence * sign, distance }]
      : [];
  });
  const places = connected
    .filter(({ distance }) => distance < reach)
    .sort((a, b) => b.influence - a.influence || a.distance - b.distance);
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
    categories: categories.sort((a, b) => b.influence - a.influence),
    ...summarise(places),
    beyondReach: connected.length - places.length,
  };
}
