// Pavements, crossings and squares are kept beside the streets, so that they change no distance.
import { findParts, linkEdges } from './graph';
import type { Footways, RoadSource } from './types';
import { linesAcross } from './squares';
import { accessOnFoot } from './access';

type Pair = [number, number];

/** A square's outline is a run of segments that comes back to its start. */
function* outlinesIn({
  from,
  to,
  square,
}: NonNullable<RoadSource['footways']>): Generator<number[]> {
  for (let start = 0, at = 0; at < from.length; at++) {
    if (!square[at]) start = at + 1;
    else if (at > start && from[at] !== to[at - 1]) start = at;
    else if (to[at] === from[start]) {
      yield Array.from(from.subarray(start, at + 1));
      start = at + 1;
    }
  }
}

/** With the paths that are scraps among the streets, since a pavement may be their only link. */
function listSegments(
  roads: RoadSource,
  kept: Uint8Array,
  isStreet: (node: number) => boolean,
): Pair[] {
  const { x, y, footways } = roads;
  if (!footways) return [];
  const pairs = new Map<number, Pair>();
  const degree = new Int32Array(x.length);
  const add = (a: number, b: number): void => {
    const key = Math.min(a, b) * x.length + Math.max(a, b);
    if (a === b || pairs.has(key)) return;
    pairs.set(key, [a, b]);
    degree[a]++;
    degree[b]++;
  };
  footways.from.forEach((from, at) => add(from, footways.to[at]));
  kept.forEach((stays, at) => {
    if (!stays && accessOnFoot(roads.ways[roads.way[at]]) === 'open')
      add(roads.from[at], roads.to[at]);
  });
  for (const nodes of outlinesIn(footways)) {
    const entrances = nodes.flatMap((node, at) => (isStreet(node) || degree[node] > 2 ? at : []));
    const ring = nodes.map((node) => ({ x: x[node], y: y[node] }));
    for (const [a, b] of linesAcross(ring, entrances)) add(nodes[a], nodes[b]);
  }
  return [...pairs.values()];
}

/** Nothing stands on a footway, so one that leads to no street is on no route. */
function leadingSomewhere(
  pairs: Pair[],
  nodeCount: number,
  isStreet: (node: number) => boolean,
): Pair[] {
  const [edgeFrom, edgeTo] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const graph = linkEdges({ vertexCount: nodeCount, edgeFrom, edgeTo, edgeLength: edgeFrom });
  const { firstLink, linkEdge, linkHead } = graph;
  const { partOfEdge } = findParts(graph);
  const linked = new Set(partOfEdge.filter((_, at) => pairs[at].some(isStreet)));
  const stays = Uint8Array.from(partOfEdge, (part) => Number(linked.has(part)));
  const degree = firstLink.subarray(1).map((end, node) => end - firstLink[node]);
  for (let start = 0; start < nodeCount; start++) {
    for (let node = start; degree[node] === 1 && !isStreet(node);) {
      let link = firstLink[node];
      while (link < firstLink[node + 1] && !stays[linkEdge[link]]) link++;
      if (link === firstLink[node + 1]) break;
      stays[linkEdge[link]] = degree[node] = 0;
      degree[(node = linkHead[link])]--;
    }
  }
  return pairs.filter((_, at) => stays[at]);
}

/** `kept` marks the segments that became streets, and `pointNode` is the node at each of their points. */
export function gatherFootways(
  roads: RoadSource,
  kept: Uint8Array,
  pointNode: Int32Array,
): Footways {
  const pointOf = new Int32Array(roads.x.length).fill(-1);
  pointNode.forEach((node, point) => (pointOf[node] = point));
  const isStreet = (node: number): boolean => pointOf[node] >= 0;
  const all = roads.geographic ? listSegments(roads, kept, isStreet) : [];
  const pairs = all.length > 0 ? leadingSomewhere(all, roads.x.length, isStreet) : all;
  const numbers = new Map<number, number>();
  for (const node of pairs.flat()) if (!numbers.has(node)) numbers.set(node, numbers.size);
  return {
    x: Float64Array.from(numbers.keys(), (node) => roads.x[node]),
    y: Float64Array.from(numbers.keys(), (node) => roads.y[node]),
    streetPoint: Int32Array.from(numbers.keys(), (node) => pointOf[node]),
    from: Int32Array.from(pairs, ([from]) => numbers.get(from)!),
    to: Int32Array.from(pairs, ([, to]) => numbers.get(to)!),
  };
}
