import { intList } from '../input/number-list';
import { PairIndex } from '../geometry/pair-index';

/**
 * Folds a list of one-way arcs into roads. An arc cancels against one earlier arc that runs the
 * other way and is as long, so true parallel roads survive, even those of equal length.
 */
export class ArcPairing {
  private readonly roads = new PairIndex();
  /** Arcs that still wait for their twin: positive if they run upwards, negative if downwards. */
  private readonly waiting = intList();
  unpaired = 0;

  /** Whether this arc is a new road, and not the way back along one already seen. */
  isNew(from: number, to: number, length: number): boolean {
    // There are fewer than 2²⁶ nodes, so both ends fit exactly in one number.
    const road = this.roads.add(Math.min(from, to) * 2 ** 26 + Math.max(from, to), length);
    if (road === this.waiting.length) this.waiting.push(0);
    const waiting = this.waiting.values[road];
    // A loop is its own reverse.
    const direction = from === to ? (waiting > 0 ? -1 : 1) : Math.sign(to - from);
    this.waiting.values[road] += direction;
    // Opposite signs mean that an arc was waiting for this one.
    const isNew = waiting * direction >= 0;
    this.unpaired += isNew ? 1 : -1;
    return isNew;
  }
}
