// A private road, or a pedestrian zone for a car, leads to its doors but is no way through. So each
// point of it hangs from the nearest point of the open network, and it is cut where two approaches meet.
import { type Graph, linkEdges } from '../network/graph';
import { type Paths, shortestPaths } from '../network/paths';
import { measureParts } from '../network/segments';
import type { Access } from '../network/types';
import type { TimedSegments } from './timed-segments';

export interface Approaches {
  /** 1 for each segment to which some way leads. */
  reached: Uint8Array;
  /** The share of the way along a segment at which it is cut. NaN where it is whole. */
  cut: Float64Array;
}

function graphOf(
  { x, from, to, minutes }: TimedSegments,
  chosen: Int32Array,
  gates: number[] = [],
): Graph {
  // One more node stands for all that has been reached, with a link of no length to each gate.
  const count = chosen.length + gates.length;
  const [edgeFrom, edgeTo] = [new Int32Array(count).fill(x.length), new Int32Array(count)];
  const edgeLength = new Float64Array(count);
  chosen.forEach((segment, at) => {
    edgeFrom[at] = from[segment];
    edgeTo[at] = to[segment];
    edgeLength[at] = minutes[segment];
  });
  edgeTo.set(gates, chosen.length);
  return linkEdges({ vertexCount: x.length + 1, edgeFrom, edgeTo, edgeLength });
}

/**
 * Two open networks may have no link but a private road. Of the cuts between them, this gives the one
 * on the shortest such link, which is to stay whole. `partAt` has the network at each of their nodes.
 */
function onlyLinks(
  { graph, settled, via, distance }: Paths,
  cuts: number[],
  partAt: Int32Array,
): number[] {
  const { edgeFrom, edgeTo, edgeLength } = graph;
  for (const node of settled) {
    if (partAt[node] < 0 && via[node] >= 0)
      partAt[node] = partAt[edgeFrom[via[node]] + edgeTo[via[node]] - node];
  }
  const joinedTo = new Map<number, number>();
  const leaderOf = (part: number): number =>
    joinedTo.has(part) ? leaderOf(joinedTo.get(part)!) : part;
  const lengthBy = (edge: number): number =>
    distance[edgeFrom[edge]] + edgeLength[edge] + distance[edgeTo[edge]];
  return cuts
    .filter((edge) => partAt[edgeFrom[edge]] !== partAt[edgeTo[edge]])
    .sort((a, b) => lengthBy(a) - lengthBy(b))
    .filter((edge) => {
      const [a, b] = [leaderOf(partAt[edgeFrom[edge]]), leaderOf(partAt[edgeTo[edge]])];
      return a !== b && joinedTo.set(a, b);
    });
}

/** `rounds` lists who may use the segments that each round hangs from all before it. */
export function findApproaches(segments: TimedSegments, rounds: Access[][]): Approaches {
  const { x, from, to, minutes, way, access } = segments;
  const reached = new Uint8Array(from.length);
  const cut = new Float64Array(from.length).fill(NaN);
  const onNetwork = new Uint8Array(x.length);
  const reach = (segment: number): void => {
    reached[segment] = onNetwork[from[segment]] = onNetwork[to[segment]] = 1;
  };
  const all = from.map((_, segment) => segment);
  const waiting = (kinds: Access[]): Int32Array =>
    all.filter((segment) => !reached[segment] && kinds.includes(access[way[segment]]));

  const open = waiting(['open']);
  const through = open.length > 0 ? open : waiting(['private']);
  const { partOfEdge, stays } = measureParts(graphOf(segments, through));
  const partAt = new Int32Array(x.length + 1).fill(-1);
  partOfEdge.forEach((part, at) => {
    if (!stays[part]) return;
    reach(through[at]);
    partAt[from[through[at]]] = partAt[to[through[at]]] = part;
  });

  for (const kinds of rounds) {
    const chosen = waiting(kinds);
    const gates = new Set<number>();
    for (const segment of chosen) {
      if (onNetwork[from[segment]]) gates.add(from[segment]);
      if (onNetwork[to[segment]]) gates.add(to[segment]);
    }
    if (gates.size === 0) continue;
    const start = { edge: chosen.length, offset: 0 };
    const paths = shortestPaths(graphOf(segments, chosen, [...gates]), [start]);
    const { distance, via } = paths;
    const cuts: number[] = [];
    chosen.forEach((segment, at) => {
      const [a, b] = [from[segment], to[segment]];
      if (distance[a] === Infinity) return;
      reach(segment);
      if (via[a] === at || via[b] === at) return;
      const share = 0.5 + ((distance[b] - distance[a]) / (2 * minutes[segment]) || 0);
      cut[segment] = Math.max(0, Math.min(1, share));
      cuts.push(at);
    });
    // A car cannot be walked from one network to the next.
    if (!kinds.includes('barred'))
      for (const at of onlyLinks(paths, cuts, partAt)) cut[chosen[at]] = NaN;
  }
  return { reached, cut };
}
