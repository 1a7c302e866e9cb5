import type { InputFile } from './file';
import { type Limited, LIMITS } from './limits';
import { FileError } from './messages';

export function checkLimit(file: string, count: number, of: Limited): void {
  if (count > LIMITS[of]) throw new FileError({ code: 'over-limit', file, most: LIMITS[of], of });
}

export function checkRoadSize(fileName: string, vertices: number, segments: number): void {
  checkLimit(fileName, vertices, 'roadVertices');
  checkLimit(fileName, segments, 'roadSegments');
}

/** Refuses a file that unpacks to too many bytes, in all or for the `stored` bytes read so far. */
export function checkUnpacked(file: string, stored: number, unpacked: number): void {
  if (unpacked > Math.max(LIMITS.packingGraceBytes, stored * LIMITS.packingRatio))
    throw new FileError({ code: 'packing-bomb', file, mostRatio: LIMITS.packingRatio });
  if (unpacked > LIMITS.unpackedBytes)
    throw new FileError({ code: 'unpacked-too-large', file, mostBytes: LIMITS.unpackedBytes });
}

export function checkSize({ name, size }: Pick<InputFile, 'name' | 'size'>, most: number): void {
  if (size > most)
    throw new FileError({ code: 'file-too-large', file: name, bytes: size, mostBytes: most });
}
