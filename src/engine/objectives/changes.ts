/** A key packs an offset above an index below this, so that a native numeric sort will do. */
const INDEX_RANGE = 2 ** 22;

/** Changes along an edge, at whole or half ticks, to be walked in order. */
export class Changes {
  count = 0;
  private keys = new Float64Array(0);
  private sizes = new Float64Array(0);

  clear(most: number): void {
    this.count = 0;
    if (this.keys.length >= most) return;
    this.keys = new Float64Array(2 * most);
    this.sizes = new Float64Array(2 * most);
  }

  add(offset: number, size: number): void {
    this.keys[this.count] = 2 * offset * INDEX_RANGE + this.count;
    this.sizes[this.count++] = size;
  }

  sort(): void {
    if (this.count > 1) this.keys.subarray(0, this.count).sort();
  }

  /** Infinity past the last. */
  offset(at: number): number {
    return at < this.count ? Math.floor(this.keys[at] / INDEX_RANGE) / 2 : Infinity;
  }

  size(at: number): number {
    return this.sizes[this.keys[at] & (INDEX_RANGE - 1)];
  }
}
