// How much of a trade's custom comes from people who are out for the day. It is judgement, and not learned.
import { type Family, familyOf, isVisitedByDay } from '../categories/families';
import type { City } from '../city/types';

const SHARES: Partial<Record<Family, number>> = {
  eating: 0.75,
  nightlife: 0.75,
  fashion: 0.75,
  culture: 0.75,
  lodging: 0.75,
  money: 0.75,
  electronics: 0.75,
  transport: 0.75,
  groceries: 0.3,
  health: 0.3,
  sport: 0.3,
  services: 0.3,
  home: 0.3,
  motoring: 0.3,
  education: 0,
};
const FOR_ANY_OTHER = 0.5;
/** With fewer places for each kilometre of road, a handful would stand for half the town. */
const FEWEST_FOR_EACH_KM = 0.2;

export function usualVisitors({ network, places }: City, trade = ''): number {
  const categories = new Set(places.map(({ category }) => category));
  categories.delete(trade);
  const visited = new Set([...categories].filter(isVisitedByDay));
  const count = places.filter(({ category }) => visited.has(category)).length;
  const kilometres = network.edgeLength.reduce((a, b) => a + b, 0) / network.ticksPerUnit / 1000;
  if (network.unit !== 'metres' || count < FEWEST_FOR_EACH_KM * kilometres) return 0;
  return SHARES[familyOf(trade)] ?? FOR_ANY_OTHER;
}
