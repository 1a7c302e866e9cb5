import type { Travel } from '../../../engine/modes';
import { capitalised, countOf, nounFor } from '../../../words/nouns';
import { withMode } from '../../../words/travel';
import { placeName } from '../city/places';
import type { Reason, Reasons } from './reasons';

const MOST_CATEGORIES = 3;

const list = new Intl.ListFormat('en-GB');

/** "a supermarket (Disco)". */
function mention(places: Reason[]): string {
  const [first] = places;
  const counted = countOf(places.length, first.category);
  if (places.length > 1 || placeName(first) === first.category) return counted;
  return first.category ? `${counted} (${placeName(first)})` : placeName(first);
}

/** "Two clinics and a supermarket within 150 m; the nearest pharmacy is 420 m away." */
export function inASentence(
  { pulls, pushes, nearestOfTrade }: Reasons,
  format: (distance: number) => string,
  travel: Travel,
): string {
  const distance = (length: number): string => format(length).replace(' ', '\u00a0');
  const groups = pulls.categories
    .slice(0, MOST_CATEGORIES)
    .map(({ id }) => pulls.places.filter(({ category }) => category === id));
  const farthest = groups.flat().reduce((most, place) => Math.max(most, place.distance), 0);
  const pushed = pushes.categories.at(0)?.nearest;
  const rival = nearestOfTrade ?? pushed;
  const parts = [
    groups.length > 0 &&
      `${list.format(groups.map(mention))} ${distance(farthest) === distance(0) ? 'at the door' : `within ${withMode(distance(farthest), travel)}`}`,
    rival &&
      `the nearest ${rival.category ? nounFor(rival.category) : 'negative place'} is ${distance(rival.distance) === distance(0) ? 'next door' : `${distance(rival.distance)} away`}`,
  ].filter(Boolean);
  return parts.length > 0 ? `${capitalised(parts.join('; '))}.` : '';
}
