// The stores that are there already: ours, and the rivals.
import type { Place } from '../city/types';
import { usualSizeAmong } from '../scenario/defaults';
import type { IndexedCity } from './indexed-city';
import type { Resolved } from './resolve';
import type { Tagged } from './tagged';

export interface Store extends Place {
  /** Among the city's places, and then those that the user added. */
  index: number;
  ours: boolean;
  /** Under `market`, its size against the new store's. */
  pull: number;
}

/** The new store's size, and that of a store which has none. */
export function sizesOf(scenario: Resolved, tagged: Tagged): { size: number; usual: number } {
  const usual = usualSizeAmong(scenario, tagged.sizes.values());
  return { size: scenario.size ?? usual, usual };
}

/** Our own stores, and the rivals: the negative places and those of the trade. */
export function listStores(city: IndexedCity, scenario: Resolved, tagged: Tagged): Store[] {
  const { size, usual } = sizesOf(scenario, tagged);
  const ours = new Set(tagged.mine.map(({ index }) => index));
  const ofTrade = scenario.trade ? city.placesOf(scenario.trade) : [];
  const all = new Set([...ours, ...tagged.index.subarray(tagged.positiveCount), ...ofTrade]);
  return Array.from(all, (index) => ({
    ...tagged.placeAt(index),
    index,
    ours: ours.has(index),
    pull: (tagged.sizes.get(index) ?? usual) / size,
  }));
}
