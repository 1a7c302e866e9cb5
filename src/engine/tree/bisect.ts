import { linkEdges, type Edges, type Graph } from '../network/graph';
import { SINK, SOURCE, VertexCut } from './vertex-cut';

/** A graph with its vertices on a plane where both axes have the same scale. */
export interface DrawnEdges extends Edges {
  x: Float64Array;
  y: Float64Array;
}

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];
const TERMINAL_SHARE = 0.3;
const SMALLEST_SHARE = 0.1;
const SAMPLES = 128;

/** Splits sets of edges along small vertex separators, by inertial flow. */
export class Bisector {
  private readonly drawn: DrawnEdges;
  private readonly cut: VertexCut;
  private readonly localOf: Int32Array;
  private readonly globalOf: Int32Array;
  private readonly role: Uint8Array;
  private readonly along: Float64Array;
  private readonly samples = new Float64Array(SAMPLES);

  constructor(drawn: DrawnEdges) {
    this.drawn = drawn;
    this.cut = new VertexCut(drawn.vertexCount);
    this.localOf = new Int32Array(drawn.vertexCount).fill(-1);
    this.globalOf = new Int32Array(drawn.vertexCount);
    this.role = new Uint8Array(drawn.vertexCount);
    this.along = new Float64Array(drawn.vertexCount);
  }

  /** Reorders `edges` so that the first half comes first, and returns the size of that half. */
  split(edges: Int32Array): number {
    const graph = this.subgraph(edges);
    const count = edges.length;
    const { onSourceSide } = this.cut;
    const inFirst = (edge: number): number =>
      onSourceSide[graph.edgeFrom[edge]] | onSourceSide[graph.edgeTo[edge]];
    const reordered = new Int32Array(count);
    let bestCost = Infinity;
    let bestSize = 0;
    for (const [dx, dy] of DIRECTIONS) {
      if (!this.chooseTerminals(graph.vertexCount, dx, dy)) continue;
      // Even a perfect balance cannot save a cut larger than this.
      const cutSize = this.cut.run(graph, this.role, (bestCost * count * count) / 4);
      if (cutSize === Infinity) continue;
      let size = 0;
      for (let edge = 0; edge < count; edge++) size += inFirst(edge);
      // Few borders and equal halves both keep the tree's rows small.
      const cost = cutSize / (size * (count - size));
      if (Math.min(size, count - size) < SMALLEST_SHARE * count || cost >= bestCost) continue;
      bestCost = cost;
      bestSize = size;
      for (let edge = 0, first = 0, second = size; edge < count; edge++) {
        reordered[inFirst(edge) ? first++ : second++] = edges[edge];
      }
    }
    if (bestSize > 0) {
      edges.set(reordered);
      return bestSize;
    }
    // Bundles of loops or parallel edges have no balanced separator. Any split is still valid.
    const { x, edgeFrom, edgeTo } = this.drawn;
    edges.sort((a, b) => x[edgeFrom[a]] + x[edgeTo[a]] - x[edgeFrom[b]] - x[edgeTo[b]] || a - b);
    return count >> 1;
  }

  private subgraph(edges: Int32Array): Graph {
    const { localOf, globalOf, drawn } = this;
    let vertexCount = 0;
    const local = (vertex: number): number => {
      if (localOf[vertex] < 0) globalOf[(localOf[vertex] = vertexCount++)] = vertex;
      return localOf[vertex];
    };
    const edgeFrom = new Int32Array(edges.length);
    const edgeTo = new Int32Array(edges.length);
    for (let index = 0; index < edges.length; index++) {
      edgeFrom[index] = local(drawn.edgeFrom[edges[index]]);
      edgeTo[index] = local(drawn.edgeTo[edges[index]]);
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) localOf[globalOf[vertex]] = -1;
    return linkEdges({ vertexCount, edgeFrom, edgeTo, edgeLength: drawn.edgeLength });
  }

  /** Marks the vertices at the two ends of a direction. False if it does not tell them apart. */
  private chooseTerminals(vertexCount: number, dx: number, dy: number): boolean {
    const { along, role, globalOf } = this;
    const { x, y } = this.drawn;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      along[vertex] = dx * x[globalOf[vertex]] + dy * y[globalOf[vertex]];
    }
    // A sample gives the two thresholds well enough, without sorting every vertex.
    const samples = this.samples.subarray(0, Math.min(SAMPLES, vertexCount));
    for (let index = 0; index < samples.length; index++) {
      samples[index] = along[Math.floor((index * vertexCount) / samples.length)];
    }
    samples.sort();
    const rank = Math.floor(TERMINAL_SHARE * samples.length);
    const low = samples[rank];
    const high = samples[samples.length - 1 - rank];
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      role[vertex] = along[vertex] <= low ? SOURCE : along[vertex] >= high ? SINK : 0;
    }
    return low < high;
  }
}
