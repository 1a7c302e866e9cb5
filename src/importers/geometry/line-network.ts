import { PairIndex } from './pair-index';
import { Drawing, isFootway, type Line } from './segments';

/** Makes roads from lines that have no node ids: they meet where their coordinates are equal. */
export class LineNetwork extends Drawing {
  private readonly nodes = new PairIndex(this.x, this.y);
  private readonly joined = new PairIndex();

  /** `path` is x and y in turn. A stretch that is drawn twice, as two-way streets are, counts once. */
  addLine(path: number[], way: Line): void {
    // A footway of one point would only add a node that nothing uses.
    if (isFootway(way) && path.length < 4) return;
    const wayIndex = isFootway(way) ? -1 : this.wayIndex(way);
    for (let at = 0, from = -1, to; at < path.length; at += 2, from = to) {
      to = this.nodes.add(path[at], path[at + 1]);
      if (from < 0 || from === to) continue;
      if (isFootway(way)) this.add(from, to, way);
      // Stretches and segments are numbered alike, so only a new one has the next number.
      else if (this.joined.add(Math.min(from, to), Math.max(from, to)) === this.count)
        this.add(from, to, wayIndex);
    }
  }
}
