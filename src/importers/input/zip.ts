import { Reader, type FileEntry, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { chunksOf } from './byte-reader';
import { asDamage } from './bytes';
import { checkLimit, checkUnpacked } from './checks';
import type { ArchiveMember, Chunks, InputFile } from './file';
import { FileError } from './messages';
import { randomAccess } from './random-access';

/** What macOS and Windows add to an archive by themselves. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

async function* unpack(archive: string, entry: FileEntry): Chunks {
  let fail!: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => void (fail = (error) => controller.error(error)),
  });
  const options = { checkSignature: true, useWebWorkers: false, preventClose: true };
  entry
    .getData(writable, options)
    .then(() => writable.close())
    .catch(fail);
  let unpacked = 0;
  try {
    for await (const chunk of chunksOf(readable)) {
      // The stated size has been checked, and may be a lie.
      if ((unpacked += chunk.length) > entry.uncompressedSize) throw new RangeError();
      yield chunk;
    }
  } catch (error) {
    throw asDamage(error, archive, 'zip');
  }
}

/** The files in a zip archive, by their paths. Each is unpacked only as it is read. */
export async function listZip(file: InputFile): Promise<ArchiveMember[]> {
  const { size, getBytes } = await randomAccess(file);
  const reader = new ZipReader(Object.assign(new Reader(file), { size, readUint8Array: getBytes }));
  const members: ArchiveMember[] = [];
  let unpacked = 0;
  try {
    for await (const entry of reader.getEntriesGenerator({ filenameValidation: 'tolerant' })) {
      if (entry.directory || CLUTTER.test(entry.filename)) continue;
      if (entry.encrypted) throw new FileError({ code: 'archive-locked', file: file.name });
      checkUnpacked(file.name, file.size, (unpacked += entry.uncompressedSize));
      const name = entry.filename.replaceAll('\\', '/');
      members.push({ name, size: entry.uncompressedSize, unpack: () => unpack(file.name, entry) });
      checkLimit(file.name, members.length, 'archiveFiles');
    }
  } catch (error) {
    throw asDamage(error, file.name, 'zip');
  }
  return members;
}
