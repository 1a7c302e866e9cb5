import { InputError } from '../errors';
import { COVER_OBJECTIVE } from '../objectives/cover';
import { type GoalName, goalOf, type Need } from '../goals';
import { MarketObjective } from '../objectives/market';
import { ScoreObjective } from '../objectives/score';
import type { Sources } from '../objectives/sources';
import { distancesWithin } from '../network/paths';
import { FAR } from '../network/ticks';
import type { Blocks } from '../search/blocks';
import { forEachPair, sortPositions, sortSources } from '../search/pairs';
import type { Query } from '../search/types';
import { ownedBy, type Store } from '../stores/store';
import type { Gathered } from './gather';
import { type IndexedCity, toTicks } from '../lookups/indexed-city';
import type { Resolved } from '../tags/resolve';
import { drawsOf } from '../stores/draw';
import type { Tagged } from '../tags/tagged';

/** Without a reach, every distance is within this. */
export const reachInTicks = (city: IndexedCity, { reach }: Pick<Resolved, 'reach'>): number =>
  reach === undefined ? FAR : Math.min(FAR, Math.max(1, toTicks(city, reach)));

export const halfInTicks = ({ network }: IndexedCity, half: number): number =>
  Math.max(1, half * network.ticksPerUnit);

/** What a query is made from. To close a store, leave it out of `stores`. */
interface Inputs {
  scenario: Resolved;
  tagged: Tagged;
  gathered: Gathered;
  stores: Store[];
}

type Builder = (city: IndexedCity, blocks: () => Blocks, inputs: Inputs) => Omit<Query, 'root'>;

/** Demand that is nearer to one of our stores gains nothing from a new one beyond that distance. */
const forScore: Builder = (city, _, { scenario, gathered: { sources }, stores }) => {
  const reach = reachInTicks(city, scenario);
  const ours = ownedBy(stores, 'ours');
  const cap = new Int32Array(sources.cap.length).fill(reach);
  if (ours.length > 0) {
    distancesWithin(city.graph(), ours, reach, sources).forEach((distance, at) => {
      if (sources.weight[at] > 0 && distance < reach) cap[at] = distance;
    });
  }
  const objective = new ScoreObjective(city.network.ticksPerUnit);
  return { objective, sources: { ...sources, cap } };
};

/** Negative places stay, with no weight, so that every goal's terms follow the order of the places. */
function peopleAmong(sources: Sources, reach: number): Sources {
  const weight = sources.weight.map((people) => Math.max(0, people));
  return { ...sources, weight, cap: new Int32Array(weight.length).fill(Math.min(FAR, reach + 1)) };
}

/** Only those who have no store within reach are left to serve. */
const forCover: Builder = (city, _, { scenario, gathered, stores }) => {
  const reach = reachInTicks(city, scenario);
  const demand = peopleAmong(gathered.sources, reach);
  const distances = distancesWithin(city.graph(), stores, reach, demand);
  const weight = demand.weight.map((people, at) => (distances[at] <= reach ? 0 : people));
  return { objective: COVER_OBJECTIVE, sources: { ...demand, weight } };
};

/** What is at stake is the share that is not ours yet: taking from our own stores is no gain. */
const forMarket: Builder = (city, blocks, { scenario, tagged, gathered, stores }) => {
  const reach = reachInTicks(city, scenario);
  const demand = peopleAmong(gathered.sources, reach);
  const objective = new MarketObjective(halfInTicks(city, scenario.half!));
  const { decay } = objective;
  // The search measures every pull against the new store's.
  const draw = drawsOf(scenario, tagged)(scenario);
  const ours = new Float64Array(demand.weight.length);
  const rest = new Float64Array(demand.weight.length).fill(scenario.elsewhere / draw);
  forEachPair(blocks(), sortPositions(stores), sortSources(demand), reach, (from, at, distance) => {
    const store = stores[from];
    const pull = (store.draw / draw) * Math.exp(-Math.LN2 * decay * distance);
    rest[at] += pull;
    if (store.owner === 'ours') ours[at] += pull;
  });
  const weight = demand.weight.map((people, at) =>
    ours[at] > 0 ? people * (1 - ours[at] / rest[at]) : people,
  );
  return { objective, sources: { ...demand, weight, rest } };
};

const BUILDERS: Record<GoalName, Builder> = { score: forScore, cover: forCover, market: forMarket };

/** Turns a scenario's goal into a term for each source, given the stores that are there already. */
export function buildQuery(city: IndexedCity, blocks: () => Blocks, inputs: Inputs): Query {
  const { scenario, gathered } = inputs;
  const lacks = (need: Need): boolean =>
    need === 'demand'
      ? !gathered.sources.weight.some((weight) => weight > 0)
      : scenario[need] === undefined;
  const what = goalOf(scenario).needs.find(lacks);
  if (what) throw new InputError({ code: 'goal-needs', goal: scenario.goal, what });
  return { root: gathered.root, ...BUILDERS[scenario.goal](city, blocks, inputs) };
}
