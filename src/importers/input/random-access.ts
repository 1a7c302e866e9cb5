// For formats that cannot be read from start to end.
import { packingOf, readHead } from './bytes';
import { checkSize } from './checks';
import type { InputFile } from './file';
import { LIMITS } from './limits';
import { FileError } from './messages';
import { type ByteSource, guarded, memorySource } from './byte-source';

export async function readWhole(file: InputFile): Promise<Uint8Array<ArrayBuffer>> {
  const mostBytes = LIMITS.heldBytes;
  checkSize(file, mostBytes);
  const bytes = await readHead(file, mostBytes + 1);
  if (bytes.length <= mostBytes) return bytes;
  throw new FileError({ code: 'unpacked-too-large', file: file.name, mostBytes });
}

/** The content, to read any part of. Only one that comes packed is held in memory. */
export async function randomAccess(file: InputFile): Promise<ByteSource> {
  const isPacked = 'unpack' in file || (await packingOf(file));
  return guarded(isPacked ? memorySource(file.name, await readWhole(file)) : file);
}
