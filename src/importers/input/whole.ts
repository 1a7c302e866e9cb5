// For formats that cannot be read from start to end.
import { checkSize, joinBytes, packingOf, readBytes } from './bytes';
import type { InputFile } from './file';
import { LIMITS } from './limits';
import { FileError } from './messages';

export async function readWhole(file: InputFile): Promise<Uint8Array<ArrayBuffer>> {
  const mostBytes = LIMITS.heldBytes;
  checkSize(file, mostBytes);
  const chunks: Uint8Array[] = [];
  let read = 0;
  for await (const chunk of readBytes(file)) {
    if ((read += chunk.length) > mostBytes)
      throw new FileError({ code: 'unpacked-too-large', file: file.name, mostBytes });
    chunks.push(chunk);
  }
  return joinBytes(chunks);
}

export interface RandomAccess {
  size: number;
  /** Shorter where it runs past the end. */
  read(start: number, end?: number): Promise<ArrayBuffer>;
}

/** The content, to read any part of. Unless it comes packed, it stays on the disk. */
export async function randomAccess(file: InputFile): Promise<RandomAccess> {
  const whole = file.slice && !(await packingOf(file)) ? null : (await readWhole(file)).buffer;
  const size = whole?.byteLength ?? file.size;
  return {
    size,
    async read(start, wanted = size) {
      const end = Math.min(wanted, size);
      // The numbers come from the file itself, and Node stops dead on a slice that is none.
      if (![start, end].every(Number.isInteger) || start < 0 || end < start) throw new RangeError();
      return whole?.slice(start, end) ?? file.slice!(start, end).arrayBuffer();
    },
  };
}
