import { InputError } from '../errors';
import { CHUNK, HEADER_WORDS } from './header';
import { PAGE_BYTES } from './index';
import type { Kernel } from './types';

const LARGEST_HEAP = 2 ** 31 - PAGE_BYTES;

/** A stack allocator over a kernel's memory. Any allocation may replace `words` and `floats`. */
export class Heap {
  words = new Int32Array(0);
  floats = new Float64Array(0);
  /** Setting it back frees everything allocated since. */
  top = 0;
  private readonly kernel: Kernel;

  constructor(kernel: Kernel) {
    this.kernel = kernel;
    this.allocate(HEADER_WORDS);
  }

  allocate(wordCount: number): number {
    const address = this.top;
    const top = address + Math.ceil(wordCount / CHUNK) * CHUNK;
    if (top > this.words.length) {
      if (top * 4 > LARGEST_HEAP) throw new InputError({ code: 'too-many-tagged' });
      const bytes = Math.ceil((top * 4 * 1.25) / PAGE_BYTES) * PAGE_BYTES;
      this.kernel.grow(Math.min(bytes, LARGEST_HEAP));
      this.words = new Int32Array(this.kernel.buffer());
      this.floats = new Float64Array(this.kernel.buffer());
    }
    this.top = top;
    return address;
  }

  /** Allocates a table, and records its address in a word of the header. */
  addTable(header: number, contents: Int32Array | number): number {
    const address = this.allocate(typeof contents === 'number' ? contents : contents.length);
    if (typeof contents !== 'number') this.words.set(contents, address);
    return (this.words[header] = address);
  }
}
