import { type EdgeView, favourableDistance, type Objective } from '../objectives/objective';
import { pickSources, type Sources } from '../objectives/sources';
import * as at from '../kernel/header';
import { linkEdges } from '../network/graph';
import { distanceTo, shortestPaths } from '../network/paths';
import type { Network } from '../network/types';
import { paperExtent, type Tree } from '../tree/types';
import type { Blocks } from './blocks';
import { difference, MOST_TURNOVER } from './difference';
import { EdgeViewer } from './edge-viewer';
import { Lanes } from './lanes';
import type { Bounds, Scorer } from './scorer';
import type { Query } from './types';

const SUMS = at.NODE_SUM_WORDS / 2;
/** Past this share of the sources, a sweep from nothing is no slower than one of the changes. */
const MOST_CHANGED = 0.8;

/** People who are served already would only thin out the blocks. */
function withWeight(sources: Sources): Sources {
  if (!sources.weight.includes(0)) return sources;
  const kept: number[] = [];
  for (let lane = 0; lane < sources.weight.length; lane++)
    if (sources.weight[lane] !== 0) kept.push(lane);
  return pickSources(sources, kept);
}

function extentsOf(tree: Tree, bounds: Bounds): Int32Array {
  return tree.parent.map((_, node) => {
    if (bounds === 'paper') return paperExtent(tree, node);
    const fars = tree.borderFar.subarray(tree.firstBorder[node], tree.firstBorder[node + 1]);
    return fars.reduce((a, b) => Math.max(a, b), 0);
  });
}

/**
 * Every vertex's score and every node's bound, for sources with caps. Each block of sources adds its
 * terms to what it reaches and to nothing else, so the work follows what is in reach. All are sums,
 * so after an edit only the sources that changed are swept.
 */
export class Field implements Scorer {
  readonly network: Network;
  readonly tree: Tree;
  readonly lanes: Lanes;
  readonly scored = true;
  readonly savesByCeiling = false;
  readonly prefersSlope = false;
  readonly openCount = 0;
  readonly bytesInUse = 0;
  objective!: Objective;
  root = -1;
  rounding = 0;
  /** The score with every source at its cap. The sums count from it. */
  base = 0;
  /** How many sources the last `load` swept. */
  swept = 0;
  private query: Query | undefined;
  private bounds: Bounds | undefined;
  private extents: Int32Array = new Int32Array(0);
  private turnover = 0;
  private viewer: EdgeViewer | undefined;

  constructor(readonly blocks: Blocks) {
    this.network = blocks.network;
    this.tree = blocks.tree;
    this.lanes = new Lanes(blocks.network.edgeLength.length);
  }

  load(query: Query, bounds: Bounds = 'tight'): void {
    const { root, objective, sources: given } = (this.query = query);
    const { blocks, lanes } = this;
    const before = lanes.sources;
    const sameTerms =
      root === this.root &&
      bounds === this.bounds &&
      objective.kernelTerms === this.objective.kernelTerms &&
      objective.decay === this.objective.decay;
    lanes.load(given);
    const { sources, count, totalWeight } = lanes;
    let changes = sameTerms ? difference(before, sources, MOST_CHANGED * count) : null;
    if (!changes || this.turnover + changes.turnover > MOST_TURNOVER * totalWeight) {
      const counted = withWeight(sources);
      changes = { sources: counted, signs: counted.weight, turnover: totalWeight };
      this.clear(objective, bounds);
    }
    blocks.addTerms(root, changes.sources, changes.signs, objective.kernelTerms, objective.decay);
    let [base, size] = [0, 0];
    for (let lane = 0; lane < count; lane++) {
      const atCap = objective.isLinear ? sources.weight[lane] * sources.cap[lane] : 0;
      base += atCap;
      size += Math.abs(atCap || sources.weight[lane]);
    }
    this.turnover += changes.turnover;
    this.swept = changes.signs.length;
    this.root = root;
    this.objective = objective;
    this.base = base;
    this.rounding = size * 2 ** -48;
    this.viewer = undefined;
  }

  score(vertex: number): number {
    return this.base + this.blocks.vertexSums[vertex];
  }

  theorem2(node: number, bounds: Bounds): number {
    if (bounds !== this.bounds) this.load(this.query!, bounds);
    return this.asBound(this.blocks.nodeSums[node * SUMS + 2]);
  }

  /** The sums keep no single terms, so this finds them again. Only explanations need it. */
  theorem2Distances(node: number, bounds: Bounds): Float64Array {
    if (bounds !== this.bounds) this.load(this.query!, bounds);
    const { tree, network } = this;
    const graph = linkEdges(network);
    const borders = tree.borderVertex.subarray(tree.firstBorder[node], tree.firstBorder[node + 1]);
    const starts = Array.from(borders, (vertex) => {
      const edge = graph.linkEdge[graph.firstLink[vertex]];
      return { edge, offset: network.edgeFrom[edge] === vertex ? 0 : network.edgeLength[edge] };
    });
    const paths = shortestPaths(graph, starts);
    const { edge: edges, offset, cap, weight } = this.lanes.sources;
    return weight.map((size, lane) => {
      const edge = edges[lane];
      const toBorder = distanceTo(paths, { edge, offset: offset[lane] });
      if (size < 0) return Math.min(cap[lane], toBorder + this.extents[node]);
      return edge >= tree.edgeStart[node] && edge < tree.edgeEnd[node]
        ? 0
        : Math.min(cap[lane], toBorder);
    });
  }

  weightAround(node: number): number {
    const { nodeSums } = this.blocks;
    // Taking a source out again can leave a trace below 0.
    return Math.max(0, nodeSums[node * SUMS]) + Math.max(0, nodeSums[node * SUMS + 1]);
  }

  /** A source that reaches one end alone levels off on the way, and so bends half as much. */
  negativeWeightAlong(edge: number): number {
    const { edgeFrom, edgeTo } = this.network;
    const { negativeSums } = this.blocks;
    return Math.max(0, (negativeSums[edgeFrom[edge]] + negativeSums[edgeTo[edge]]) / 2);
  }

  /** The paper's score has cheaper bounds on edges, so the sweep does not add this one up for it. */
  theorem5(leaf: number, edge: number): number {
    if (!this.objective.isLinear) return this.asBound(this.blocks.edgeSums[edge]);
    const view = this.view(leaf, edge);
    const { weight, cap } = view.sources;
    let sum = 0;
    for (let entry = 0; entry < view.count; entry++) {
      const lane = view.index[entry];
      sum += weight[lane] * (favourableDistance(view, entry) - cap[lane]);
    }
    return this.base + sum;
  }

  view(_leaf: number, edge: number): EdgeView {
    this.viewer ??= new EdgeViewer(this.blocks, this.root, this.lanes.sources, this.base);
    return this.viewer.at(edge);
  }

  /** A field has every score ready, so opening and closing a node take no work. */
  open(): void {}

  closeTo(): void {}

  private asBound(sum: number): number {
    return this.base + sum * this.objective.boundMargin;
  }

  private clear(objective: Objective, bounds: Bounds): void {
    const { blocks } = this;
    blocks.vertexSums.fill(0);
    blocks.negativeSums.fill(0);
    blocks.nodeSums.fill(0);
    if (!objective.isLinear) blocks.edgeSums.fill(0);
    if (bounds !== this.bounds) blocks.setExtents((this.extents = extentsOf(this.tree, bounds)));
    this.bounds = bounds;
    this.turnover = 0;
  }
}
