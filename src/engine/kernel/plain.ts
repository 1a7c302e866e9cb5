import * as at from './header';
import { PlainBlock } from './plain-block';
import type { Kernel } from './types';

/** The kernel for engines without WebAssembly SIMD. Its results are the same, bit for bit. */
export class PlainKernel implements Kernel {
  readonly name = 'plain';
  private words = new Int32Array(0);
  private floats = new Float64Array(0);

  buffer(): ArrayBuffer {
    return this.words.buffer;
  }

  grow(bytes: number): void {
    const words = new Int32Array(bytes / 4);
    words.set(this.words);
    this.words = words;
    this.floats = new Float64Array(words.buffer);
  }

  sweepBlock(root: number, count: number, terms: number): void {
    new PlainBlock(this.words, this.floats, terms).sweep(root, count);
  }

  clearUp(start: number, end: number, firstLane: number, endLane: number, address: number): void {
    const { words } = this;
    const width = endLane - firstLane;
    words.fill(at.FAR, address, address + (end - start) * width);
    for (let vertex = start; vertex < end; vertex++, address += width) {
      words[words[at.UP_ROW_OF] + vertex] = address - firstLane;
    }
  }

  sweepUp(start: number, end: number, firstLane: number, endLane: number): void {
    const { words } = this;
    const firstArc = words[at.FIRST_ARC];
    const upRowOf = words[at.UP_ROW_OF];
    for (let vertex = start; vertex < end; vertex++) {
      const from = words[upRowOf + vertex] + firstLane;
      for (let arc = words[firstArc + vertex]; arc < words[firstArc + vertex + 1]; arc++) {
        const to = words[upRowOf + words[words[at.ARC_HEAD] + arc]] + firstLane;
        this.relax(to, from, words[words[at.ARC_LENGTH] + arc], endLane - firstLane);
      }
    }
  }

  sweepDown(start: number, end: number, firstLane: number, endLane: number, address: number): void {
    const { words } = this;
    const lanes = words[at.LANES];
    const firstArc = words[at.FIRST_ARC];
    const rowOf = words[at.ROW_OF];
    for (let vertex = end - 1; vertex >= start; vertex--, address += lanes) {
      words[rowOf + vertex] = address;
      words.fill(at.FAR, address, address + lanes);
      const upRow = words[words[at.UP_ROW_OF] + vertex];
      this.relax(address + firstLane, upRow + firstLane, 0, endLane - firstLane);
      for (let arc = words[firstArc + vertex]; arc < words[firstArc + vertex + 1]; arc++) {
        const from = words[rowOf + words[words[at.ARC_HEAD] + arc]];
        this.relax(address, from, words[words[at.ARC_LENGTH] + arc], lanes);
      }
      this.floats[words[at.SCORES] / 2 + vertex] = this.weightedSum(address);
    }
  }

  nodeTerms(start: number, end: number, firstLane: number, endLane: number, far: number): void {
    const { words } = this;
    const lanes = words[at.LANES];
    const high = words[at.TERMS];
    const low = words[at.SPARE_ROW];
    words.fill(at.FAR, high, high + lanes);
    words.fill(at.FAR, low, low + lanes);
    for (let border = start; border < end; border++) {
      const row = words[words[at.ROW_OF] + words[words[at.BORDER_VERTEX] + border]];
      this.relax(low, row, 0, lanes);
      this.relax(high, row, far < 0 ? words[words[at.BORDER_FAR] + border] : far, lanes);
    }
    words.fill(0, low + firstLane, low + endLane);
    for (let lane = 0; lane < lanes; lane++) {
      if (!words[words[at.NEGATIVE] + lane]) words[high + lane] = words[low + lane];
    }
  }

  edgeTerms(leftRow: number, rightRow: number, length: number): void {
    const { words } = this;
    for (let lane = 0; lane < words[at.LANES]; lane++) {
      const left = words[leftRow + lane];
      const right = words[rightRow + lane];
      words[words[at.TERMS] + lane] = words[words[at.NEGATIVE] + lane]
        ? left + right + length
        : 2 * Math.min(left, right);
    }
  }

  weightedSum(row: number): number {
    const { words, floats } = this;
    let [a, b, c, d, e, f, g, h] = [0, 0, 0, 0, 0, 0, 0, 0];
    let weight = words[at.WEIGHTS] >> 1;
    for (let lane = row, end = row + words[at.LANES]; lane < end; lane += 8, weight += 8) {
      a += words[lane] * floats[weight];
      b += words[lane + 1] * floats[weight + 1];
      c += words[lane + 2] * floats[weight + 2];
      d += words[lane + 3] * floats[weight + 3];
      e += words[lane + 4] * floats[weight + 4];
      f += words[lane + 5] * floats[weight + 5];
      g += words[lane + 6] * floats[weight + 6];
      h += words[lane + 7] * floats[weight + 7];
    }
    return a + c + (e + g) + (b + d + (f + h));
  }

  /** row = min(row, other + length), without a branch that would often be guessed wrong. */
  private relax(row: number, other: number, length: number, lanes: number): void {
    const { words } = this;
    for (const end = row + lanes; row < end; row++, other++) {
      const known = words[row];
      const gain = (words[other] + length - known) | 0;
      words[row] = known + (gain & (gain >> 31));
    }
  }
}
