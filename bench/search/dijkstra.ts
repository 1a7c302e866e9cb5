import { linkEdges } from '../../src/engine/network/graph';
import type { Network, Position } from '../../src/engine/network/types';

const UNREACHED = 2 ** 30;

/**
 * The gapScale: Dijkstra's algorithm on the contracted graph, in typed arrays, with integer
 * lengths stored beside their heads and vertices in the tree's cache-friendly order. Its
 * branch-free binary heap beat a 4-ary heap and `flatqueue`.
 */
export class Dijkstra {
  readonly distance: Int32Array;
  private readonly network: Network;
  private readonly firstLink: Int32Array;
  /** Head and length in turn. */
  private readonly links: Int32Array;
  /** A binary heap from index 1, key and vertex in turn. Stale entries are skipped when popped. */
  private readonly heap: Int32Array;
  /** The vertices that `addWithin` reached, so that it clears nothing else. */
  private readonly touched: Int32Array;
  /** The limit that `distance` is filled with throughout, if it is. */
  private cleared = -1;

  constructor(network: Network) {
    const { firstLink, linkEdge, linkHead } = linkEdges(network);
    this.network = network;
    this.firstLink = firstLink;
    this.links = new Int32Array(2 * linkHead.length);
    linkHead.forEach((head, link) => {
      this.links[2 * link] = head;
      this.links[2 * link + 1] = network.edgeLength[linkEdge[link]];
    });
    this.distance = new Int32Array(network.vertexCount);
    this.touched = new Int32Array(network.vertexCount);
    this.heap = new Int32Array(2 * linkHead.length + 16);
  }

  /** Fills `distance`, in ticks. It stops at `limit`, beyond which distances are only at least that. */
  run(from: Position, limit = UNREACHED): void {
    this.distance.fill(limit);
    this.cleared = -1;
    this.settle(from);
  }

  /** Adds weight × (distance − limit) to the score of each vertex within the limit, and touches no other. */
  addWithin(scores: Float64Array, from: Position, weight: number, limit: number): void {
    const { distance, touched } = this;
    if (this.cleared !== limit) distance.fill((this.cleared = limit));
    for (let at = this.settle(from) - 1; at >= 0; at--) {
      const vertex = touched[at];
      scores[vertex] += weight * (distance[vertex] - limit);
      distance[vertex] = limit;
    }
  }

  /** Returns how many vertices it settled. None beyond the limit enters the heap. */
  private settle({ edge, offset }: Position): number {
    const { distance, firstLink, links, heap, network, touched } = this;
    let settled = 0;
    let size = this.reach(0, network.edgeFrom[edge], offset);
    size = this.reach(size, network.edgeTo[edge], network.edgeLength[edge] - offset);
    while (size > 0) {
      const length = heap[2];
      const vertex = heap[3];
      const key = heap[2 * size];
      const last = heap[2 * size + 1];
      size--;
      let hole = 1;
      for (let child = 2; child <= size; child = hole << 1) {
        // The smaller child, without a branch. One past the end is the moved entry itself.
        child += (heap[2 * child + 2] - heap[2 * child]) >>> 31;
        if (heap[2 * child] >= key) break;
        heap[2 * hole] = heap[2 * child];
        heap[2 * hole + 1] = heap[2 * child + 1];
        hole = child;
      }
      heap[2 * hole] = key;
      heap[2 * hole + 1] = last;
      if (length > distance[vertex]) continue;
      touched[settled++] = vertex;
      for (
        let link = 2 * firstLink[vertex], end = 2 * firstLink[vertex + 1];
        link < end;
        link += 2
      ) {
        size = this.reach(size, links[link], length + links[link + 1]);
      }
    }
    return settled;
  }

  /** After `run(from)`: the distance to a position. */
  between(from: Position, { edge, offset }: Position): number {
    const { edgeFrom, edgeTo, edgeLength } = this.network;
    return Math.min(
      edge === from.edge ? Math.abs(offset - from.offset) : Infinity,
      this.distance[edgeFrom[edge]] + offset,
      this.distance[edgeTo[edge]] + edgeLength[edge] - offset,
    );
  }

  private reach(size: number, vertex: number, length: number): number {
    const { distance, heap } = this;
    if (length >= distance[vertex]) return size;
    distance[vertex] = length;
    let hole = size + 1;
    for (; hole > 1 && heap[hole & ~1] > length; hole >>= 1) {
      heap[2 * hole] = heap[hole & ~1];
      heap[2 * hole + 1] = heap[hole | 1];
    }
    heap[2 * hole] = length;
    heap[2 * hole + 1] = vertex;
    return size + 1;
  }
}
