import { isBusiness } from '../categories/families';
import type { IndexedCity } from '../lookups/indexed-city';
import { type Sorted, sortPositions } from '../search/pairs';
import type { Intervals } from '../sites/intervals';
import { caseless } from '../text/fold';

export interface Category {
  name: string;
  /** The indices of its places, without those that map one a second time. */
  places: number[];
}

/** What learning needs of a town, whatever the trade. */
export interface Census {
  city: IndexedCity;
  /** The commonest first. */
  categories: Category[];
  /** The indices of the places that are in business. */
  stores: number[];
  sortedPlaces: Sorted;
  streets: Intervals;
}

export function takeCensus(city: IndexedCity): Census {
  const { original } = city.clusters();
  const spellings = [...new Set(city.places.map(({ category }) => category))];
  // Reversed, so that the first spelling of a category is the one that stays.
  const names = new Map(spellings.reverse().map((name) => [caseless(name), name]));
  names.delete('');
  const categories = Array.from(names.values(), (name) => ({
    name,
    places: city.placesOf(name).filter((at) => original[at] === at),
  }));
  categories.sort((a, b) => b.places.length - a.places.length || (a.name < b.name ? -1 : 1));
  return {
    city,
    categories,
    stores: categories.flatMap(({ name, places }) => (isBusiness(name) ? places : [])),
    sortedPlaces: sortPositions(city.places),
    streets: city.shopfronts().ends.length > 0 ? city.shopfronts() : city.frontage(),
  };
}
