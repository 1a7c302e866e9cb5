import type { EdgeView } from '../objectives/objective';
import type { Sources } from '../objectives/sources';
import { CHUNK } from '../kernel/header';
import type { Blocks } from './blocks';

/** Each has a lane for either end. */
const EDGES_IN_BLOCK = CHUNK / 2;

/** Finds the sources in reach of an edge, by sweeping out from its ends and those of its neighbours. */
export class EdgeViewer {
  private readonly view: EdgeView;
  private readonly largestCap: number;
  private firstEdge = -1;
  private sweep = -1;
  private ranges: number[] = [];

  /** `base` is the paper's score with every source at its cap. The sources are in tree order. */
  constructor(
    private readonly blocks: Blocks,
    private readonly root: number,
    sources: Sources,
    private readonly base: number,
  ) {
    const [index, left, right] = [0, 1, 2].map(() => new Int32Array(sources.edge.length));
    this.view = {
      edge: -1,
      length: 0,
      sources,
      count: 0,
      index,
      left,
      right,
      leftScore: 0,
      rightScore: 0,
    };
    let largest = 0;
    for (let at = 0; at < sources.cap.length; at++) largest = Math.max(largest, sources.cap[at]);
    this.largestCap = largest;
  }

  at(edge: number): EdgeView {
    const { blocks, view } = this;
    if (view.edge === edge) return view;
    const lane = 2 * (edge - this.measureFrom(edge));
    const { words } = blocks;
    const { edgeFrom, edgeTo, edgeLength } = blocks.network;
    const { sources, index, left, right } = view;
    const { ranges } = this;
    let [count, leftScore, rightScore] = [0, 0, 0];
    for (let range = 0; range < ranges.length; range += 2) {
      for (let source = ranges[range], end = ranges[range + 1]; source < end; source++) {
        const own = sources.edge[source];
        const cap = sources.cap[source];
        const before = sources.offset[source];
        const beyond = edgeLength[own] - before;
        const from = blocks.row(edgeFrom[own]) + lane;
        const to = blocks.row(edgeTo[own]) + lane;
        const toLeft = Math.min(cap, words[from] + before, words[to] + beyond);
        const toRight = Math.min(cap, words[from + 1] + before, words[to + 1] + beyond);
        if (toLeft === cap && toRight === cap && own !== edge) continue;
        index[count] = source;
        left[count] = toLeft;
        right[count++] = toRight;
        leftScore += sources.weight[source] * (toLeft - cap);
        rightScore += sources.weight[source] * (toRight - cap);
      }
    }
    view.edge = edge;
    view.length = edgeLength[edge];
    view.count = count;
    view.leftScore = this.base + leftScore;
    view.rightScore = this.base + rightScore;
    return view;
  }

  /** Returns the first edge of the block that has this one. The search takes a leaf's edges in order. */
  private measureFrom(edge: number): number {
    const { blocks, firstEdge, root } = this;
    const known =
      this.sweep === blocks.sweeps && edge >= firstEdge && edge < firstEdge + EDGES_IN_BLOCK;
    if (known) return firstEdge;
    const count = 2 * Math.min(EDGES_IN_BLOCK, blocks.tree.edgeEnd[root] - edge);
    const edges = new Int32Array(count).map((_, lane) => edge + (lane >> 1));
    blocks.measure(root, {
      edge: edges,
      offset: edges.map((own, lane) => (lane % 2) * blocks.network.edgeLength[own]),
      cap: new Int32Array(count).fill(this.largestCap),
    });
    this.ranges = blocks.rangesInReach(this.view.sources.edge);
    this.sweep = blocks.sweeps;
    return (this.firstEdge = edge);
  }
}
