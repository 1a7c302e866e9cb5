import { PbfReader } from 'pbf';
import { ImportError, type InputFile, readBytes } from '../input';
import type { ReadOptions } from '../input';
import { ByteReader, chunksOf, firstBytes, joinBytes, viewOf } from '../input/byte-reader';
import { checkUnpacked } from '../input/checks';
import { OsmError } from './messages';

/** The format's own limits. */
const MOST_HEADER_BYTES = 64 * 1024;
const MOST_BLOCK_BYTES = 32 * 1024 * 1024;

/** The platform's inflater is used because it checks the block's checksum. */
async function inflate(packed: Uint8Array): Promise<Uint8Array> {
  const blob = new Blob([packed as Uint8Array<ArrayBuffer>]);
  const stream = blob.stream().pipeThrough(new DecompressionStream('deflate'));
  const bytes = await firstBytes(chunksOf(stream), MOST_BLOCK_BYTES + 1);
  if (bytes.length > MOST_BLOCK_BYTES) throw new RangeError('The block is too large');
  return bytes;
}

function unpack(name: string, blob: Uint8Array): Uint8Array | Promise<Uint8Array> {
  const pbf = new PbfReader(blob);
  for (let field; (field = pbf.nextField());) {
    if (field === 1) return pbf.readBytes();
    if (field === 3) return inflate(pbf.readBytes());
    if (field >= 4 && field <= 7) {
      throw new OsmError({ code: 'pbf-compression', file: name });
    }
  }
  throw new RangeError('The block is empty');
}

function readHeader(bytes: Uint8Array): { type: string; size: number } {
  const header = { type: '', size: Infinity };
  new PbfReader(bytes).readFields((field, _, pbf) => {
    if (field === 1) header.type = pbf.readString();
    if (field === 3) header.size = pbf.readVarint();
  }, null);
  return header;
}

/** Unpacks each block of a PBF file. Any fault in a block, or in reading it, is reported as damage. */
export async function forEachBlock(
  file: InputFile,
  options: ReadOptions,
  onBlock: (type: string, bytes: Uint8Array) => 'stop' | void,
): Promise<void> {
  const reader = new ByteReader(readBytes(file, options));
  const take = async (length: number, most: number): Promise<Uint8Array> => {
    if (length > most) throw new RangeError('The block is too large');
    const bytes = await reader.take(length);
    if (bytes.length === length) return bytes;
    throw new OsmError({ code: 'pbf-cut-short', file: file.name });
  };

  let [block, unpacked] = [1, 0];
  try {
    // Each block starts with four bytes of length. The file may end before the first, and only there.
    for (let first; (first = await reader.take(1)).length > 0; block++) {
      const length = viewOf(joinBytes([first, await take(3, 3)])).getUint32(0);
      const { type, size } = readHeader(await take(length, MOST_HEADER_BYTES));
      if (type !== 'OSMHeader' && type !== 'OSMData') throw new RangeError('Unknown block');
      const bytes = await unpack(file.name, await take(size, MOST_BLOCK_BYTES));
      checkUnpacked(file.name, file.size, (unpacked += bytes.length));
      if (onBlock(type, bytes) === 'stop') return;
    }
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw new OsmError({ code: 'pbf-damaged', file: file.name, block }, { cause: error });
  } finally {
    await reader.close();
  }
}
