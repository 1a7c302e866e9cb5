import { distanceTo, type Paths } from '../network/paths';
import { tripOf } from '../lookups/on-streets';
import type { SearchTools } from '../problem/problem';
import type { Solved } from '../solution/one-store';
import type { Suggestion, Suggestions } from './types';

const NEARBY_METRES = 1500;
const MOST = 6;

/** Untagged places near the best site. A competitor is of the same category as a reference. */
export function suggest(
  { city, model }: SearchTools,
  solved: Solved,
  fromSite: Paths,
): Suggestions {
  const { scenario } = solved;
  const places = solved.gathered.places();
  const references = solved.tagged.references.flatMap(({ index }) => index ?? []);
  // With no reference, what the user keeps away from is the best guess at their trade.
  const trade = new Set(
    references.length > 0
      ? references.map((index) => city.places[index].category)
      : places.filter(({ influence }) => influence < 0).map(({ category }) => category),
  );
  trade.delete('');
  const tagged = new Set([...places, ...solved.tagged.references].map(({ id }) => id));
  const radius = tripOf(city, NEARBY_METRES);
  const similar: Suggestion[] = [];
  const competitors: Suggestion[] = [];
  city.places.forEach((place, index) => {
    const distance = distanceTo(fromSite, place) / city.network.ticksPerUnit;
    if (distance > radius || tagged.has(place.id)) return;
    const likeness = model.likeness(references, index, scenario.similarity);
    if (trade.has(place.category)) competitors.push({ id: place.id, distance, likeness });
    else if (likeness) similar.push({ id: place.id, distance, likeness });
  });
  return {
    similar: similar.sort((a, b) => b.likeness! - a.likeness!).slice(0, MOST),
    competitors: competitors.sort((a, b) => a.distance - b.distance).slice(0, MOST),
  };
}
