// What a city can do in each mode.
import type { City } from '../city/types';
import type { Fault, PlanNotice } from '../messages';
import { hasFrontage, type Network } from '../network/types';
import type { TimedTravel, Travel } from '../modes';
import { accessByCar, accessOnFoot } from '../network/access';

export type Obstacle = Extract<Fault, { code: 'travel-unsupported' }>;

function whyNot(network: Network, travel: TimedTravel): Obstacle['why'] | null {
  if (!network.geographic) return 'plane';
  if (network.unit !== 'metres') return 'own-unit';
  const access = travel === 'walk' ? accessOnFoot : accessByCar;
  const usable = network.ways.map((way) => access(way) !== 'barred' && hasFrontage(way));
  return network.pointWay.some((way) => usable[way]) ? null : 'no-roads';
}

/** Null where the city supports the mode. */
export function obstacleTo({ network }: City, travel: Travel): Obstacle | null {
  if (travel === 'distance') return null;
  const why = whyNot(network, travel);
  return why && { code: 'travel-unsupported', travel, why };
}

/** What the city lacks that would make its minutes truer. */
export function gapsFor({ network, footways }: City, travel: Travel): PlanNotice[] {
  if (travel === 'distance') return [];
  if (network.ways.every(({ kind, speed }) => kind === 'other' && !speed))
    return [{ code: 'roads-all-alike', travel }];
  return footways ? [] : [{ code: 'city-before-minutes', travel }];
}
