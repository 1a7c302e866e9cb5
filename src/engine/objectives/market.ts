import FlatQueue from 'flatqueue';
import { MARKET_TERMS } from '../kernel/header';
import type { Intervals } from '../sites/intervals';
import { GOALS } from '../goals';
import { type BestPoint, distanceWithin, type EdgeView, type Objective } from './objective';
import type { Sources } from './sources';

/** Past this many halvings a pull is nothing, and the product of two growths is still finite. */
const MOST_HALVINGS = 500;

/**
 * Huff's model. A new store with the pull p wins p / (p + rest) of the people who are not yet ours,
 * which is the source's weight. As under `cover`, its cap is one tick past the reach.
 */
export class MarketObjective implements Objective {
  readonly isLinear = false;
  readonly addsPulls = true;
  readonly kernelTerms = MARKET_TERMS;
  /** More than the error of the kernel's powers of two. */
  readonly boundMargin = 1.0001;
  /** Half of what is promised, to leave room for the rounding in the kernel's bounds. */
  readonly tolerance = GOALS.market.provenWithin / 2;
  readonly scale = 1;
  readonly decay: number;

  /** `half` is the ticks over which a pull halves. */
  constructor(half: number) {
    this.decay = 1 / half;
  }

  term({ weight, cap, rest }: Sources, index: number, distance: number): number {
    if (distance > cap[index] - 1) return 0;
    return -weight[index] / (1 + rest[index] * this.growth(distance));
  }

  offer(_sources: Sources, _index: number, distance: number): number {
    return Math.exp(-Math.LN2 * Math.min(this.decay * distance, MOST_HALVINGS));
  }

  serve(sources: Sources, index: number, distance: number): number {
    const won = -this.term(sources, index, distance);
    sources.weight[index] -= won;
    sources.rest[index] += 2 ** (-this.decay * distance);
    return won;
  }

  /** The score is smooth between break points, so stretches are halved until none could matter. */
  bestOn(view: EdgeView, { first, ends }: Intervals, toBeat: number): BestPoint {
    const boundOf = this.boundAlong(view);
    const best = { score: Infinity, offset: 0, points: 0 };
    const tryPoint = (offset: number): void => {
      const score = boundOf(offset, offset);
      best.points++;
      if (score < best.score) [best.score, best.offset] = [score, offset];
    };
    const stretches = new FlatQueue<[number, number]>();
    const add = (start: number, end: number): void => {
      // Break points are at whole ticks, and both ends have been tried.
      if (Math.floor(start) + 1 < end) stretches.push([start, end], boundOf(start, end));
    };
    for (let interval = first[view.edge]; interval < first[view.edge + 1]; interval++) {
      tryPoint(ends[2 * interval]);
      tryPoint(ends[2 * interval + 1]);
      add(ends[2 * interval], ends[2 * interval + 1]);
    }
    while (
      stretches.length > 0 &&
      stretches.peekValue()! < Math.min(best.score, toBeat) * (1 + this.tolerance)
    ) {
      const [start, end] = stretches.pop()!;
      const middle = Math.max(Math.floor(start) + 1, Math.floor((start + end) / 2));
      tryPoint(middle);
      add(start, middle);
      add(middle, end);
    }
    return best;
  }

  /** 1 over the pull of a new store at this distance. */
  private growth(distance: number): number {
    return Math.exp(Math.LN2 * Math.min(distance * this.decay, MOST_HALVINGS));
  }

  /** Theorem 5 for any stretch of the edge. Growths multiply, so a stretch costs no power for each source. */
  private boundAlong(view: EdgeView): (start: number, end: number) => number {
    const { sources, count, index, left, right, length, edge } = view;
    const [byLeft, byRight] = [left, right].map((distances) => {
      const growths = new Float64Array(count);
      for (let at = 0; at < count; at++) growths[at] = this.growth(distances[at]);
      return growths;
    });
    return (start, end) => {
      const [onLeft, onRight] = [this.growth(start), this.growth(length - end)];
      let sum = 0;
      for (let at = 0; at < count; at++) {
        const source = index[at];
        const fromLeft = left[at] + start;
        const fromRight = right[at] + length - end;
        if (sources.edge[source] === edge) {
          sum += this.term(sources, source, distanceWithin(view, at, start, end));
        } else if (Math.min(fromLeft, fromRight) <= sources.cap[source] - 1) {
          const growth = fromLeft < fromRight ? byLeft[at] * onLeft : byRight[at] * onRight;
          sum -= sources.weight[source] / (1 + sources.rest[source] * growth);
        }
      }
      return sum;
    };
  }
}
