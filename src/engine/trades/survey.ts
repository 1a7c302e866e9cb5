import type { Place } from '../city/types';
import type { Position } from '../network/types';
import type { Random } from '../random';
import { folded } from '../scenario/zones';
import type { Blocks } from '../search/blocks';
import { forEachPair, sortPositions } from '../search/pairs';
import type { Intervals } from '../sites/intervals';
import { isBusiness } from './families';

export interface Category {
  name: string;
  count: number;
}

/** A trade's stores, and the points that they are to be told from, with what is near each. */
export interface Survey {
  /** The commonest first. */
  categories: Category[];
  /** The trade's index among them, or -1. */
  own: number;
  /** The points are the trade's stores, then other stores, then points along streets. */
  stores: number;
  others: number;
  streets: number;
  /** For each reach, a row for each point: Σ max(0, 1 − distance / reach) over each category's places. */
  nearness: Float32Array[];
  /** Each point, a store of the trade near it, and their distance, so that stores can be hidden. */
  ownPairs: number[];
}

const MOST_STORES = 500;
const MOST_OTHERS = 1200;
const STREET_POINTS = 500;

export function shuffled<Item>(items: Item[], random: Random): Item[] {
  const order = [...items];
  for (let at = order.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    [order[at], order[other]] = [order[other], order[at]];
  }
  return order;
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

/** Each place's index among the categories, or -1 if it has none. */
function listCategories(places: Place[]): { categories: Category[]; kinds: Int32Array } {
  const spellings = new Map<string, number>();
  for (const { category } of places) spellings.set(category, (spellings.get(category) ?? 0) + 1);
  const merged = new Map<string, Category>();
  for (const [name, count] of spellings) {
    const known = merged.get(folded(name));
    if (known) known.count += count;
    else if (folded(name)) merged.set(folded(name), { name, count });
  }
  const categories = [...merged.values()].sort(
    (a, b) => b.count - a.count || (a.name < b.name ? -1 : 1),
  );
  const ranks = new Map(categories.map(({ name }, at) => [folded(name), at]));
  for (const name of spellings.keys()) spellings.set(name, ranks.get(folded(name)) ?? -1);
  return { categories, kinds: Int32Array.from(places, ({ category }) => spellings.get(category)!) };
}

/** The reaches are in ticks, shortest first. */
export function surveyTrade(
  blocks: Blocks,
  places: Place[],
  streets: Intervals,
  trade: string,
  reaches: number[],
  random: Random,
): Survey {
  const { categories, kinds } = listCategories(places);
  const own = categories.findIndex(({ name }) => folded(name) === folded(trade));
  const businesses = categories.map(({ name }) => isBusiness(name));
  const all = [...kinds.keys()];
  const stores = shuffled(
    all.filter((at) => own >= 0 && kinds[at] === own),
    random,
  ).slice(0, MOST_STORES);
  const others = shuffled(
    all.filter((at) => kinds[at] !== own && businesses[kinds[at]]),
    random,
  ).slice(0, MOST_OTHERS);
  const indices = [...stores, ...others];
  const points = [
    ...indices.map((at) => places[at]),
    ...spreadAlong(streets, STREET_POINTS, random),
  ];
  const storeOf = new Map(stores.map((place, store) => [place, store]));
  const width = categories.length;
  const nearness = reaches.map(() => new Float32Array(points.length * width));
  const ownPairs: number[] = [];
  forEachPair(
    blocks,
    sortPositions(points),
    sortPositions(places),
    reaches.at(-1)!,
    (point, place, distance) => {
      const kind = kinds[place];
      // A place never counts itself: a new store's site has no store on it.
      if (kind < 0 || (point < indices.length && indices[point] === place)) return;
      if (kind === own) ownPairs.push(point, storeOf.get(place) ?? -1, distance);
      for (let at = reaches.length - 1; at >= 0 && distance < reaches[at]; at--) {
        nearness[at][point * width + kind] += 1 - distance / reaches[at];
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
