import { joinBytes } from './bytes';
import type { Chunks } from './file';

/** Hands out a stream's bytes in pieces of any length. */
export class ByteReader {
  private held: Uint8Array = new Uint8Array(0);

  constructor(private readonly chunks: Chunks) {}

  /** Fewer than `length` only at the end. */
  async take(length: number): Promise<Uint8Array> {
    const parts = [this.held];
    for (let have = this.held.length; have < length;) {
      const { done, value } = await this.chunks.next();
      if (done) break;
      parts.push(value);
      have += value.length;
    }
    const all = parts.length > 1 ? joinBytes(parts) : this.held;
    this.held = all.subarray(length);
    return all.subarray(0, length);
  }

  async close(): Promise<void> {
    await this.chunks.return();
  }
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
