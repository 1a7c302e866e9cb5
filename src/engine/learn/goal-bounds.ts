// Theorem 2 under the goals that count people, on the paper's nine vertices. The search negates
// what is won so that lowest is best. Here it is counted in people, and a bound is a most.
import { CustomerModel } from '../customers/model';
import { lazy } from '../lazy';
import { distancesWithin } from '../network/paths';
import type { Position } from '../network/types';
import { indexCity } from '../lookups/indexed-city';
import { prepare } from '../problem/problem';
import { Resolver } from '../tags/resolve';
import type { Scenario } from '../scenario/scenario';
import { explainNode } from '../search/explain';
import { Scorers } from '../search/scorers';
import { search } from '../search/search';
import { collectIntervals } from '../sites/intervals';
import { HOMES, type Lengths, RIVAL } from './goal-example';
import { paperExample } from './example';
import { edgesOf } from './levels';

/** No point of these roads is farther from a home. */
export const FARTHEST = 12;
const CURVE_POINTS_IN_UNIT = 4;

/** A home at some distance from the store, and the people that it then adds. */
export interface Part {
  distance: number;
  people: number;
}

export interface Reckoning {
  /** In the order of `HOMES`. */
  parts: Part[];
  people: number;
}

export interface GoalBound {
  /** What each home adds at every distance. */
  curves: Part[][];
  /** Each home at its least distance into the area. */
  bound: Reckoning;
  /** The best real sites in the area, and outside it. */
  inside: Reckoning & { position: Position };
  outside: Reckoning & { position: Position };
}

export const homesTown = lazy(() => paperExample([...HOMES, RIVAL]));

const searchTools = lazy(() => {
  const city = indexCity(homesTown().city);
  return { city, model: new CustomerModel(city.customers), scorers: new Scorers(city, 'plain') };
});

function boundUnder(settings: Partial<Scenario>, node: number, least?: number[]): GoalBound {
  const tools = searchTools();
  const { city } = tools;
  const { edgeLength, ticksPerUnit } = city.network;
  const scenario = { ...homesTown().scenario, reference: [], ...settings };
  const { query } = prepare(
    tools,
    new Resolver(city, city.placeIndex()).resolve(scenario),
    undefined,
  );
  const { objective, sources } = query;
  const scorer = tools.scorers.load(query);

  const partAt = (home: number, distance: number): Part => ({
    distance,
    people: 0 - objective.term(sources, home, distance * ticksPerUnit),
  });
  const reckon = (distances: ArrayLike<number>): Reckoning => {
    const parts = HOMES.map((_, home) => partAt(home, distances[home]));
    return { parts, people: parts.reduce((sum, { people }) => sum + people, 0) };
  };
  const bestSite = (isInside: boolean): GoalBound['inside'] => {
    const roads = edgesOf(city.tree, node);
    const allowed = collectIntervals(edgeLength.length, (edge) =>
      roads.includes(edge) === isInside ? [0, edgeLength[edge]] : [],
    );
    const { edge, offset } = search(scorer, allowed).best!;
    const ticks = distancesWithin(city.graph(), [{ edge, offset }], Infinity, sources);
    return { ...reckon(ticks.map((far) => far / ticksPerUnit)), position: { edge, offset } };
  };
  const along = Array.from(
    { length: FARTHEST * CURVE_POINTS_IN_UNIT + 1 },
    (_, at) => at / CURVE_POINTS_IN_UNIT,
  );
  return {
    curves: HOMES.map((_, home) => along.map((distance) => partAt(home, distance))),
    bound: reckon(least ?? explainNode(scorer, node)!.terms.map(({ distance }) => distance)),
    inside: bestSite(true),
    outside: bestSite(false),
  };
}

/** `node` is any but the root, which has no borders and nothing outside it. */
export function boundsOfArea(
  node: number,
  { reach, half }: Lengths,
): Record<'cover' | 'market', GoalBound> {
  const market = boundUnder({ goal: 'market', half }, node);
  // Under a reach the search measures no farther than that, so the true distances are the market's.
  const least = market.bound.parts.map(({ distance }) => distance);
  return { cover: boundUnder({ goal: 'cover', reach }, node, least), market };
}
