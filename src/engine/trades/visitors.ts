// How much of a trade's custom comes from people who are out for the day. It is judgement, and not learned.
import { type Family, familyOf, isVisitedByDay } from '../categories/families';
import type { City } from '../city/types';
import { wordsOf } from '../text/fold';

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

/** "Employed" and "workers" are left out, since a census counts those where they live. */
const JOBS =
  /^(all|tot|total|n|num|numberof)?(jobs|empleos|empregos|emplois|arbeitsplatze|arbeitsplaetze|addetti|banen|tyopaikat|tpyht|arbetstillfallen|miejscapracy|рабочиеместа)(tot|total|count)?(\d\d|\d{4})?$/;

/** The residents' column that plainly counts jobs, if there is one. */
export const usualJobs = ({ residents }: City): string | undefined =>
  residents?.columns?.find(
    ({ name, kind, values }) =>
      kind === 'count' && JOBS.test(wordsOf(name).join('')) && values.some((jobs) => jobs > 0),
  )?.name;

export function usualVisitors(city: City, trade = ''): number {
  const { network, places } = city;
  const share = SHARES[familyOf(trade)] ?? FOR_ANY_OTHER;
  if (usualJobs(city)) return share;
  const categories = new Set(places.map(({ category }) => category));
  categories.delete(trade);
  const visited = new Set([...categories].filter(isVisitedByDay));
  const count = places.filter(({ category }) => visited.has(category)).length;
  const kilometres = network.edgeLength.reduce((a, b) => a + b, 0) / network.ticksPerUnit / 1000;
  if (network.unit !== 'metres' || count < FEWEST_FOR_EACH_KM * kilometres) return 0;
  return share;
}
