// Warnings for an answer that is correct, but probably not what the user wants.
import { goalOf } from '../goals';
import type { Oddity, PlanNotice } from '../messages';
import { straightDistance } from '../network/geometry';
import { distancesWithin } from '../network/paths';
import type { Network, Point } from '../network/types';
import type { Query } from '../search/types';
import { largestCap } from '../sets/given';
import type { IndexedCity } from '../lookups/indexed-city';
import type { Problem } from '../problem/problem';
import type { Site } from './types';

// As shares of the map's diagonal.
const FAR_FROM_POSITIVE = 0.03;
const NEXT_TO_NEGATIVE = 0.002;
const RIM = 0.02;

function findOddity(network: Network, { tagged, gathered }: Problem, site: Point): Oddity | null {
  const [west, south, east, north] = network.box;
  const diagonal = straightDistance(network.geographic, west, south, east, north);
  const away = (x: number, y: number): number =>
    straightDistance(network.geographic, site.x, site.y, x, y) / diagonal;
  // This reads the columns, since making an object of every place would slow each edit.
  const { index, influence, connected } = gathered.weighed;
  const firstNear = (sign: number, share: number): number | undefined =>
    index.find((place, at) => {
      if (!connected[at] || influence[at] * sign <= 0) return false;
      const { x, y } = tagged.placeAt(place);
      return away(x, y) < share;
    });
  const negative = firstNear(-1, NEXT_TO_NEGATIVE);
  if (negative !== undefined) {
    const { name, id } = tagged.placeAt(negative);
    return { is: 'next-to-negative', name: name || id };
  }
  if (firstNear(1, FAR_FROM_POSITIVE) !== undefined) return null;
  const rim = [away(west, site.y), away(east, site.y), away(site.x, south), away(site.x, north)];
  return { is: Math.min(...rim) < RIM ? 'at-rim' : 'far-from-all' };
}

/** Whether a site is within reach of anything that pulls. */
function reachesAny(
  city: IndexedCity,
  { objective, sources }: Query,
  { score, position }: Site,
): boolean {
  const { weight, cap } = sources;
  let outOfReach = 0;
  for (let at = 0; at < weight.length; at++) outOfReach += weight[at] * cap[at];
  // Most sites are plainly better than nothing, which spares a walk around them.
  if (score * objective.scale < outOfReach - 1e-6 * Math.abs(outOfReach)) return true;
  return distancesWithin(city.graph(), [position], largestCap(sources), sources).some(
    (distance, at) => weight[at] > 0 && distance < cap[at],
  );
}

export function warnAboutAnswer(city: IndexedCity, problem: Problem, site: Site): PlanNotice[] {
  const { scenario, query, gathered, tagged } = problem;
  if (goalOf(scenario).countsPeople) return site.score < 0 ? [] : [{ code: 'nothing-to-win' }];
  let pull = 0;
  let push = 0;
  const { weight } = query.sources;
  for (let at = 0; at < weight.length; at++) {
    pull += Math.max(0, weight[at]);
    push -= Math.min(0, weight[at]);
  }
  const hasReach = scenario.reach !== undefined;
  if (pull + push === 0) return [{ code: 'no-influence' }];
  if (pull === 0) return [{ code: 'only-negatives', hasReach }];
  if (hasReach) return reachesAny(city, query, site) ? [] : [{ code: 'nothing-in-reach' }];
  if (push > pull) return [{ code: 'negatives-outweigh' }];
  // These signs are about places that were tagged one by one, for a first store.
  if (weight.length > gathered.firstMember || tagged.mine.length > 0) return [];
  const oddity = findOddity(city.network, problem, site);
  return oddity ? [{ code: 'suggest-reach', oddity }] : [];
}
