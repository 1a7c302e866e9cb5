import { distancesWithin, distanceTo, readPaths } from '../network/paths';
import type { Position } from '../network/types';
import { type IndexedCity, toTicks } from '../lookups/indexed-city';
import { tripOf } from '../lookups/on-streets';
import { reachInTicks } from '../problem/query';
import type { Solved } from '../solution/one-store';
import type { Surroundings } from './types';

/** The nearest of the trade is mostly this near, which saves a walk through the whole town. */
const FIRST_LOOK_METRES = 1500;

function nearestOfTrade(
  city: IndexedCity,
  trade: string,
  position: Position,
): Surroundings['nearestOfTrade'] {
  const stores = city.placesOf(trade);
  if (stores.length === 0) return null;
  for (const limit of [toTicks(city, tripOf(city, FIRST_LOOK_METRES)), Number.MAX_VALUE]) {
    const ticks = readPaths(city.graph(), [position], limit, (paths) =>
      stores.map((index) => distanceTo(paths, city.places[index])),
    );
    const least = ticks.reduce((a, b) => Math.min(a, b));
    if (least <= limit)
      return { index: stores[ticks.indexOf(least)], distance: least / city.network.ticksPerUnit };
  }
  return null;
}

/** What is around a position. Under a reach it looks no farther, so it costs little beside a search. */
export function lookAround(
  city: IndexedCity,
  { scenario, gathered }: Solved,
  position: Position,
): Surroundings {
  const { ticksPerUnit } = city.network;
  const { members, firstMember, sources } = gathered;
  const reach = reachInTicks(city, scenario);
  const ticks = distancesWithin(city.graph(), [position], reach, sources);
  const near: number[] = [];
  for (let at = 0; at < members.length; at++) if (ticks[firstMember + at] < reach) near.push(at);
  const [tagged, distances]: number[][] = [[], []];
  const { connected } = gathered.weighed;
  for (let at = 0, source = 0; at < connected.length; source += connected[at++]) {
    if (!connected[at] || ticks[source] >= reach) continue;
    tagged.push(at);
    distances.push(ticks[source] / ticksPerUnit);
  }
  return {
    tagged: { at: Int32Array.from(tagged), distance: Float64Array.from(distances) },
    byCategory: {
      index: Int32Array.from(near, (at) => members[at]),
      influence: Float64Array.from(near, (at) => sources.weight[firstMember + at]),
      distance: Float64Array.from(near, (at) => ticks[firstMember + at] / ticksPerUnit),
    },
    nearestOfTrade: scenario.trade ? nearestOfTrade(city, scenario.trade, position) : null,
  };
}
