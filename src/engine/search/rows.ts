import type { EdgeView, Objective } from '../objectives/objective';
import * as at from '../kernel/header';
import { Heap } from '../kernel/heap';
import type { Kernel } from '../kernel/types';
import type { Network } from '../network/types';
import { isLeaf, paperExtent, type Tree } from '../tree/types';
import { Lanes } from './lanes';
import type { Bounds, Scorer } from './scorer';
import type { Query } from './types';

const chunkBelow = (lane: number): number => lane & -at.CHUNK;
const chunkAbove = (lane: number): number => (lane + at.CHUNK - 1) & -at.CHUNK;

/**
 * Distances from vertices to all tagged places at once, for the paper's score with no caps.
 * Loading a query sweeps up the tree from the
 * places. A node's own vertices get their rows only when it is opened, from those of its borders.
 */
export class Rows implements Scorer {
  readonly network: Network;
  readonly tree: Tree;
  readonly kernel: Kernel;
  readonly heap: Heap;
  readonly lanes: Lanes;
  readonly prefersSlope = true;
  readonly rounding = 0;
  objective!: Objective;
  root = 0;
  scored = false;
  private everyLane = new Int32Array(0);
  private width = 0;
  private readonly isOpen: Uint8Array;
  /** The open nodes in order, and where the heap's top was before each. */
  private readonly opened: number[] = [];
  private readonly tops: number[] = [];
  private readonly rowOf: number;
  private readonly scoreOf: number;
  private readonly queryStart: number;

  constructor({ network, tree }: { network: Network; tree: Tree }, kernel: Kernel) {
    this.network = network;
    this.tree = tree;
    this.kernel = kernel;
    this.lanes = new Lanes(network.edgeLength.length);
    this.isOpen = new Uint8Array(tree.parent.length);
    const heap = (this.heap = new Heap(kernel));
    heap.addTable(at.FIRST_ARC, tree.firstArc);
    heap.addTable(at.ARC_HEAD, tree.arcHead);
    heap.addTable(at.ARC_LENGTH, tree.arcLength);
    heap.addTable(at.BORDER_VERTEX, tree.borderVertex);
    heap.addTable(at.BORDER_FAR, tree.borderFar);
    heap.addTable(at.UP_ROW_OF, network.vertexCount);
    this.rowOf = heap.addTable(at.ROW_OF, network.vertexCount);
    this.scoreOf = heap.addTable(at.SCORES, 2 * network.vertexCount) / 2;
    this.queryStart = heap.top;
  }

  /** With every vertex's `scores`, only edges and Theorem 2 need rows. */
  load({ root, objective, sources }: Query, scores?: Float64Array): void {
    const { heap, lanes } = this;
    this.closeTo(0);
    heap.top = this.queryStart;
    lanes.load(sources);
    this.root = root;
    this.objective = objective;
    if (this.everyLane.length < lanes.count) this.everyLane = lanes.order.map((_, lane) => lane);
    this.scored = scores !== undefined;
    if (scores) heap.floats.set(scores, this.scoreOf);
    const width = (heap.words[at.LANES] = this.width = chunkAbove(lanes.count));
    heap.words[at.USED_LANES] = lanes.count;
    heap.addTable(at.TERMS, width);
    heap.addTable(at.SPARE_ROW, width);
    const negative = heap.addTable(at.NEGATIVE, width);
    const weights = heap.addTable(at.WEIGHTS, 2 * width) / 2;
    for (let lane = 0; lane < width; lane++) {
      const weight = lane < lanes.count ? lanes.sources.weight[lane] : 0;
      heap.floats[weights + lane] = weight;
      heap.words[negative + lane] = weight < 0 ? -1 : 0;
    }
    this.sweepUp(root, 0, lanes.count);
  }

  /** Computes the rows and scores of the node's own vertices. Its parent must be open. */
  open(node: number): void {
    if (this.isOpen[node]) return;
    const { tree, heap, lanes } = this;
    const first = lanes.firstFrom(tree.edgeStart[node]);
    const end = lanes.firstFrom(tree.edgeEnd[node]);
    const top = heap.top;
    const address = heap.allocate((tree.ownedEnd[node] - tree.ownedStart[node]) * this.width);
    this.isOpen[node] = 1;
    this.opened.push(node);
    this.tops.push(top);
    this.kernel.sweepDown(
      tree.ownedStart[node],
      tree.ownedEnd[node],
      chunkBelow(first),
      first < end ? chunkAbove(end) : chunkBelow(first),
      address,
    );
  }

  /** Opens a node and everything above it. */
  private openPathTo(node: number): void {
    if (this.isOpen[node]) return;
    if (this.tree.parent[node] >= 0) this.openPathTo(this.tree.parent[node]);
    this.open(node);
  }

  /** With known scores, each edge that is examined costs the rows of its whole leaf. */
  get savesByCeiling(): boolean {
    return this.scored;
  }

  get openCount(): number {
    return this.opened.length;
  }

  get bytesInUse(): number {
    return 4 * (this.heap.top - this.queryStart);
  }

  /** Frees the rows of the nodes opened last, until `count` are left. Their scores stay. */
  closeTo(count: number): void {
    while (this.opened.length > count) {
      this.isOpen[this.opened.pop()!] = 0;
      this.heap.top = this.tops.pop()!;
    }
  }

  /** A positive place is taken as near as it could be to the node, a negative one as far. */
  theorem2(node: number, bounds: Bounds): number {
    const { tree, lanes, kernel } = this;
    this.openPathTo(tree.parent[node]);
    kernel.nodeTerms(
      tree.firstBorder[node],
      tree.firstBorder[node + 1],
      lanes.firstFrom(tree.edgeStart[node]),
      lanes.firstFrom(tree.edgeEnd[node]),
      bounds === 'paper' ? paperExtent(tree, node) : -1,
    );
    return kernel.weightedSum(this.heap.words[at.TERMS]);
  }

  theorem2Distances(node: number, bounds: Bounds): Int32Array {
    this.theorem2(node, bounds);
    return this.lanesAt(this.heap.words[at.TERMS]).slice();
  }

  weightAround(): number {
    return this.lanes.totalWeight;
  }

  negativeWeightAlong(): number {
    return this.lanes.negativeWeight;
  }

  /** Each place takes its own best point of the edge. The kernel doubles distances to keep them whole. */
  theorem5(leaf: number, edge: number): number {
    this.openPathTo(leaf);
    const { lanes, network, kernel } = this;
    const { words } = this.heap;
    const left = this.row(network.edgeFrom[edge]);
    const right = this.row(network.edgeTo[edge]);
    const length = network.edgeLength[edge];
    kernel.edgeTerms(left, right, length);
    for (let lane = lanes.firstOn[edge]; lanes.isOn(lane, edge); lane++) {
      const offset = lanes.sources.offset[lane];
      const farthest = Math.max(offset + words[left + lane], length - offset + words[right + lane]);
      words[words[at.TERMS] + lane] = lanes.sources.weight[lane] < 0 ? farthest : 0;
    }
    return kernel.weightedSum(words[at.TERMS]) / 2;
  }

  view(leaf: number, edge: number): EdgeView {
    this.openPathTo(leaf);
    const { edgeFrom, edgeTo, edgeLength } = this.network;
    return {
      edge,
      length: edgeLength[edge],
      sources: this.lanes.sources,
      count: this.lanes.count,
      index: this.everyLane,
      left: this.lanesAt(this.row(edgeFrom[edge])),
      right: this.lanesAt(this.row(edgeTo[edge])),
      leftScore: this.score(edgeFrom[edge]),
      rightScore: this.score(edgeTo[edge]),
    };
  }

  private lanesAt(address: number): Int32Array {
    return this.heap.words.subarray(address, address + this.lanes.count);
  }

  /** The address of a vertex's row. */
  private row(vertex: number): number {
    return this.heap.words[this.rowOf + vertex];
  }

  /** In influence × ticks. */
  score(vertex: number): number {
    return this.heap.floats[this.scoreOf + vertex];
  }

  /** A view of all vertices' scores, which lasts until the heap grows. */
  private scores(): Float64Array {
    return this.heap.floats.subarray(this.scoreOf, this.scoreOf + this.network.vertexCount);
  }

  /** Scores every vertex under the root, holding one path of rows at a time. */
  scoreAll(): Float64Array {
    const visit = (node: number): void => {
      const openBefore = this.openCount;
      this.open(node);
      if (!isLeaf(this.tree, node)) {
        visit(node + 1);
        visit(this.tree.right[node]);
      }
      this.closeTo(openBefore);
    };
    visit(this.root);
    return this.scores();
  }

  /** Only the places inside a node can climb through its vertices, and they are a range of lanes. */
  private sweepUp(node: number, first: number, end: number): void {
    if (first === end) return;
    const { tree, heap, kernel } = this;
    const start = tree.ownedStart[node];
    const stop = tree.ownedEnd[node];
    const [low, high] = [chunkBelow(first), chunkAbove(end)];
    kernel.clearUp(start, stop, low, high, heap.allocate((stop - start) * (high - low)));
    if (isLeaf(tree, node)) {
      for (let lane = first; lane < end; lane++) this.seed(lane);
    } else {
      const middle = this.lanes.firstFrom(tree.edgeEnd[node + 1]);
      this.sweepUp(node + 1, first, middle);
      this.sweepUp(tree.right[node], middle, end);
    }
    kernel.sweepUp(start, stop, low, high);
  }

  private seed(lane: number): void {
    const { words } = this.heap;
    const { edgeFrom, edgeTo, edgeLength } = this.network;
    const edge = this.lanes.sources.edge[lane];
    const offset = this.lanes.sources.offset[lane];
    const left = words[words[at.UP_ROW_OF] + edgeFrom[edge]] + lane;
    const right = words[words[at.UP_ROW_OF] + edgeTo[edge]] + lane;
    words[left] = Math.min(words[left], offset);
    words[right] = Math.min(words[right], edgeLength[edge] - offset);
  }
}
