import { Reader, type FileEntry, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { checkUnpacked } from './bytes';
import { ImportError } from './errors';
import type { InputFile } from './file';
import { checkLimit, LIMITS } from './limits';
import { FileError } from './messages';
import { randomAccess } from './whole';

/** What macOS and Windows add to an archive by themselves. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

const damaged = (file: string): FileError =>
  new FileError({ code: 'packing-damaged', file, packing: 'zip' });

function memberOf(archive: string, entry: FileEntry): InputFile {
  const stream = (): ReadableStream<Uint8Array> => {
    let unpacked = 0;
    let fail: (error: unknown) => void;
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
      start: (controller) => void (fail = (error) => controller.error(error)),
      transform(chunk, controller) {
        // The stated size has been checked, and may be a lie.
        if ((unpacked += chunk.length) > entry.uncompressedSize) throw damaged(archive);
        controller.enqueue(chunk);
      },
    });
    const options = { checkSignature: true, useWebWorkers: false, preventClose: true };
    entry
      .getData(writable, options)
      .then(() => writable.close())
      .catch(() => fail(damaged(archive)));
    return readable.pipeThrough(new TransformStream());
  };
  return { name: entry.filename.replaceAll('\\', '/'), size: entry.uncompressedSize, stream };
}

/** The files in a zip archive, by their paths. Each is unpacked only as it is read. */
export async function listZip(file: InputFile): Promise<InputFile[]> {
  const { size, read } = await randomAccess(file);
  const bytes = Object.assign(new Reader(file), {
    size,
    readUint8Array: async (at: number, length: number) =>
      new Uint8Array(await read(at, at + length)),
  });
  const reader = new ZipReader(bytes);
  const members: InputFile[] = [];
  let unpacked = 0;
  try {
    for await (const entry of reader.getEntriesGenerator({ filenameValidation: 'tolerant' })) {
      if (entry.directory || CLUTTER.test(entry.filename)) continue;
      if (entry.encrypted) throw new FileError({ code: 'archive-locked', file: file.name });
      checkUnpacked(file.name, file.size, (unpacked += entry.uncompressedSize));
      members.push(memberOf(file.name, entry));
      checkLimit(file.name, members.length, LIMITS.archiveFiles, 'files');
    }
  } catch (error) {
    throw error instanceof ImportError ? error : damaged(file.name);
  }
  return members;
}
