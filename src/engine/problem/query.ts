import { InputError } from '../errors';
import { COVER_GOAL } from '../goals/cover';
import { MarketGoal } from '../goals/market';
import { ScoreGoal } from '../goals/score';
import type { Sources } from '../goals/sources';
import { distancesWithin } from '../network/paths';
import { FAR } from '../network/ticks';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import { forEachPair, sortPositions, sortSources } from '../search/pairs';
import type { Query } from '../search/types';
import type { Gathered } from './gather';
import { type IndexedCity, toTicks } from '../lookups/indexed-city';
import type { Resolved } from '../tags/resolve';
import { listStores, sizesOf, type Store } from '../stores/stores';
import type { Tagged } from '../tags/tagged';

/** Without a reach, every distance is within this. */
export const reachInTicks = (city: IndexedCity, { reach }: Resolved): number =>
  reach === undefined ? FAR : Math.min(FAR, Math.max(1, toTicks(city, reach)));

/** Demand that is nearer to one of our stores gains nothing from a new one beyond that distance. */
function forScore(city: IndexedCity, sources: Sources, mine: Position[], reach: number): Sources {
  const cap = new Int32Array(sources.cap.length).fill(reach);
  if (mine.length > 0) {
    distancesWithin(city.graph(), mine, reach, sources).forEach((distance, at) => {
      if (sources.weight[at] > 0 && distance < reach) cap[at] = distance;
    });
  }
  return { ...sources, cap };
}

function forCover(city: IndexedCity, demand: Sources, stores: Store[], reach: number): Sources {
  const distances = distancesWithin(city.graph(), stores, reach, demand);
  return {
    ...demand,
    weight: demand.weight.map((people, at) => (distances[at] <= reach ? 0 : people)),
  };
}

/** What is at stake is the share that is not ours yet: taking from our own stores is no gain. */
function forMarket(
  blocks: Blocks,
  demand: Sources,
  stores: Store[],
  reach: number,
  decay: number,
  elsewhere: number,
): Sources {
  const ours = new Float64Array(demand.weight.length);
  const rest = new Float64Array(demand.weight.length).fill(elsewhere);
  forEachPair(blocks, sortPositions(stores), sortSources(demand), reach, (store, at, distance) => {
    const pull = stores[store].pull * Math.exp(-Math.LN2 * decay * distance);
    rest[at] += pull;
    if (stores[store].ours) ours[at] += pull;
  });
  const weight = demand.weight.map((people, at) =>
    ours[at] > 0 ? people * (1 - ours[at] / rest[at]) : people,
  );
  return { ...demand, weight, rest };
}

/** Turns a scenario's goal into a term for each source. */
export function buildQuery(
  city: IndexedCity,
  blocks: () => Blocks,
  scenario: Resolved,
  tagged: Tagged,
  { root, sources }: Gathered,
): Query {
  const { goal, half } = scenario;
  const reach = reachInTicks(city, scenario);
  if (goal === 'score') {
    const mine = tagged.mine.map(({ place }) => place);
    return {
      root,
      goal: new ScoreGoal(city.network.ticksPerUnit),
      sources: forScore(city, sources, mine, reach),
    };
  }
  const needs = (what: 'demand' | 'reach' | 'half'): InputError =>
    new InputError({ code: 'goal-needs', goal, what });
  if (!sources.weight.some((weight) => weight > 0)) throw needs('demand');
  // Negative places keep their lanes, with no weight, so that every goal's terms follow `places`.
  const weight = sources.weight.map((people) => Math.max(0, people));
  const demand = {
    ...sources,
    weight,
    cap: new Int32Array(weight.length).fill(Math.min(FAR, reach + 1)),
  };
  const stores = listStores(city, scenario, tagged);
  if (goal === 'cover') {
    if (scenario.reach === undefined) throw needs('reach');
    return { root, goal: COVER_GOAL, sources: forCover(city, demand, stores, reach) };
  }
  if (half === undefined) throw needs('half');
  const market = new MarketGoal(Math.max(1, half * city.network.ticksPerUnit));
  // The search measures every pull against the new store's.
  const { size, usual } = sizesOf(scenario, tagged);
  const elsewhere = scenario.elsewhere * (usual / size);
  return {
    root,
    goal: market,
    sources: forMarket(blocks(), demand, stores, reach, market.decay, elsewhere),
  };
}
