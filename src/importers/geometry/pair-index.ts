import { floatList } from '../input/number-list';

const pair = new Float64Array(2);
const words = new Int32Array(pair.buffer);

function hash(first: number, second: number): number {
  // Adding zero turns -0 into 0, which has other bits.
  pair[0] = first + 0;
  pair[1] = second + 0;
  let mixed = 0;
  for (let word = 0; word < 4; word++) {
    mixed = Math.imul(mixed ^ words[word], 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

/** Numbers distinct pairs of numbers from 0, in a tenth of the memory of a Map of strings. */
export class PairIndex {
  /** A pair's number plus one, or 0 where free. */
  private slots = new Int32Array(64);

  /** It fills these empty lists with the two numbers of each pair. */
  constructor(
    private readonly first = floatList(),
    private readonly second = floatList(),
  ) {}

  private get size(): number {
    return this.first.length;
  }

  /** The pair's number, which is the next free one if the pair is new. */
  add(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.first.push(first);
    this.second.push(second);
    this.slots[slot] = this.size;
    // Kept under half full, so that a probe soon meets a free slot.
    if (this.size * 2 > this.slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(first: number, second: number): number {
    // The table's size is a power of two, so the mask wraps around it.
    const mask = this.slots.length - 1;
    for (let slot = hash(first, second) & mask; ; slot = (slot + 1) & mask) {
      const index = this.slots[slot] - 1;
      if (index < 0) return slot;
      if (this.first.values[index] === first && this.second.values[index] === second) return slot;
    }
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 2);
    for (let index = 0; index < this.size; index++) {
      this.slots[this.slotOf(this.first.values[index], this.second.values[index])] = index + 1;
    }
  }
}
