// The stores that are there already: ours, and the rivals.
import type { Place } from '../city/types';
import type { Position } from '../network/types';
import { usualSizeAmong } from '../scenario/defaults';
import type { IndexedCity } from '../lookups/indexed-city';
import { folded } from '../text/fold';
import { findNamesakes } from './namesakes';
import type { Resolved } from '../tags/resolve';
import type { Tagged } from '../tags/tagged';

export interface Store extends Position {
  id: string;
  ours: boolean;
  /** Under `market`, its size against the new store's. */
  pull: number;
}

/** The new store's size, and that of a store which has none. */
export function sizesOf(scenario: Resolved, tagged: Tagged): { size: number; usual: number } {
  const usual = usualSizeAmong(scenario, tagged.sizes.values());
  return { size: scenario.size ?? usual, usual };
}

/** Ours, the negative places and those of the trade, among the city's places and then the user's own. */
export function storeIndices(city: IndexedCity, scenario: Resolved, tagged: Tagged): Set<number> {
  const stores = new Set([
    ...tagged.mine.map(({ index }) => index),
    ...tagged.index.subarray(tagged.positiveCount),
  ]);
  const originalOf = (index: number): number =>
    scenario.discountClusters ? (city.clusters().original[index] ?? index) : index;
  const counted = new Set(Array.from(stores, originalOf));
  for (const index of scenario.trade ? city.placesOf(scenario.trade) : [])
    if (originalOf(index) === index && !counted.has(index)) stores.add(index);
  return stores;
}

export function listStores(city: IndexedCity, scenario: Resolved, tagged: Tagged): Store[] {
  const { size, usual } = sizesOf(scenario, tagged);
  const ours = new Set([
    ...tagged.mine.map(({ index }) => index),
    ...(scenario.namesakes === 'ours' ? findNamesakes(city, scenario, tagged) : []),
  ]);
  return Array.from(storeIndices(city, scenario, tagged), (index) => {
    const { id, edge, offset } = tagged.placeAt(index);
    const pull = (tagged.sizes.get(index) ?? usual) / size;
    return { id, edge, offset, ours: ours.has(index), pull };
  });
}

/** The stores that `rivalGap` keeps a site from. Those that the user asked to be near are not among them. */
export function storesToAvoid(city: IndexedCity, scenario: Resolved, tagged: Tagged): Place[] {
  const { goal, trade = '', categories, learned } = scenario;
  const { index, positiveCount, mine, placeAt } = tagged;
  const isOwnKind = (category: string): boolean => folded(category) === folded(trade);
  const own = categories.find((tag) => isOwnKind(tag.category))?.influence ?? 0;
  const isWanted = goal === 'score' && own > 0 && own !== learned?.own.learned;
  const wanted = new Set(index.subarray(0, positiveCount));
  const ofTrade = trade && !isWanted ? city.placesOf(trade).filter((at) => !wanted.has(at)) : [];
  // Under the paper's goal, a negative place of another category is no rival.
  const negative = Array.from(index.subarray(positiveCount), placeAt).filter(
    ({ category }) => goal !== 'score' || category === '' || isOwnKind(category),
  );
  return [...new Set([...ofTrade.map(placeAt), ...negative, ...mine.map(({ place }) => place)])];
}
