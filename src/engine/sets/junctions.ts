import type { Position } from '../network/types';
import type { Scorer } from '../search/scorer';
import type { Intervals } from '../sites/intervals';
import { isLeaf } from '../tree/types';

/** The allowed ends of a range of edges, by vertex. */
export function allowedJunctions(
  { network }: Scorer,
  { first, ends }: Intervals,
  start: number,
  end: number,
): Map<number, Position> {
  const found = new Map<number, Position>();
  for (let edge = start; edge < end; edge++) {
    if (first[edge] === first[edge + 1]) continue;
    const length = network.edgeLength[edge];
    if (ends[2 * first[edge]] === 0) found.set(network.edgeFrom[edge], { edge, offset: 0 });
    if (ends[2 * first[edge + 1] - 1] === length)
      found.set(network.edgeTo[edge], { edge, offset: length });
  }
  return found;
}

/** The best allowed junction of each leaf, best first. One for each leaf spreads them over the town. */
export function promisingJunctions(
  scorer: Scorer,
  allowed: Intervals,
  scores: Float64Array,
): Position[] {
  const { tree, root } = scorer;
  const found: (Position & { score: number })[] = [];
  for (
    let node = root;
    node < tree.parent.length && tree.edgeStart[node] < tree.edgeEnd[root];
    node++
  ) {
    if (!isLeaf(tree, node)) continue;
    let best: (typeof found)[number] | undefined;
    for (const [vertex, position] of allowedJunctions(
      scorer,
      allowed,
      tree.edgeStart[node],
      tree.edgeEnd[node],
    )) {
      if (!best || scores[vertex] < best.score) best = { ...position, score: scores[vertex] };
    }
    if (best) found.push(best);
  }
  return found.sort((a, b) => a.score - b.score);
}
