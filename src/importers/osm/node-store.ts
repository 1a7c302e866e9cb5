import { firstNotBefore } from '../../engine/bisection';
import { floatList, intList } from '../input/number-list';

/** A coordinate as the store gives it back. */
export const rounded = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;

/** The positions of millions of nodes in 16 bytes each, found by their ids. */
export class NodeStore {
  private readonly ids = floatList();
  private readonly xs = intList();
  private readonly ys = intList();
  private sorted = true;
  private last = 0;

  get count(): number {
    return this.ids.length;
  }

  add(id: number, x: number, y: number): void {
    if (this.count > 0 && id < this.ids.values[this.count - 1]) this.sorted = false;
    this.ids.push(id);
    this.xs.push(Math.round(x * 1e7));
    this.ys.push(Math.round(y * 1e7));
  }

  /** The node's index, or -1. Indices hold until another node is added. */
  find(id: number): number {
    if (!this.sorted) this.sort();
    const ids = this.ids.values;
    // The nodes of a way were mostly drawn one after another.
    const next = this.last + 1;
    if (next < this.count && ids[next] === id && ids[this.last] !== id) return (this.last = next);
    // The first of equal ids is taken, since Overpass may repeat a node.
    const low = firstNotBefore(0, this.count, (at) => ids[at] < id);
    return low < this.count && ids[low] === id ? (this.last = low) : -1;
  }

  x(index: number): number {
    return this.xs.values[index] / 1e7;
  }

  y(index: number): number {
    return this.ys.values[index] / 1e7;
  }

  private sort(): void {
    const ids = this.ids.values;
    const order = new Int32Array(this.count).map((_, index) => index);
    order.sort((first, second) => ids[first] - ids[second]);
    for (const { values } of [this.ids, this.xs, this.ys]) {
      const before = values.slice(0, order.length);
      order.forEach((from, to) => (values[to] = before[from]));
    }
    this.sorted = true;
  }
}
