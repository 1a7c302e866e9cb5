import { FAR } from '../network/ticks';
import type { Position } from '../network/types';

/** The places and residents that a score adds up, with a column for each fact. */
export interface Sources {
  edge: Int32Array;
  offset: Int32Array;
  /** The signed influence, or the people at stake. */
  weight: Float64Array;
  /** From this many ticks on, the distance no longer matters. FAR where it always does. */
  cap: Int32Array;
  /** Under `market`, the pull of all else, against 1 for a new store next door. */
  rest: Float64Array;
}

export const emptySources = (count: number): Sources => ({
  edge: new Int32Array(count),
  offset: new Int32Array(count),
  weight: new Float64Array(count),
  cap: new Int32Array(count).fill(FAR),
  rest: new Float64Array(count),
});

export function sourcesAt(positions: Position[]): Sources {
  const sources = emptySources(positions.length);
  for (let at = 0; at < positions.length; at++) {
    sources.edge[at] = positions[at].edge;
    sources.offset[at] = positions[at].offset;
  }
  return sources;
}

/** A copy that `Objective.serve` may change. The positions are shared. */
export const copySources = (sources: Sources): Sources => ({
  ...sources,
  weight: sources.weight.slice(),
  cap: sources.cap.slice(),
  rest: sources.rest.slice(),
});

export function pickSources(from: Sources, indices: ArrayLike<number>): Sources {
  const picked = emptySources(indices.length);
  for (let at = 0; at < indices.length; at++) {
    const index = indices[at];
    picked.edge[at] = from.edge[index];
    picked.offset[at] = from.offset[index];
    picked.weight[at] = from.weight[index];
    picked.cap[at] = from.cap[index];
    picked.rest[at] = from.rest[index];
  }
  return picked;
}

const DIGIT_BITS = 9;

/** The indices that put edges in tree order. A radix sort: stable, and linear in their number. */
export function treeOrder(edges: Int32Array): Int32Array {
  let order = new Int32Array(edges.length);
  let next = new Int32Array(edges.length);
  let largest = 0;
  for (let at = 0; at < edges.length; at++) largest |= edges[(order[at] = at)];
  const mask = (1 << DIGIT_BITS) - 1;
  const starts = new Int32Array(mask + 2);
  for (let shift = 0; largest >> shift > 0; shift += DIGIT_BITS) {
    starts.fill(0);
    for (let at = 0; at < edges.length; at++) starts[((edges[at] >> shift) & mask) + 1]++;
    for (let digit = 0; digit < mask; digit++) starts[digit + 1] += starts[digit];
    for (let at = 0; at < edges.length; at++) {
      next[starts[(edges[order[at]] >> shift) & mask]++] = order[at];
    }
    [order, next] = [next, order];
  }
  return order;
}

/** Among edges in tree order, the index of the first that is this edge or a later one. */
export function firstFrom(edges: Int32Array, edge: number): number {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (edges[middle] < edge) low = middle + 1;
    else high = middle;
  }
  return low;
}
