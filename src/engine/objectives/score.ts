import { SCORE_TERMS } from '../kernel/header';
import type { Intervals } from '../sites/intervals';
import { Changes } from './changes';
import type { BestPoint, EdgeView, Objective } from './objective';
import type { Sources } from './sources';

const bends = new Changes();

/** The paper's goal: influence × distance, to be near some places and away from others. */
export class ScoreObjective implements Objective {
  readonly isLinear = true;
  readonly addsPulls = false;
  readonly kernelTerms = SCORE_TERMS;
  readonly boundMargin = 1;
  readonly tolerance = 0;
  readonly decay = 0;
  private length = 0;
  private startSlope = 0;

  /** `scale` is the ticks in a unit of length. */
  constructor(readonly scale: number) {}

  term({ weight, cap }: Sources, index: number, distance: number): number {
    return weight[index] * Math.min(cap[index], distance);
  }

  offer({ weight, cap }: Sources, index: number, distance: number): number {
    return (weight[index] * (cap[index] - distance)) / this.scale;
  }

  /** The next store helps only where it is nearer still. */
  serve({ cap }: Sources, index: number, distance: number): number {
    cap[index] = distance;
    return 0;
  }

  /** Theorem 1: the score is linear between break points, so its least is at one, or at an interval's end. */
  bestOn(view: EdgeView, { first, ends }: Intervals): BestPoint {
    this.collectBends(view);
    bends.sort();
    const best = { score: Infinity, offset: 0, points: 0 };
    let at = 0;
    let score = view.leftScore;
    let slope = this.startSlope;
    let next = 0;
    for (let interval = first[view.edge]; interval < first[view.edge + 1]; interval++) {
      const end = ends[2 * interval + 1];
      for (let stop = ends[2 * interval]; ; stop = Math.min(bends.offset(next), end)) {
        for (let bend; (bend = bends.offset(next)) <= stop; at = bend) {
          score += slope * (bend - at);
          slope += bends.size(next++);
        }
        // A junction has the same score from every side, to the last bit.
        const here = stop === view.length ? view.rightScore : score + slope * (stop - at);
        best.points++;
        if (here < best.score) [best.score, best.offset] = [here, stop];
        if (stop === end) break;
      }
    }
    return best;
  }

  private collectBends({
    edge,
    length,
    sources,
    count,
    index,
    left: lefts,
    right: rights,
  }: EdgeView): void {
    // A place on the edge adds at most five break points, and any other two.
    bends.clear(5 * count);
    this.length = length;
    this.startSlope = 0;
    let slope = 0;
    for (let at = 0; at < count; at++) {
      const source = index[at];
      const weight = sources.weight[source];
      const left = lefts[at];
      const right = rights[at];
      const rise = right - left;
      if (sources.edge[source] === edge) {
        // Either side of a place on the edge, the way round by the other end may be the shorter.
        const offset = sources.offset[source];
        slope += weight;
        this.addPeak(0, offset, left, 0, weight, sources.cap[source]);
        this.addBend(offset, 2 * weight);
        this.addPeak(offset, length, 0, right, weight, sources.cap[source]);
      } else if (Math.abs(rise) === length) {
        // The shortest way runs the whole edge, so there is no break point. This takes rise's sign.
        slope += weight * ((rise >> 31) | 1);
      } else if (Math.min(left, right) < sources.cap[source]) {
        slope += weight;
        this.addPeak(0, length, left, right, weight, sources.cap[source]);
      }
    }
    this.startSlope += slope;
  }

  /** A distance that rises from `first` at `from`, may level off at the cap, and falls to `last` at `to`. */
  private addPeak(
    from: number,
    to: number,
    first: number,
    last: number,
    weight: number,
    cap: number,
  ): void {
    // Lengths are whole ticks, so a peak is at a whole or half tick, and exact.
    const peak = (from + to + last - first) / 2;
    const levelsOff = from + cap - first;
    if (levelsOff >= peak) {
      this.addBend(peak, -2 * weight);
    } else {
      this.addBend(levelsOff, -weight);
      this.addBend(to - cap + last, -weight);
    }
  }

  private addBend(offset: number, change: number): void {
    if (offset <= 0) this.startSlope += change;
    else if (offset < this.length) bends.add(offset, change);
  }
}
