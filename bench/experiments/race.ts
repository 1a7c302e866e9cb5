import type { City } from '../../src/engine/city/types';
import { median } from '../../src/engine/customers/statistics';
import type { Position } from '../../src/engine/network/types';
import { Planner } from '../../src/engine/plan/planner';
import type { SearchOptions } from '../../src/engine/search/types';
import { drawQueries, originalVertices } from '../search/queries';
import { timed } from '../search/timing';

const AS_PUBLISHED = { bounds: 'paper', order: 'depth-first' } as const;
export const SEARCHES: Record<string, SearchOptions> = {
  Baseline: { algorithm: 'baseline' },
  AP: { algorithm: 'ap', ...AS_PUBLISHED },
  AEP: { algorithm: 'aep', ...AS_PUBLISHED },
  'AEP, our bounds': { algorithm: 'aep' },
};

export interface Query {
  poiNum: number;
  /** A percentage. */
  pRatio: number;
  poiCentralDegree: number;
}

/** Medians over the queries. */
export interface Result {
  milliseconds: number;
  /** The share of all edges that were examined. */
  examined: number;
}

/** The original vertices under each tree node of a depth, in the largest connected part. */
function verticesAtDepth(city: City, depth: number): Position[][] {
  const { roots, right, edgeStart, edgeEnd } = city.tree;
  const all = originalVertices(city);
  const holds = (node: number, { edge }: Position): boolean =>
    edge >= edgeStart[node] && edge < edgeEnd[node];
  let nodes = [roots.find((root) => holds(root, all[0]))!];
  for (let level = 0; level < depth; level++)
    nodes = nodes.flatMap((node) => [node + 1, right[node]]);
  return nodes.map((node) => all.filter((position) => holds(node, position)));
}

/**
 * Times each of `SEARCHES` on the same queries, and checks that they agree. The baseline's work
 * does not depend on the query, so it may be given fewer.
 */
export function race(base: City, query: Query, queries: number, baselineQueries: number): Result[] {
  const areas = verticesAtDepth(base, query.poiCentralDegree);
  const runs = Object.values(SEARCHES).map((): Result[] => []);
  for (let seed = 0; seed < queries; seed++) {
    const { city, scenarios } = drawQueries(base, {
      queries: 2,
      places: query.poiNum,
      positiveShare: query.pRatio / 100,
      among: areas[seed % areas.length],
      seed,
    });
    const planner = new Planner(city);
    const [warmUp, scenario] = scenarios;
    planner.solve(warmUp);
    const scores = Object.values(SEARCHES).flatMap((options, which) => {
      if (options.algorithm === 'baseline' && seed >= baselineQueries) return [];
      const { value, ms: milliseconds } = timed(() => planner.solve(scenario, options).solution);
      runs[which].push({
        milliseconds,
        examined: value.stats.edgesExamined / value.stats.edges,
      });
      return [value.sites[0].score];
    });
    if (scores.some((score) => Math.abs(score - scores[0]) > 1e-9 * Math.abs(score))) {
      throw new Error(`The searches disagree on ${base.meta.name}: ${scores.join(', ')}`);
    }
  }
  return runs.map((results) => ({
    milliseconds: median(results.map(({ milliseconds }) => milliseconds)),
    examined: median(results.map(({ examined }) => examined)),
  }));
}
