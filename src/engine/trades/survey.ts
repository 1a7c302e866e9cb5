import type { Position } from '../network/types';
import type { Random } from '../random';
import type { Blocks } from '../search/blocks';
import { forEachPair, sortPositions } from '../search/pairs';
import type { Intervals } from '../sites/intervals';
import { caseless } from '../text/fold';
import type { Category, Census } from './census';

/** A trade's stores, and the points that they are to be told from, with what is near each. */
export interface Survey {
  /** Those that may get a tag, the commonest first. */
  categories: Category[];
  /** The trade's index among them, or -1. */
  own: number;
  /** The points are the trade's stores, then other stores, then points along streets. */
  stores: number;
  others: number;
  streets: number;
  /** For each reach, a row for each point: Σ weight × max(0, 1 − distance / reach) over each category's places. */
  nearness: Float32Array[];
  /** Each point, a store of the trade near it, their distance and the store's weight, so that stores can be hidden. */
  ownPairs: number[];
}

/** More tags could not be read, and the rarer categories add next to nothing. */
export const MOST_CATEGORIES = 60;
const MOST_STORES = 500;
const MOST_OTHERS = 2000;
const STREET_POINTS = 800;

/** So many of the items, in random order. */
function draw<Item>(items: Item[], count: number, random: Random): Item[] {
  const order = [...items];
  for (let at = 0; at < Math.min(count, order.length); at++) {
    const other = at + Math.floor(random() * (order.length - at));
    [order[at], order[other]] = [order[other], order[at]];
  }
  return order.slice(0, count);
}

/** Points at equal steps along all the given streets. */
export function spreadAlong({ first, ends }: Intervals, count: number, random: Random): Position[] {
  let total = 0;
  for (let at = 0; at < ends.length; at += 2) total += ends[at + 1] - ends[at];
  const points: Position[] = [];
  let ahead = (random() * total) / count;
  for (let edge = 0; edge + 1 < first.length; edge++) {
    for (let at = 2 * first[edge]; at < 2 * first[edge + 1]; at += 2) {
      const length = ends[at + 1] - ends[at];
      for (; ahead < length; ahead += total / count)
        points.push({ edge, offset: Math.floor(ends[at] + ahead) });
      ahead -= length;
    }
  }
  return points;
}

/** The reaches are in ticks, shortest first. */
export function surveyTrade(
  blocks: Blocks,
  census: Census,
  trade: string,
  reaches: number[],
  random: Random,
): Survey {
  const { places } = census.city;
  const { weight } = census.city.clusters();
  const isOwn = ({ name }: Category): boolean => caseless(name) === caseless(trade);
  const categories = census.categories.filter((one, at) => at < MOST_CATEGORIES || isOwn(one));
  const own = categories.findIndex(isOwn);
  const kinds = new Int32Array(places.length).fill(-1);
  categories.forEach((category, kind) => category.places.forEach((at) => (kinds[at] = kind)));
  const stores = draw(categories[own]?.places ?? [], MOST_STORES, random);
  const others = draw(
    census.stores.filter((at) => own < 0 || kinds[at] !== own),
    MOST_OTHERS,
    random,
  );
  const indices = [...stores, ...others];
  const points = [
    ...indices.map((at) => places[at]),
    ...spreadAlong(census.streets, STREET_POINTS, random),
  ];
  const placeAt = new Int32Array(points.length).fill(-1);
  placeAt.set(indices);
  const storeOf = new Map(stores.map((place, store) => [place, store]));
  const width = categories.length;
  const nearness = reaches.map(() => new Float32Array(points.length * width));
  const ownPairs: number[] = [];
  forEachPair(
    blocks,
    sortPositions(points),
    census.sortedPlaces,
    reaches.at(-1)!,
    (point, place, distance) => {
      const kind = kinds[place];
      // A place never counts itself: a new store's site has no store on it.
      if (kind < 0 || placeAt[point] === place) return;
      if (kind === own) ownPairs.push(point, storeOf.get(place) ?? -1, distance, weight[place]);
      for (let at = reaches.length - 1; at >= 0 && distance < reaches[at]; at--) {
        nearness[at][point * width + kind] += weight[place] * (1 - distance / reaches[at]);
      }
    },
  );
  return {
    categories,
    own,
    stores: stores.length,
    others: others.length,
    streets: points.length - indices.length,
    nearness,
    ownPairs,
  };
}
