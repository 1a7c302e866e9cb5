// This drives the package's decoder a block at a time. Its public stream takes a gigabyte of memory
// for one well-packed block. These files of it are private, so its version is pinned.
import bitsOf from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import type { Chunks } from './file';
import { FileError } from './messages';

/** The decoder cannot wait for input, so more bytes are queued for it than any block needs. */
const BLOCK_BYTES = 1_000_000;
const CHUNK_BYTES = 1 << 16;

export async function* bunzip(name: string, packed: Chunks): Chunks {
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
  const decoder: typeof bzip2 = Object.create(bzip2);
  const work = new Int32Array(900_000);
  /** Null between streams. Parallel packers write many, one after another. */
  let checksum: number | null = null;

  const nextBlock = (): Uint8Array[] => {
    const chunks: Uint8Array[] = [];
    let [chunk, used] = [new Uint8Array(CHUNK_BYTES), 0];
    const put = (byte: number): void => {
      chunk[used++] = byte;
      if (used < CHUNK_BYTES) return;
      chunks.push(chunk);
      [chunk, used] = [new Uint8Array(CHUNK_BYTES), 0];
    };
    try {
      if (checksum === null) decoder.header(bits);
      checksum = decoder.decompress(bits, put, work, work.length, checksum ?? 0);
    } catch {
      throw new FileError({ code: 'packing-damaged', file: name, packing: 'bzip2' });
    }
    return [...chunks, chunk.subarray(0, used)];
  };

  try {
    do {
      await fill(bits.bytesRead + BLOCK_BYTES);
      yield* nextBlock();
    } while (checksum !== null || bits.bytesRead < queued);
  } finally {
    await packed.return();
  }
}
