import FlatQueue from 'flatqueue';
import type { Graph } from './graph';
import type { Position } from './types';

/** Shortest paths from the nearest of some origins. The search itself never needs them. */
export interface Paths {
  graph: Graph;
  /** Exact up to the limit, and greater than the limit beyond it. */
  distance: Float64Array;
  /** The edge by which each vertex was reached; -1 if straight from an origin. */
  via: Int32Array;
  /** The vertices within the limit, nearest first. */
  settled: number[];
  /** The origins' offsets, by edge. */
  origins: Map<number, number[]>;
}

type Room = Pick<Paths, 'distance' | 'via'>;

const roomFor = ({ vertexCount }: Graph): Room => ({
  distance: new Float64Array(vertexCount).fill(Infinity),
  via: new Int32Array(vertexCount),
});

export const shortestPaths = (graph: Graph, from: Position[], limit = Infinity): Paths =>
  explore(graph, from, limit, roomFor(graph));

const spareRoom = new WeakMap<Graph, Room>();

/** Lends `read` the paths, and then clears only what they reached, so a short look is cheap in any city. */
export function readPaths<Result>(
  graph: Graph,
  from: Position[],
  limit: number,
  read: (paths: Paths) => Result,
): Result {
  const room = spareRoom.get(graph) ?? roomFor(graph);
  spareRoom.delete(graph);
  const paths = explore(graph, from, limit, room);
  const result = read(paths);
  const { edgeFrom, edgeTo, firstLink, linkHead } = graph;
  for (const { edge } of from)
    room.distance[edgeFrom[edge]] = room.distance[edgeTo[edge]] = Infinity;
  for (const vertex of paths.settled) {
    for (let link = firstLink[vertex]; link < firstLink[vertex + 1]; link++)
      room.distance[linkHead[link]] = Infinity;
  }
  spareRoom.set(graph, room);
  return result;
}

function explore(graph: Graph, from: Position[], limit: number, { distance, via }: Room): Paths {
  const { edgeFrom, edgeTo, edgeLength, firstLink, linkEdge, linkHead } = graph;
  const queue = new FlatQueue<number>();
  const reach = (vertex: number, length: number, edge: number): void => {
    if (length >= distance[vertex]) return;
    distance[vertex] = length;
    via[vertex] = edge;
    queue.push(vertex, length);
  };
  const origins = new Map<number, number[]>();
  for (const { edge, offset } of from) {
    if (!origins.get(edge)?.push(offset)) origins.set(edge, [offset]);
    reach(edgeFrom[edge], offset, -1);
    reach(edgeTo[edge], edgeLength[edge] - offset, -1);
  }
  const settled: number[] = [];
  while (queue.length > 0 && queue.peekValue()! <= limit) {
    const length = queue.peekValue()!;
    const vertex = queue.pop()!;
    // The queue cannot lower a key, so a vertex is queued again, and its older entries are skipped.
    if (length > distance[vertex]) continue;
    settled.push(vertex);
    for (let link = firstLink[vertex]; link < firstLink[vertex + 1]; link++) {
      reach(linkHead[link], length + edgeLength[linkEdge[link]], linkEdge[link]);
    }
  }
  return { graph, distance, via, settled, origins };
}

/** Infinity where no road leads there. */
export function distanceTo({ graph, distance, origins }: Paths, position: Position): number {
  const { edge, offset } = position;
  let least = Math.min(
    distance[graph.edgeFrom[edge]] + offset,
    distance[graph.edgeTo[edge]] + graph.edgeLength[edge] - offset,
  );
  for (const origin of origins.get(edge) ?? []) least = Math.min(least, Math.abs(origin - offset));
  return least;
}

/** The same for many positions, given as columns. It looks only at those on edges that were reached. */
export function distancesTo(
  paths: Paths,
  { edge, offset }: { edge: Int32Array; offset: Int32Array },
): Float64Array {
  const { edgeLength, firstLink, linkEdge } = paths.graph;
  const reached = new Uint8Array((edgeLength.length >> 3) + 1);
  const mark = (own: number): void => void (reached[own >> 3] |= 1 << (own & 7));
  for (const own of paths.origins.keys()) mark(own);
  for (const vertex of paths.settled)
    for (let link = firstLink[vertex]; link < firstLink[vertex + 1]; link++) mark(linkEdge[link]);
  const distances = new Float64Array(edge.length).fill(Infinity);
  for (let at = 0; at < edge.length; at++) {
    if (reached[edge[at] >> 3] & (1 << (edge[at] & 7)))
      distances[at] = distanceTo(paths, { edge: edge[at], offset: offset[at] });
  }
  return distances;
}

/** From the nearest origin to each of many positions. It is exact up to the limit. */
export const distancesWithin = (
  graph: Graph,
  from: Position[],
  limit: number,
  to: { edge: Int32Array; offset: Int32Array },
): Float64Array => readPaths(graph, from, limit, (paths) => distancesTo(paths, to));

export interface Leg {
  edge: number;
  from: number;
  to: number;
}

/** The way back from a reachable position to the one origin of `paths`. */
export function legsBack(paths: Paths, position: Position): Leg[] {
  const { graph, distance, via } = paths;
  const { edgeFrom, edgeTo, edgeLength } = graph;
  const [[home, [homeOffset]]] = paths.origins;
  const { edge, offset } = position;
  const total = distanceTo(paths, position);
  if (edge === home && Math.abs(homeOffset - offset) === total) {
    return [{ edge, from: offset, to: homeOffset }];
  }
  const byStart = distance[edgeFrom[edge]] + offset === total;
  const legs = [{ edge, from: offset, to: byStart ? 0 : edgeLength[edge] }];
  let vertex = byStart ? edgeFrom[edge] : edgeTo[edge];
  while (via[vertex] >= 0) {
    const next = via[vertex];
    const forward = edgeFrom[next] === vertex;
    const length = edgeLength[next];
    legs.push({ edge: next, from: forward ? 0 : length, to: forward ? length : 0 });
    vertex = forward ? edgeTo[next] : edgeFrom[next];
  }
  const atStart = edgeFrom[home] === vertex && distance[vertex] === homeOffset;
  legs.push({ edge: home, from: atStart ? 0 : edgeLength[home], to: homeOffset });
  return legs;
}
