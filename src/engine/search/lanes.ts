import {
  emptySources,
  firstFrom,
  pickSources,
  type Sources,
  treeOrder,
} from '../objectives/sources';

/**
 * The sources, each with a lane: its column in a row of distances, which SIMD works on side by side.
 * They are in tree order, so that those inside any node are a range of lanes.
 */
export class Lanes {
  sources = emptySources(0);
  count = 0;
  /** Each lane's index in the query's sources. */
  order: Int32Array = new Int32Array(0);
  /** Σ|weight|, which no slope of the paper's score can exceed. */
  totalWeight = 0;
  negativeWeight = 0;
  /** For each edge, the first lane on it, or -1. */
  readonly firstOn: Int32Array;

  constructor(edgeCount: number) {
    this.firstOn = new Int32Array(edgeCount).fill(-1);
  }

  load(given: Sources): void {
    for (let lane = 0; lane < this.count; lane++) this.firstOn[this.sources.edge[lane]] = -1;
    this.order = treeOrder(given.edge);
    this.sources = pickSources(given, this.order);
    this.count = this.order.length;
    const { edge, weight } = this.sources;
    let [total, negative] = [0, 0];
    for (let lane = this.count - 1; lane >= 0; lane--) {
      this.firstOn[edge[lane]] = lane;
      total += Math.abs(weight[lane]);
      negative -= Math.min(0, weight[lane]);
    }
    [this.totalWeight, this.negativeWeight] = [total, negative];
  }

  /** The first lane on this edge or a later one. */
  firstFrom(edge: number): number {
    return firstFrom(this.sources.edge, edge);
  }

  /** Whether `lane`, counted up from `firstOn[edge]`, is still on that edge. */
  isOn(lane: number, edge: number): boolean {
    return lane >= 0 && lane < this.count && this.sources.edge[lane] === edge;
  }
}
