import { customerCount } from '../../src/engine/customers/types';
import { distancesTo, shortestPaths } from '../../src/engine/network/paths';
import type { Planner } from '../../src/engine/plan/planner';
import { prepare } from '../../src/engine/problem/problem';
import { Resolver } from '../../src/engine/tags/resolve';
import { emptyScenario } from '../../src/engine/scenario/scenario';

export const WEIGHTINGS = ['equal', 'customer counts', 'groups', 'average'] as const;
export type Weighting = (typeof WEIGHTINGS)[number];

export interface Verdict {
  customers: number;
  /** −LS at the store's site. */
  goodness: number;
  /** The share of all junctions that score worse. */
  percentile: number;
}

/**
 * Scores each store's site as if the store were not there. Places of other kinds are positive, and
 * the rest of its own kind are both negative and the references.
 */
export function hideEachStore(
  planner: Planner,
  kind: string,
  weighting: Weighting,
  reach?: number,
): Verdict[] {
  const { city, scorers } = planner;
  const resolver = new Resolver(city, city.placeIndex());
  const tags = city.places.map(({ id, category }, index) => {
    const customers = customerCount(city.customers, index);
    const influence = { equal: 1, 'customer counts': customers }[weighting as string];
    return { id, influence, index, customers, ownKind: category === kind };
  });
  const positive = tags.filter(({ ownKind }) => !ownKind);
  const stores = tags.filter(({ ownKind }) => ownKind);
  return stores.map((store) => {
    const negative = stores.filter((other) => other !== store);
    const scenario = resolver.resolve({
      ...emptyScenario(),
      positive,
      negative,
      reference: negative.map(({ id }) => id),
      similarity: weighting === 'average' ? 'average' : 'groups',
      reach,
    });
    const { query } = prepare(planner, scenario, undefined);
    const paths = shortestPaths(city.graph(), [city.places[store.index]]);
    const score = distancesTo(paths, query.sources).reduce(
      (sum, far, at) => sum + query.objective.term(query.sources, at, far),
      0,
    );
    const { base, sums: junctions } = scorers.scoreVertices(query);
    const worse = junctions.reduce((count, other) => count + Number(base + other > score), 0);
    return { customers: store.customers, goodness: -score, percentile: worse / junctions.length };
  });
}
