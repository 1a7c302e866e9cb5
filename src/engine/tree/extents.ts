import type { Edges } from '../network/graph';
import { FAR } from '../network/ticks';
import type { Arcs } from './border-distances';
import { bordersOf, type Outline } from './layout';
import type { Tree } from './types';

type Extents = Pick<Tree, 'high' | 'maxEdge' | 'borderFar' | 'borderRadius'>;

/** Borders swept together, so that each arc is read once for all of them. */
const BATCH = 4;

/** The smaller of two distances, without a branch that the processor would often guess wrong. */
const lesser = (a: number, b: number): number => {
  const excess = (a - b) | 0;
  return (b + (excess & (excess >> 31))) | 0;
};

/** Measures how far each node stretches from its borders, which is what its bounds rest on. */
export function measureExtents(
  { vertexCount, edgeFrom, edgeTo, edgeLength }: Edges,
  tree: Outline & Arcs,
  betweenBorders: Int32Array[],
): Extents {
  const { firstArc, arcHead, arcLength } = tree;
  const nodeCount = tree.parent.length;
  const extents: Extents = {
    high: new Int32Array(nodeCount),
    maxEdge: new Int32Array(nodeCount),
    borderFar: new Int32Array(tree.borderVertex.length),
    borderRadius: new Int32Array(tree.borderVertex.length),
  };
  const distance = new Int32Array(vertexCount * BATCH);
  const nearest = new Int32Array(vertexCount);

  // An inner vertex's arcs lead to later inner vertices or to borders, so one pass down is exact.
  // Returns the greatest distance that it found.
  const sweepBatch = (first: number, last: number): number => {
    let high = 0;
    for (let vertex = last; vertex >= first; vertex--) {
      let a = FAR;
      let b = FAR;
      let c = FAR;
      let d = FAR;
      for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        const head = arcHead[arc] << 2;
        const length = arcLength[arc];
        a = lesser(a, (distance[head] + length) | 0);
        b = lesser(b, (distance[head | 1] + length) | 0);
        c = lesser(c, (distance[head | 2] + length) | 0);
        d = lesser(d, (distance[head | 3] + length) | 0);
      }
      const row = vertex << 2;
      distance[row] = a;
      distance[row | 1] = b;
      distance[row | 2] = c;
      distance[row | 3] = d;
      if (a > high || b > high || c > high || d > high) high = Math.max(a, b, c, d);
    }
    return high;
  };

  // The farthest point of an edge is half of the way round: to one end, along it, and back.
  const longestRounds = (firstEdge: number, endEdge: number): number[] => {
    let [a, b, c, d] = [0, 0, 0, 0];
    for (let edge = firstEdge; edge < endEdge; edge++) {
      const left = edgeFrom[edge] << 2;
      const right = edgeTo[edge] << 2;
      const length = edgeLength[edge];
      a = Math.max(a, (distance[left] + distance[right] + length) | 0);
      b = Math.max(b, (distance[left | 1] + distance[right | 1] + length) | 0);
      c = Math.max(c, (distance[left | 2] + distance[right | 2] + length) | 0);
      d = Math.max(d, (distance[left | 3] + distance[right | 3] + length) | 0);
    }
    return [a, b, c, d];
  };

  const measureFarthest = (node: number, firstInner: number): void => {
    const borders = bordersOf(tree, node);
    const count = borders.length;
    let high = betweenBorders[node].reduce((a, b) => Math.max(a, b), 0);
    for (let start = 0; start < count; start += BATCH) {
      for (let border = 0; border < count; border++) {
        for (let lane = 0; lane < BATCH; lane++) {
          const cell = border * count + Math.min(start + lane, count - 1);
          distance[borders[border] * BATCH + lane] = betweenBorders[node][cell];
        }
      }
      high = Math.max(high, sweepBatch(firstInner, tree.ownedEnd[node] - 1));
      const rounds = longestRounds(tree.edgeStart[node], tree.edgeEnd[node]);
      for (let lane = 0; lane < BATCH && start + lane < count; lane++) {
        extents.borderFar[tree.firstBorder[node] + start + lane] = (rounds[lane] + 1) >> 1;
      }
    }
    extents.high[node] = high;
  };

  // A border's cell is what lies nearer to it than to any other. One pass from all borders finds them.
  const measureCells = (node: number, firstInner: number): void => {
    bordersOf(tree, node).forEach((vertex, index) => {
      distance[vertex] = 0;
      nearest[vertex] = tree.firstBorder[node] + index;
    });
    for (let vertex = tree.ownedEnd[node] - 1; vertex >= firstInner; vertex--) {
      let least = FAR;
      for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        const through = distance[arcHead[arc]] + arcLength[arc];
        if (through >= least) continue;
        least = through;
        nearest[vertex] = nearest[arcHead[arc]];
      }
      distance[vertex] = least;
    }
    const { borderRadius } = extents;
    for (let edge = tree.edgeStart[node]; edge < tree.edgeEnd[node]; edge++) {
      const left = edgeFrom[edge];
      const right = edgeTo[edge];
      // Where the ways in from the edge's two ends meet, rounded up so that the bound stays valid.
      const peak = (distance[left] + distance[right] + edgeLength[edge] + 1) >> 1;
      if (peak > borderRadius[nearest[left]]) borderRadius[nearest[left]] = peak;
      if (peak > borderRadius[nearest[right]]) borderRadius[nearest[right]] = peak;
    }
  };

  for (let node = 0; node < nodeCount; node++) {
    for (let edge = tree.edgeStart[node]; edge < tree.edgeEnd[node]; edge++) {
      if (edgeLength[edge] > extents.maxEdge[node]) extents.maxEdge[node] = edgeLength[edge];
    }
    if (tree.parent[node] < 0) continue;
    // Vertices are in post-order, so a node's inner ones start with those of its first leaf.
    let firstLeaf = node;
    while (tree.right[firstLeaf] >= 0) firstLeaf++;
    measureFarthest(node, tree.ownedStart[firstLeaf]);
    measureCells(node, tree.ownedStart[firstLeaf]);
  }
  return extents;
}
