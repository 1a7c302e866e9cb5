import type { RoadSource, Way } from '../../engine/network/types';
import { PairIndex } from './pair-index';
import { isFootway, type Line, Segments } from './segments';

/** Makes roads from lines that have no node ids: they meet where their coordinates are equal. */
export class LineNetwork {
  private readonly nodes = new PairIndex();
  private readonly joined = new PairIndex();
  private readonly segments = new Segments();

  get nodeCount(): number {
    return this.nodes.size;
  }

  get segmentCount(): number {
    return this.segments.count;
  }

  /** `path` is x and y in turn. A stretch that is drawn twice, as two-way streets are, counts once. */
  addLine(path: number[], way: Line): void {
    if (isFootway(way)) return this.addFootway(path, way);
    const wayIndex = this.segments.wayIndex(way);
    let from = -1;
    for (let at = 0; at < path.length; at += 2) {
      const to = this.nodes.add(path[at], path[at + 1]);
      if (from >= 0 && from !== to) {
        const stretch = this.joined.add(Math.min(from, to), Math.max(from, to));
        // Stretches and segments are numbered alike, so only a new one has the next number.
        if (stretch === this.segments.count) this.segments.add(from, to, wayIndex);
      }
      from = to;
    }
  }

  finish(): Omit<RoadSource, 'geographic' | 'unit'> {
    const { first, second } = this.nodes;
    return { x: first.toArray(), y: second.toArray(), ...this.segments.finish() };
  }

  private addFootway(path: number[], kind: Exclude<Line, Way>): void {
    for (let at = 2; at < path.length; at += 2) {
      const [from, to] = [at - 2, at].map((end) => this.nodes.add(path[end], path[end + 1]));
      if (from !== to) this.segments.addFootway(from, to, kind);
    }
  }
}
