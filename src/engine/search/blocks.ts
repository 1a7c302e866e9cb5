import { firstFrom, type Sources } from '../objectives/sources';
import * as at from '../kernel/header';
import { Heap } from '../kernel/heap';
import type { Kernel } from '../kernel/types';
import type { Network } from '../network/types';
import type { Tree } from '../tree/types';

/** Head and length in turn, and each vertex's shortest first, so that a sweep can stop at the reach. */
function sortedArcs(
  { firstArc, arcHead, arcLength }: Tree,
  cellOf: (vertex: number) => number,
): Int32Array {
  const arcs = new Int32Array(2 * arcHead.length);
  for (let vertex = 0; vertex + 1 < firstArc.length; vertex++) {
    const [start, end] = [firstArc[vertex], firstArc[vertex + 1]];
    // The index stores them longest first, so from the back an insertion sort moves nothing.
    for (let arc = end - 1; arc >= start; arc--) {
      let slot = 2 * (start + end - 1 - arc);
      for (; slot > 2 * start && arcs[slot - 1] > arcLength[arc]; slot -= 2) {
        arcs.copyWithin(slot, slot - 2, slot);
      }
      arcs[slot] = cellOf(arcHead[arc]);
      arcs[slot + 1] = arcLength[arc];
    }
  }
  return arcs;
}

function nodeRecords(tree: Tree): Int32Array {
  const records = new Int32Array(tree.firstBorder.length * at.NODE_WORDS);
  const fill = (offset: number, values: Int32Array): void =>
    values.forEach((value, node) => (records[node * at.NODE_WORDS + offset] = value));
  fill(at.NODE_RIGHT, tree.right);
  fill(at.NODE_EDGE_START, tree.edgeStart);
  fill(at.NODE_EDGE_END, tree.edgeEnd);
  fill(at.NODE_OWNED_START, tree.ownedStart);
  fill(at.NODE_OWNED_END, tree.ownedEnd);
  fill(at.NODE_FIRST_BORDER, tree.firstBorder);
  return records;
}

/**
 * Distances from a block of up to 16 sources at once, as far as their caps. Sources that are close in
 * tree order reach much the same vertices, so a block costs little more than one of them would.
 */
export class Blocks {
  readonly network: Network;
  readonly tree: Tree;
  /** Its heap never grows, so these views last. */
  readonly words: Int32Array;
  readonly vertexSums: Float64Array;
  readonly negativeSums: Float64Array;
  readonly nodeSums: Float64Array;
  readonly edgeSums: Float64Array;
  /** Counts the sweeps, so that a reader can tell whether its rows are still there. */
  sweeps = 0;
  private readonly floats: Float64Array;
  private readonly singles: Float32Array;
  private readonly rowOf: Int32Array;

  constructor(
    { network, tree }: { network: Network; tree: Tree },
    readonly kernel: Kernel,
  ) {
    this.network = network;
    this.tree = tree;
    const [vertices, edges, nodes] = [
      network.vertexCount,
      network.edgeLength.length,
      tree.parent.length,
    ];
    const heap = new Heap(kernel);
    const rowOf = heap.addTable(at.ROW_OF, vertices);
    // The inner loops read byte addresses that are ready to use: a vertex is its cell in ROW_OF.
    const cellOf = (vertex: number): number => (rowOf + vertex) << 2;
    const arcs = heap.addTable(at.ARC_HEAD, sortedArcs(tree, cellOf));
    heap.addTable(
      at.FIRST_ARC,
      tree.firstArc.map((arc) => (arcs + 2 * arc) << 2),
    );
    heap.addTable(at.BORDER_VERTEX, tree.borderVertex.map(cellOf));
    heap.addTable(at.EDGE_FROM, network.edgeFrom);
    heap.addTable(at.EDGE_TO, network.edgeTo);
    heap.addTable(at.EDGE_LENGTH, network.edgeLength);
    heap.addTable(at.NODES, nodeRecords(tree));
    heap.addTable(at.LIVE_VERTICES, vertices);
    heap.addTable(at.LIVE_LEAVES, nodes);
    const vertexSums = heap.addTable(at.SCORES, 2 * vertices) / 2;
    const negativeSums = heap.addTable(at.NEGATIVE_SUMS, 2 * vertices) / 2;
    const nodeSums = heap.addTable(at.NODE_SUMS, at.NODE_SUM_WORDS * nodes) / 2;
    const edgeSums = heap.addTable(at.EDGE_SUMS, 2 * edges) / 2;
    heap.addTable(at.BLOCK_ROWS, at.CHUNK * vertices);
    this.words = heap.words.fill(at.FAR, at.DEAD_ROW, at.DEAD_ROW + at.CHUNK);
    this.floats = heap.floats;
    this.singles = new Float32Array(heap.words.buffer, 0, at.HEADER_WORDS);
    this.rowOf = heap.words.subarray(rowOf, rowOf + vertices).fill(at.DEAD_ROW << 2);
    this.vertexSums = heap.floats.subarray(vertexSums, vertexSums + vertices);
    this.negativeSums = heap.floats.subarray(negativeSums, negativeSums + vertices);
    this.nodeSums = heap.floats.subarray(nodeSums, nodeSums + (at.NODE_SUM_WORDS / 2) * nodes);
    this.edgeSums = heap.floats.subarray(edgeSums, edgeSums + edges);
  }

  /** Copies the sums, and returns a function that puts them back after others have used the blocks. */
  saveSums(): () => void {
    const sums = [this.vertexSums, this.negativeSums, this.nodeSums, this.edgeSums];
    const copies = sums.map((each) => each.slice());
    return () => sums.forEach((each, index) => each.set(copies[index]));
  }

  /** How far each node is taken to stretch from a border, in Theorem 2's negative terms. */
  setExtents(extents: Int32Array): void {
    const first = this.words[at.NODES] + at.NODE_FAR;
    extents.forEach((extent, node) => (this.words[first + node * at.NODE_WORDS] = extent));
  }

  /**
   * Adds the terms of sources, which are in tree order, to the sums. Each counts as negative where
   * its `sign` is, whatever its weight, so that a source can be taken out again.
   */
  addTerms(
    root: number,
    sources: Sources,
    signs: Float64Array,
    terms: number,
    decay: number,
  ): void {
    const { words, floats, singles } = this;
    singles[at.DECAY] = decay;
    for (let first = 0; first < signs.length; first += at.CHUNK) {
      const count = this.place(sources, first);
      for (let lane = 0; lane < at.CHUNK; lane++) {
        const used = lane < count;
        words[at.BLOCK_NEGATIVE + lane] = used && signs[first + lane] < 0 ? -1 : 0;
        floats[at.BLOCK_WEIGHT / 2 + lane] = used ? sources.weight[first + lane] : 0;
        singles[at.BLOCK_REST + lane] = used ? sources.rest[first + lane] : 0;
      }
      this.kernel.sweepBlock(root, count, terms);
    }
  }

  /** Finds the distances from the block of sources that starts at `first`. Returns its size. */
  measure(root: number, sources: Pick<Sources, 'edge' | 'offset' | 'cap'>, first = 0): number {
    const count = this.place(sources, first);
    this.kernel.sweepBlock(root, count, at.DISTANCES_ONLY);
    return count;
  }

  /** After `measure`: where in `words` a vertex's distances are. Any at or past its cap is only that. */
  row(vertex: number): number {
    return this.rowOf[vertex] >> 2;
  }

  /** After `measure`: the ranges of `edges`, which are in tree order, that the block may reach. */
  rangesInReach(edges: Int32Array): number[] {
    const { words, tree } = this;
    const ranges: number[] = [];
    const end = words[at.LIVE_LEAVES] + words[at.LIVE_LEAF_COUNT];
    for (let live = words[at.LIVE_LEAVES]; live < end; live++) {
      const start = firstFrom(edges, tree.edgeStart[words[live]]);
      while (live + 1 < end && tree.edgeStart[words[live + 1]] === tree.edgeEnd[words[live]])
        live++;
      ranges.push(start, firstFrom(edges, tree.edgeEnd[words[live]]));
    }
    return ranges;
  }

  private place(
    { edge, offset, cap }: Pick<Sources, 'edge' | 'offset' | 'cap'>,
    first: number,
  ): number {
    const { words } = this;
    const count = Math.min(at.CHUNK, edge.length - first);
    this.sweeps++;
    for (let lane = 0; lane < at.CHUNK; lane++) {
      // With a cap of 0, a spare lane reaches nothing.
      const used = lane < count;
      words[at.BLOCK_EDGE + lane] = used ? edge[first + lane] : -1;
      words[at.BLOCK_OFFSET + lane] = used ? offset[first + lane] : 0;
      words[at.BLOCK_CAP + lane] = used ? cap[first + lane] : 0;
    }
    return count;
  }
}
