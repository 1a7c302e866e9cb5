import type { Edges } from '../network/graph';
import type { Partition } from './partition';
import type { Tree } from './types';

type Nodes = Pick<Tree, 'roots' | 'parent' | 'right' | 'edgeStart' | 'edgeEnd'>;

/** The tree without its distances. */
export type Outline = Nodes &
  Pick<Tree, 'ownedStart' | 'ownedEnd' | 'firstBorder' | 'borderVertex'>;

export interface Layout {
  outline: Outline;
  /** The old number of each edge. */
  order: Int32Array;
  /** In the new numbers of edges and vertices. */
  edgeFrom: Int32Array;
  edgeTo: Int32Array;
}

function numberNodes(partitions: Partition[], order: Int32Array): Nodes {
  const [parent, right, edgeStart, edgeEnd]: number[][] = [[], [], [], []];
  let placed = 0;
  const visit = (partition: Partition, above: number): number => {
    const node = parent.push(above) - 1;
    edgeStart.push(placed);
    edgeEnd.push(0);
    right.push(-1);
    if (Array.isArray(partition)) {
      visit(partition[0], node);
      right[node] = visit(partition[1], node);
    } else {
      order.set(partition, placed);
      placed += partition.length;
    }
    edgeEnd[node] = placed;
    return node;
  };
  return {
    roots: Int32Array.from(partitions.map((partition) => visit(partition, -1))),
    parent: Int32Array.from(parent),
    right: Int32Array.from(right),
    edgeStart: Int32Array.from(edgeStart),
    edgeEnd: Int32Array.from(edgeEnd),
  };
}

/** Numbers nodes, edges and vertices as `Tree` describes, and finds each node's borders. */
export function layOut(edges: Edges, partitions: Partition[]): Layout {
  const order = new Int32Array(edges.edgeFrom.length);
  const nodes = numberNodes(partitions, order);
  const nodeCount = nodes.parent.length;
  const from = order.map((edge) => edges.edgeFrom[edge]);
  const to = order.map((edge) => edges.edgeTo[edge]);

  // A node's edges are a range, so a vertex is inside it if its first and last edges are.
  const firstEdge = new Int32Array(edges.vertexCount).fill(order.length);
  const lastEdge = new Int32Array(edges.vertexCount);
  const degree = new Int32Array(edges.vertexCount);
  for (const ends of [from, to]) {
    ends.forEach((vertex, edge) => {
      firstEdge[vertex] = Math.min(firstEdge[vertex], edge);
      lastEdge[vertex] = Math.max(lastEdge[vertex], edge);
      degree[vertex]++;
    });
  }

  const renumbered = new Int32Array(edges.vertexCount);
  const ownedStart = new Int32Array(nodeCount);
  const ownedEnd = new Int32Array(nodeCount);
  const borders = Array.from({ length: nodeCount }, (): number[] => []);
  let numbered = 0;
  const visit = (node: number): number[] => {
    const start = nodes.edgeStart[node];
    const end = nodes.edgeEnd[node];
    const touched =
      nodes.right[node] < 0
        ? [...from.subarray(start, end), ...to.subarray(start, end)]
        : [...visit(node + 1), ...visit(nodes.right[node])];
    const owned: number[] = [];
    for (const vertex of new Set(touched)) {
      (firstEdge[vertex] >= start && lastEdge[vertex] < end ? owned : borders[node]).push(vertex);
    }
    // Eliminating the vertices of low degree first leaves fewer shortcuts.
    owned.sort((a, b) => degree[a] - degree[b]);
    ownedStart[node] = numbered;
    for (const vertex of owned) renumbered[vertex] = numbered++;
    ownedEnd[node] = numbered;
    return borders[node];
  };
  nodes.roots.forEach(visit);

  const renumber = (vertex: number): number => renumbered[vertex];
  const firstBorder = new Int32Array(nodeCount + 1);
  borders.forEach((list, node) => (firstBorder[node + 1] = firstBorder[node] + list.length));
  const borderVertex = Int32Array.from(
    borders.flatMap((list) => list.map(renumber).sort((a, b) => a - b)),
  );
  return {
    outline: { ...nodes, ownedStart, ownedEnd, firstBorder, borderVertex },
    order,
    edgeFrom: from.map(renumber),
    edgeTo: to.map(renumber),
  };
}

export const bordersOf = (tree: Outline, node: number): Int32Array =>
  tree.borderVertex.subarray(tree.firstBorder[node], tree.firstBorder[node + 1]);
