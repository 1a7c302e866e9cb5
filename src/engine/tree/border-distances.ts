import { InputError } from '../errors';
import type { Edges } from '../network/graph';
import { FAR } from '../network/ticks';
import { bordersOf, type Outline } from './layout';
import type { Tree } from './types';

export type Arcs = Pick<Tree, 'firstArc' | 'arcHead' | 'arcLength'>;

/** Far above any road network: a grid of a million junctions needs about 2,500. */
const LARGEST_FRONT = 6000;

/**
 * Computes the sparse border distances, as a customizable contraction hierarchy does.
 * Each node is worked on as a small dense matrix over its front: its own vertices, then its borders.
 */
class Elimination {
  /** For each node, the true distances between its borders. */
  readonly betweenBorders: Int32Array[] = [];
  /** Filled from the last vertex to the first. */
  readonly heads: number[] = [];
  readonly lengths: number[] = [];
  readonly arcCount: Int32Array;
  private readonly shortcuts: (Int32Array | undefined)[] = [];
  private readonly slotOf: Int32Array;
  private readonly edges: Edges;
  private readonly tree: Outline;

  constructor(edges: Edges, tree: Outline) {
    this.edges = edges;
    this.tree = tree;
    this.slotOf = new Int32Array(edges.vertexCount);
    this.arcCount = new Int32Array(edges.vertexCount);
  }

  /** Eliminates the node's vertices. Returns the distances between its borders through its inside. */
  eliminate(node: number): Int32Array {
    const { tree, edges, slotOf } = this;
    const children = this.childrenOf(node);
    const inner = children.map((child) => this.eliminate(child));
    const { front, owned } = this.enter(node);
    const size = front.length;
    // Only the upper triangle is used.
    const matrix = new Int32Array(size * size).fill(FAR);
    const shorten = (a: number, b: number, length: number): void => {
      const cell = Math.min(slotOf[a], slotOf[b]) * size + Math.max(slotOf[a], slotOf[b]);
      if (length < matrix[cell]) matrix[cell] = length;
    };
    children.forEach((child, index) => {
      const borders = bordersOf(tree, child);
      for (let i = 0; i < borders.length; i++) {
        for (let j = i + 1; j < borders.length; j++) {
          shorten(borders[i], borders[j], inner[index][i * borders.length + j]);
        }
      }
    });
    if (children.length === 0) {
      for (let edge = tree.edgeStart[node]; edge < tree.edgeEnd[node]; edge++) {
        shorten(edges.edgeFrom[edge], edges.edgeTo[edge], edges.edgeLength[edge]);
      }
    }
    // Removing a vertex joins each pair of its later neighbours by a shortcut through it. Its own
    // row is final by then, since only earlier vertices could shorten it.
    for (let pivot = 0; pivot < owned; pivot++) {
      for (let i = pivot + 1; i < size; i++) {
        const first = matrix[pivot * size + i];
        if (first === FAR) continue;
        for (let j = i + 1; j < size; j++) {
          const through = first + matrix[pivot * size + j];
          if (through < matrix[i * size + j]) matrix[i * size + j] = through;
        }
      }
    }
    this.shortcuts[node] = matrix.slice(0, owned * size);
    return this.extract(matrix, size, bordersOf(tree, node));
  }

  /** Given the true distances between the node's borders, keeps only the shortcuts that are needed. */
  thin(node: number, between: Int32Array): void {
    this.betweenBorders[node] = between;
    const { front, owned } = this.enter(node);
    const size = front.length;
    const borderCount = size - owned;
    const shortcuts = this.shortcuts[node]!;
    this.shortcuts[node] = undefined;
    const distance = new Int32Array(size * size).fill(FAR);
    for (let i = 0; i < borderCount; i++) {
      for (let j = 0; j < borderCount; j++) {
        distance[(owned + i) * size + owned + j] = between[i * borderCount + j];
      }
    }
    // Last vertex first: the true distances among all later vertices are known by its turn.
    for (let slot = owned - 1; slot >= 0; slot--) {
      const row = slot * size;
      // Shortest first: a shortcut is dropped if those kept before it already match it.
      for (;;) {
        let head = -1;
        let length = FAR;
        for (let j = slot + 1; j < size; j++) {
          const shortcut = shortcuts[row + j];
          if (shortcut >= length || shortcut >= distance[row + j]) continue;
          head = j;
          length = shortcut;
        }
        if (head < 0) break;
        this.heads.push(front[head]);
        this.lengths.push(length);
        this.arcCount[front[slot]]++;
        // All that lies behind this shortcut's head is now reached, so needs no shortcut of its own.
        for (let j = slot + 1; j < size; j++) {
          const through = length + distance[head * size + j];
          if (through < distance[row + j]) distance[row + j] = through;
        }
      }
      distance[row + slot] = 0;
      for (let j = slot + 1; j < size; j++) distance[j * size + slot] = distance[row + j];
    }
    // Right child first, to keep to the order of `heads`. Both parts are cut before either child
    // is entered, as that overwrites `slotOf`.
    const children = this.childrenOf(node).reverse();
    const parts = children.map((child) =>
      this.extract(distance, size, bordersOf(this.tree, child)),
    );
    children.forEach((child, index) => this.thin(child, parts[index]));
  }

  private childrenOf(node: number): number[] {
    return this.tree.right[node] < 0 ? [] : [node + 1, this.tree.right[node]];
  }

  private enter(node: number): { front: number[]; owned: number } {
    const { ownedStart, ownedEnd } = this.tree;
    const front: number[] = [];
    for (let vertex = ownedStart[node]; vertex < ownedEnd[node]; vertex++) front.push(vertex);
    for (const border of bordersOf(this.tree, node)) front.push(border);
    if (front.length > LARGEST_FRONT) throw new InputError({ code: 'roads-tangled' });
    front.forEach((vertex, slot) => (this.slotOf[vertex] = slot));
    return { front, owned: ownedEnd[node] - ownedStart[node] };
  }

  private extract(matrix: Int32Array, size: number, vertices: Int32Array): Int32Array {
    const part = new Int32Array(vertices.length ** 2);
    for (let i = 0, cell = 0; i < vertices.length; i++) {
      const row = this.slotOf[vertices[i]] * size;
      for (let j = 0; j < vertices.length; j++)
        part[cell++] = matrix[row + this.slotOf[vertices[j]]];
    }
    return part;
  }
}

export function computeBorderDistances(
  edges: Edges,
  tree: Outline,
): { arcs: Arcs; betweenBorders: Int32Array[] } {
  const elimination = new Elimination(edges, tree);
  for (const root of tree.roots.toReversed()) elimination.thin(root, elimination.eliminate(root));
  const firstArc = new Int32Array(edges.vertexCount + 1);
  elimination.arcCount.forEach(
    (count, vertex) => (firstArc[vertex + 1] = firstArc[vertex] + count),
  );
  return {
    arcs: {
      firstArc,
      arcHead: Int32Array.from(elimination.heads).reverse(),
      arcLength: Int32Array.from(elimination.lengths).reverse(),
    },
    betweenBorders: elimination.betweenBorders,
  };
}
