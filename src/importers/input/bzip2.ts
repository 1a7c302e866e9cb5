// This drives the package's decoder a block at a time. On long runs of one byte, the public streams of it
// and its fork take ten times the time and memory. These files of it are private, so its version is pinned.
import bitsOf from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import type { Chunks } from './file';

/** The decoder cannot wait for input, so more bytes are queued for it than any block needs. */
const BLOCK_BYTES = 1_000_000;
const CHUNK_BYTES = 1 << 16;

export async function* bunzip(packed: Chunks): Chunks {
  const queue: Uint8Array[] = [];
  let queued = 0;
  const fill = async (upTo: number): Promise<void> => {
    while (queued < upTo) {
      const { done, value } = await packed.next();
      if (done) return;
      queue.push(value);
      queued += value.length;
    }
  };
  await fill(1);
  const bits = bitsOf(() => queue.shift());
  const decoder = Object.create(bzip2);
  const work = new Int32Array(900_000);
  /** Null between streams. Parallel packers write many, one after another. */
  let checksum: number | null = null;

  do {
    await fill(bits.bytesRead + BLOCK_BYTES);
    const chunks = [new Uint8Array(CHUNK_BYTES)];
    let used = 0;
    const put = (byte: number): void => {
      chunks[chunks.length - 1][used++] = byte;
      if (used < CHUNK_BYTES) return;
      chunks.push(new Uint8Array(CHUNK_BYTES));
      used = 0;
    };
    if (checksum === null) decoder.header(bits);
    checksum = decoder.decompress(bits, put, work, work.length, checksum ?? 0);
    yield* chunks.with(-1, chunks.at(-1)!.subarray(0, used));
  } while (checksum !== null || bits.bytesRead < queued);
}
