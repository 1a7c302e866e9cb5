/**
 * The G⁺-tree: a binary partition of the edges, with one root for each connected part.
 *
 * Nodes are numbered in pre-order and edges in leaf order, so a node's edges are a range.
 * A node owns the vertices that are inside it and inside neither child. Vertices are numbered in
 * the post-order of their owners, which is the order in which they were eliminated.
 * All lengths are in ticks.
 */
export interface Tree {
  roots: Int32Array;
  /** -1 for a root. */
  parent: Int32Array;
  /** -1 for a leaf. The left child of an inner node is always node + 1. */
  right: Int32Array;
  edgeStart: Int32Array;
  edgeEnd: Int32Array;
  ownedStart: Int32Array;
  ownedEnd: Int32Array;
  /** The greatest distance from a border to a vertex of the node. */
  high: Int32Array;
  maxEdge: Int32Array;
  /** Node n has the borders from firstBorder[n] up to firstBorder[n + 1]. */
  firstBorder: Int32Array;
  borderVertex: Int32Array;
  /** The distance from this border to the farthest point of the node. */
  borderFar: Int32Array;
  /** The distance from this border to the farthest point that has no nearer border. */
  borderRadius: Int32Array;
  /** Border distances, kept sparse: vertex v has arcs firstArc[v]..firstArc[v + 1] to later vertices. */
  firstArc: Int32Array;
  arcHead: Int32Array;
  arcLength: Int32Array;
}

export const isLeaf = (tree: Tree, node: number): boolean => tree.right[node] < 0;

/** The paper's bound on the way from any border of a node to any of its points. */
export const paperExtent = (tree: Tree, node: number): number =>
  tree.high[node] + Math.ceil(tree.maxEdge[node] / 2);
