import { goalOf } from '../goals';
import { pointAt } from '../network/geometry';
import { distancesWithin } from '../network/paths';
import type { Network, Position } from '../network/types';
import type { Land, Regions } from '../regions/regions';
import { forEachPair, sortPositions, sortSources } from '../search/pairs';
import type { IndexedCity } from '../lookups/indexed-city';
import { firstCounted, type SearchTools } from '../problem/problem';
import { reachInTicks } from '../problem/query';
import { ownedBy } from '../stores/store';
import { drawsOf } from '../stores/draw';
import type { Solved } from '../solution/one-store';
import type { Dots, Loss, Outcome } from './types';

type Targets = { edge: Int32Array; offset: Int32Array };

interface Reached {
  /** The index of each target's nearest site within reach, or -1. */
  site: Int32Array;
  distance: Float64Array;
  /** The pull of all the sites together. */
  pull: Float64Array;
}

function reachFrom(
  city: IndexedCity,
  { scenario, query }: Solved,
  sites: Position[],
  targets: Targets,
): Reached {
  const reach = reachInTicks(city, scenario);
  const { length } = targets.edge;
  const site = new Int32Array(length).fill(-1);
  const distance = new Float64Array(length).fill(Infinity);
  const pull = new Float64Array(length);
  sites.forEach((from, index) => {
    const ticks = distancesWithin(city.graph(), [from], reach, targets);
    for (let at = 0; at < length; at++) {
      if (ticks[at] > reach) continue;
      pull[at] += 2 ** (-query.objective.decay * ticks[at]);
      if (ticks[at] < distance[at]) [distance[at], site[at]] = [ticks[at], index];
    }
  });
  return { site, distance, pull };
}

/** Those of some points on the roads that have people. */
export function dotsOf(network: Network, { edge, offset }: Targets, all: ArrayLike<number>): Dots {
  const kept = Array.from(edge.keys()).filter((at) => all[at] > 0);
  const points = kept.map((at) => pointAt(network, { edge: edge[at], offset: offset[at] }));
  return {
    x: Float64Array.from(points, ({ x }) => x),
    y: Float64Array.from(points, ({ y }) => y),
    people: Float32Array.from(kept, (at) => all[at]),
  };
}

/** Every other choice loses in proportion to its pull. `people` are all of each demand, ours too. */
function findLosses(
  { city, scorers }: SearchTools,
  { scenario, tagged, stores, query }: Solved,
  { site, pull }: Reached,
  people: Float64Array,
): Loss[] {
  const { objective, sources } = query;
  const draw = drawsOf(scenario, tagged)(scenario);
  const lost = stores.map(() => new Map<number, number>());
  const [from, to] = [sortPositions(stores), sortSources(sources)];
  forEachPair(scorers.blocks(), from, to, reachInTicks(city, scenario), (store, at, distance) => {
    if (pull[at] === 0 || people[at] === 0 || sources.rest[at] === 0) return;
    const share =
      ((stores[store].draw / draw) * 2 ** (-objective.decay * distance)) / sources.rest[at];
    const moved = (people[at] * share * pull[at]) / (pull[at] + sources.rest[at]);
    lost[store].set(site[at], (lost[store].get(site[at]) ?? 0) + moved);
  });
  return stores
    .flatMap(({ id, owner }, store) => {
      const bySite = [...lost[store]].sort((a, b) => b[1] - a[1]);
      const total = bySite.reduce((sum, [, moved]) => sum + moved, 0);
      return total > 0 ? { id, ours: owner === 'ours', people: total, site: bySite[0][0] } : [];
    })
    .sort((a, b) => b.people - a.people);
}

/** What new stores at these positions would do, whether or not the search chose them. */
export function measureOutcome(tools: SearchTools, solved: Solved, sites: Position[]): Outcome {
  const { network } = tools.city;
  const { sources } = solved.query;
  const { countsPeople, usesPull, findsUnserved } = goalOf(solved.scenario);
  const { each } = solved.solution.demand;
  const first = firstCounted(solved);
  const people = solved.gathered.sources.weight.map((weight, at) =>
    at < first ? 0 : Math.max(0, weight) / each,
  );
  const reached = reachFrom(tools.city, solved, sites, sources);
  const { site, distance, pull } = reached;
  const gains = people.map((count, at) => {
    if (count === 0 || site[at] < 0) return 0;
    if (!countsPeople) return distance[at] < sources.cap[at] ? count : 0;
    const atStake = sources.weight[at] / each;
    return usesPull ? (atStake * pull[at]) / (pull[at] + sources.rest[at]) || 0 : atStake;
  });
  let [gain, travelled, inReach, unserved] = [0, 0, 0, 0];
  gains.forEach((gained, at) => {
    if (findsUnserved) unserved += sources.weight[at] / each;
    if (site[at] < 0) return;
    gain += gained;
    travelled += gained * distance[at];
    inReach += people[at];
  });
  const losses = usesPull ? findLosses(tools, solved, reached, people) : [];
  const lostBy = (ours: boolean): number =>
    losses.reduce((sum, loss) => (loss.ours === ours ? sum + loss.people : sum), 0);
  return {
    gain,
    lost: countsPeople ? (solved.solution.closing?.loss ?? 0) / each : 0,
    stores: sites.length,
    meanDistance: gain > 0 ? travelled / gain / network.ticksPerUnit : 0,
    inReach,
    unserved,
    fromRivals: lostBy(false),
    fromOurs: lostBy(true),
    losses,
    gained: dotsOf(network, sources, countsPeople ? gains : []),
  };
}

/** Each site owns the land within its reach that has no nearer new store, nor under `score` an old one. */
export function findTerritories(
  city: IndexedCity,
  land: Land,
  solved: Solved,
  sites: Position[],
): Regions {
  const { site, distance } = reachFrom(city, solved, sites, land.cells);
  const ours = goalOf(solved.scenario).countsPeople ? [] : ownedBy(solved.stores, 'ours');
  const toOurs = distancesWithin(
    city.graph(),
    ours,
    reachInTicks(city, solved.scenario),
    land.cells,
  );
  return land.shareOut(site.map((owner, cell) => (toOurs[cell] <= distance[cell] ? -1 : owner)));
}
