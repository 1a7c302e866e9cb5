import { copySources, type Sources } from '../objectives/sources';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import { forEachPair, sortPositions, sortSources } from '../search/pairs';
import type { Query } from '../search/types';

/** With `fixed` added to the query's scores, they are those of one more store with the given ones. */
export interface Given {
  query: Query;
  fixed: number;
}

export const largestCap = ({ cap }: Sources): number => cap.reduce((a, b) => Math.max(a, b), 0);

/** The score of a query's demand with no further store. Like all here, it is in the user's units. */
export function idleScore({ objective, sources: { weight, cap } }: Query): number {
  if (!objective.isLinear) return 0;
  let sum = 0;
  for (let at = 0; at < weight.length; at++) sum += Math.max(0, weight[at]) * cap[at];
  return sum / objective.scale;
}

/** The score of the given stores alone. */
export const scoreOf = ({ query, fixed }: Given): number => fixed + idleScore(query);

/** Other stores only change each source's cap, weight or rest, so the next store is the same search. */
export function given(blocks: Blocks, query: Query, stores: Position[]): Given {
  if (stores.length === 0) return { query, fixed: 0 };
  const { objective, sources } = query;
  const after = copySources(sources);
  const { weight, cap } = after;
  // Every new store is pushed by every negative place, at first as if out of its reach.
  let fixed =
    stores.length * weight.reduce((sum, size, at) => sum + Math.min(0, size) * cap[at], 0);
  forEachPair(
    blocks,
    sortPositions(stores),
    sortSources(sources),
    largestCap(sources),
    (_, at, distance) => {
      if (distance >= cap[at]) return;
      if (weight[at] < 0) fixed += weight[at] * (distance - cap[at]);
      else fixed -= objective.serve(after, at, distance);
    },
  );
  return { query: { ...query, sources: after }, fixed: fixed / objective.scale };
}
