import type { Chunks } from './file';

export function joinBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** Hands out a stream's bytes in pieces of any length. */
export class ByteReader {
  private held = new Uint8Array(0);

  constructor(private readonly chunks: Chunks) {}

  /** Fewer than `length` only at the end. */
  async take(length: number): Promise<Uint8Array<ArrayBuffer>> {
    const parts: Uint8Array[] = [this.held];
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

/** The first `length` bytes, or all if there are fewer. The rest is never read. */
export function firstBytes(chunks: Chunks, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new ByteReader(chunks);
  return reader.take(length).finally(() => reader.close());
}

/** Safari cannot iterate a stream by itself. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
