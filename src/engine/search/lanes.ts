import type { Source } from './types';

/** Sort keys pack a position above an index below this, so that a native numeric sort will do. */
export const INDEX_RANGE = 2 ** 22;

/**
 * The tagged places, each with a lane: its column in every row, which SIMD works on side by side.
 * They are in tree order, so that those inside any node are a range of lanes.
 */
export class Lanes {
  count = 0;
  edge = new Int32Array(0);
  offset = new Int32Array(0);
  weight = new Float64Array(0);
  /** Each lane's index in the query's sources. */
  source = new Int32Array(0);
  /** Σ|weight|, which no slope of the score can exceed. */
  totalWeight = 0;
  negativeWeight = 0;
  /** For each edge, the first lane on it, or -1. */
  readonly firstOn: Int32Array;

  constructor(edgeCount: number) {
    this.firstOn = new Int32Array(edgeCount).fill(-1);
  }

  load(sources: Source[]): void {
    for (let lane = 0; lane < this.count; lane++) this.firstOn[this.edge[lane]] = -1;
    const count = (this.count = sources.length);
    const keys = new Float64Array(count);
    for (let index = 0; index < count; index++) {
      keys[index] = sources[index].edge * INDEX_RANGE + index;
    }
    keys.sort();
    this.edge = new Int32Array(count);
    this.offset = new Int32Array(count);
    this.weight = new Float64Array(count);
    this.source = new Int32Array(count);
    this.totalWeight = this.negativeWeight = 0;
    for (let lane = count - 1; lane >= 0; lane--) {
      const index = keys[lane] & (INDEX_RANGE - 1);
      const { edge, offset, weight } = sources[index];
      this.source[lane] = index;
      this.edge[lane] = edge;
      this.offset[lane] = offset;
      this.weight[lane] = weight;
      this.firstOn[edge] = lane;
      this.totalWeight += Math.abs(weight);
      if (weight < 0) this.negativeWeight -= weight;
    }
  }

  /** The first lane on this edge or a later one. */
  firstFrom(edge: number): number {
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.edge[middle] < edge) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Whether `lane`, counted up from `firstOn[edge]`, is still on that edge. */
  isOn(lane: number, edge: number): boolean {
    return lane >= 0 && lane < this.count && this.edge[lane] === edge;
  }
}
