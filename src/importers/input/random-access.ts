// For formats that cannot be read from start to end.
import { checkSize, joinBytes, packingOf, readBytes } from './bytes';
import type { InputFile } from './file';
import { LIMITS } from './limits';
import { FileError } from './messages';
import { type ByteSource, guarded, memorySource } from './byte-source';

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

/** The content, to read any part of. Only one that comes packed is held in memory. */
export async function randomAccess(file: InputFile): Promise<ByteSource> {
  const isPacked = 'unpack' in file || (await packingOf(file));
  return guarded(isPacked ? memorySource(file.name, await readWhole(file)) : file);
}
