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

/** The content, to read any part of. Unless it comes packed, it stays on the disk. */
export async function randomAccess(file: InputFile): Promise<Blob> {
  if (file.slice && !(await packingOf(file))) return file.slice();
  return new Blob([await readWhole(file)]);
}
