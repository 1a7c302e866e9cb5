import type { Kernel } from '../kernel/types';
import { lazy } from '../lazy';
import { Land } from '../regions/regions';
import { Scorers } from '../search/scorers';
import { Placings } from '../sets/placings';
import { Passage } from '../travel/index-travel';
import type { IndexedCity } from '../lookups/indexed-city';
import type { SearchTools } from '../problem/problem';

/** All that a planner keeps for one mode of travel. */
export interface Ground extends SearchTools {
  placings: Placings;
  land: () => Land;
}

export function groundOf(
  city: IndexedCity,
  model: Ground['model'],
  kernel?: Kernel['name'],
): Ground {
  const { network, over } = city;
  // A motorway would cut a strip out of every area that a walk surrounds it with.
  const hasLand = (edge: number): boolean =>
    over?.overlay.index.passage[network.firstPoint[edge]] !== Passage.cutOff;
  return {
    city,
    model,
    scorers: new Scorers(city, kernel),
    placings: new Placings(new Scorers(city, kernel).field),
    land: lazy(() => new Land(network, hasLand)),
  };
}
