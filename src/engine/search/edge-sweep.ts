import type { Intervals } from '../sites/intervals';
import { INDEX_RANGE } from './lanes';
import type { Rows } from './rows';

/** Finds the best allowed point of an edge, by walking its break points in order (Theorem 1). */
export class EdgeSweep {
  /** The outcome of the last `run`. */
  score = 0;
  offset = 0;
  points = 0;
  private readonly rows: Rows;
  /** Each break point's doubled offset, packed with its index in `changes`. */
  private keys = new Float64Array(0);
  private changes = new Float64Array(0);
  private count = 0;
  private length = 0;
  private startSlope = 0;

  constructor(rows: Rows) {
    this.rows = rows;
  }

  run(edge: number, allowed: Intervals): void {
    this.collect(edge);
    const { rows, keys, changes, count, length } = this;
    if (count > 1) keys.subarray(0, count).sort();
    let at = 0;
    let score = rows.score(rows.network.edgeFrom[edge]);
    let slope = this.startSlope;
    let next = 0;
    let bestScore = Infinity;
    let points = 0;
    for (let interval = allowed.first[edge]; interval < allowed.first[edge + 1]; interval++) {
      const end = allowed.ends[2 * interval + 1];
      for (let stop = allowed.ends[2 * interval]; ;) {
        // The score is linear between break points, so its least is at one, or at an interval's end.
        let upcoming = Infinity;
        for (; next < count; next++) {
          const offset = Math.floor(keys[next] / INDEX_RANGE) / 2;
          if (offset > stop) {
            upcoming = offset;
            break;
          }
          score += slope * (offset - at);
          at = offset;
          slope += changes[keys[next] - 2 * offset * INDEX_RANGE];
        }
        // A junction has the same score from every side, to the last bit.
        const here =
          stop === length ? rows.score(rows.network.edgeTo[edge]) : score + slope * (stop - at);
        points++;
        if (here < bestScore) {
          bestScore = here;
          this.offset = stop;
        }
        if (stop === end) break;
        stop = Math.min(upcoming, end);
      }
    }
    this.score = bestScore;
    this.points = points;
  }

  private collect(edge: number): void {
    const { network, lanes, cap } = this.rows;
    const { words } = this.rows.heap;
    // A place on the edge adds at most five break points, and any other two.
    if (this.keys.length < 5 * lanes.count) {
      this.keys = new Float64Array(5 * lanes.count);
      this.changes = new Float64Array(5 * lanes.count);
    }
    const length = (this.length = network.edgeLength[edge]);
    const leftRow = this.rows.row(network.edgeFrom[edge]);
    const rightRow = this.rows.row(network.edgeTo[edge]);
    const { weight, edge: edgeOf } = lanes;
    this.count = 0;
    this.startSlope = 0;
    let slope = 0;
    for (let lane = 0; lane < lanes.count; lane++) {
      const left = words[leftRow + lane];
      const right = words[rightRow + lane];
      const rise = right - left;
      if (edgeOf[lane] === edge) {
        // Either side of a place on the edge, the way round by the other end may be the shorter.
        const offset = lanes.offset[lane];
        slope += weight[lane];
        this.addPeak(0, offset, left, 0, weight[lane]);
        this.addChange(offset, 2 * weight[lane]);
        this.addPeak(offset, length, 0, right, weight[lane]);
      } else if (Math.abs(rise) === length) {
        // The shortest way runs the whole edge, so there is no break point. This takes rise's sign.
        slope += weight[lane] * ((rise >> 31) | 1);
      } else if (left < cap || right < cap) {
        slope += weight[lane];
        this.addPeak(0, length, left, right, weight[lane]);
      }
    }
    this.startSlope += slope;
  }

  /** A distance that rises from `from`, may level off at the reach, and falls towards `to`. */
  private addPeak(from: number, to: number, first: number, last: number, weight: number): void {
    const { cap } = this.rows;
    // Lengths are whole ticks, so a peak is at a whole or half tick, and exact.
    const peak = (from + to + last - first) / 2;
    const levelsOff = from + cap - first;
    if (levelsOff >= peak) {
      this.addChange(peak, -2 * weight);
    } else {
      this.addChange(levelsOff, -weight);
      this.addChange(to - cap + last, -weight);
    }
  }

  private addChange(offset: number, change: number): void {
    if (offset <= 0) {
      this.startSlope += change;
    } else if (offset < this.length) {
      this.keys[this.count] = 2 * offset * INDEX_RANGE + this.count;
      this.changes[this.count++] = change;
    }
  }
}
