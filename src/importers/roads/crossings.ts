import Flatbush from 'flatbush';
import { METRES_PER_DEGREE, xScaleAt } from '../../engine/network/geometry';
import type { RoadSource } from '../../engine/network/types';
import { RoadError } from './messages';

/** A point on a segment, as a share of the way along it. */
export interface SegmentPoint {
  segment: number;
  share: number;
}

/** Two points that should be one junction. */
export interface MissedJunction {
  kind: 'crossing' | 'gap';
  first: SegmentPoint;
  second: SegmentPoint;
}

/** An end this near to another line, in metres, was meant to touch it. */
export const GAP_METRES = 0.5;
/** Real streets have a handful of neighbours each. Far more means a tangle that would take hours. */
const MOST_NEIGHBOURS = 200;

class JunctionFinder {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly index: Flatbush;
  private readonly degree: Int32Array;
  /** The exclusive or of each node's segments, which leads along a chain without lists. */
  private readonly linked: Int32Array;
  /** How many more neighbours may be looked at before the lines count as a tangle. */
  private budget: number;

  constructor(
    private readonly name: string,
    private readonly roads: RoadSource,
  ) {
    const { from, to, geographic } = roads;
    // A flat map in metres around the first node is exact enough for gaps of half a metre.
    const scale = geographic ? METRES_PER_DEGREE : 1;
    const xScale = xScaleAt(geographic, roads.y[0]);
    this.x = roads.x.map((value) => (value - roads.x[0]) * scale * xScale);
    this.y = roads.y.map((value) => (value - roads.y[0]) * scale);
    this.degree = new Int32Array(roads.x.length);
    this.linked = new Int32Array(roads.x.length);
    this.index = new Flatbush(from.length);
    this.budget = 1e6 + from.length * MOST_NEIGHBOURS;
    from.forEach((a, segment) => {
      const b = to[segment];
      this.index.add(...this.boxOf(a, b, 0));
      for (const node of [a, b]) {
        this.degree[node]++;
        this.linked[node] ^= segment;
      }
    });
    this.index.finish();
  }

  *crossings(): Generator<MissedJunction> {
    const { from, to } = this.roads;
    const { x, y } = this;
    for (let segment = 0; segment < from.length; segment++) {
      if (!this.atGrade(segment)) continue;
      const [a, b] = [from[segment], to[segment]];
      for (const other of this.near(a, b, 0)) {
        const [c, d] = [from[other], to[other]];
        // Each pair is tried once, and segments that share a node already meet.
        if (other <= segment || a === c || a === d || b === c || b === d) continue;
        // Cramer's rule for where the two lines meet. Parallel ones divide by 0, and fail the test.
        const turn = (x[b] - x[a]) * (y[d] - y[c]) - (y[b] - y[a]) * (x[d] - x[c]);
        const share = ((x[c] - x[a]) * (y[d] - y[c]) - (y[c] - y[a]) * (x[d] - x[c])) / turn;
        const along = ((x[c] - x[a]) * (y[b] - y[a]) - (y[c] - y[a]) * (x[b] - x[a])) / turn;
        if (!(share >= 0 && share <= 1 && along >= 0 && along <= 1 && this.atGrade(other)))
          continue;
        const first = { segment, share };
        yield { kind: 'crossing', first, second: { segment: other, share: along } };
      }
    }
  }

  *gaps(): Generator<MissedJunction> {
    const { from, to } = this.roads;
    for (let end = 0; end < this.degree.length; end++) {
      if (this.degree[end] !== 1) continue;
      // A loose end has one segment, so the exclusive or is that segment.
      const segment = this.linked[end];
      const own = this.nodesBehind(end);
      let nearest: SegmentPoint | undefined;
      let least = GAP_METRES;
      for (const other of this.near(end, end, GAP_METRES)) {
        if (own.has(from[other]) || own.has(to[other])) continue;
        const { share, distance } = this.project(end, other);
        if (distance > least || !(this.atGrade(other) || this.endsNear(other, end))) continue;
        [nearest, least] = [{ segment: other, share }, distance];
      }
      const first = { segment, share: from[segment] === end ? 0 : 1 };
      if (nearest) yield { kind: 'gap', first, second: nearest };
    }
  }

  /** Nothing crosses a bridge, a tunnel or a motorway on the level. */
  private atGrade(segment: number): boolean {
    const way = this.roads.ways[this.roads.way[segment]];
    return !way.bridge && !way.tunnel && way.kind !== 'motorway';
  }

  /** Whether a segment has a loose end at this node, as a bridge has where it comes to land. */
  private endsNear(segment: number, node: number): boolean {
    return [this.roads.from[segment], this.roads.to[segment]].some(
      (end) => this.degree[end] === 1 && this.distance(end, node) <= GAP_METRES,
    );
  }

  /** The last few nodes of the line that ends here. An end is near those without there being a gap. */
  private nodesBehind(end: number): Set<number> {
    const { from, to } = this.roads;
    const nodes = new Set([end]);
    for (let [node, segment] = [end, this.linked[end]]; nodes.size < MOST_NEIGHBOURS;) {
      // An exclusive or with one of two gives the other: the far end, and then the next segment.
      node = from[segment] ^ to[segment] ^ node;
      if (this.distance(node, end) > GAP_METRES) break;
      nodes.add(node);
      if (this.degree[node] !== 2) break;
      segment ^= this.linked[node];
    }
    return nodes;
  }

  private project(node: number, segment: number): { share: number; distance: number } {
    const { x, y } = this;
    const [a, b] = [this.roads.from[segment], this.roads.to[segment]];
    const [dx, dy, px, py] = [x[b] - x[a], y[b] - y[a], x[node] - x[a], y[node] - y[a]];
    const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    return { share, distance: Math.hypot(px - share * dx, py - share * dy) };
  }

  private distance(a: number, b: number): number {
    return Math.hypot(this.x[a] - this.x[b], this.y[a] - this.y[b]);
  }

  private boxOf(a: number, b: number, margin: number): [number, number, number, number] {
    const { x, y } = this;
    const [west, south] = [Math.min(x[a], x[b]), Math.min(y[a], y[b])];
    const [east, north] = [Math.max(x[a], x[b]), Math.max(y[a], y[b])];
    return [west - margin, south - margin, east + margin, north + margin];
  }

  private near(a: number, b: number, margin: number): number[] {
    const segments = this.index.search(...this.boxOf(a, b, margin));
    this.budget -= segments.length;
    if (this.budget < 0) {
      throw new RoadError({ code: 'lines-tangled', file: this.name });
    }
    return segments;
  }
}

/** Finds where lines cross without a shared vertex, and where one stops just short of another. */
export function findMissedJunctions(name: string, roads: RoadSource): MissedJunction[] {
  if (roads.from.length === 0) return [];
  const finder = new JunctionFinder(name, roads);
  return [...finder.crossings(), ...finder.gaps()];
}
