import CRC32 from 'crc-32';
import { deflateSync, inflateSync } from 'fflate';
import { InputError } from '../errors';
import { latestVersion, refuseNewer } from '../migrations';
import { type Filter, filtered, unfilter } from './array-filters';
import { CITY_MIGRATIONS } from './migrations';

/** The byte layout is described in docs/formats.md. */
const MARKER = new TextEncoder().encode('BESTCITY');
const AT = { version: 8, checksum: 12, fileLength: 16, bodyLength: 20, textLength: 24, body: 28 };
const LARGEST_BODY = 2 ** 30;

const ARRAY_TYPES = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

interface ArrayReference {
  $array: keyof typeof ARRAY_TYPES;
  at: number;
  length: number;
  filter?: Filter;
}

/** The version is mixed in, or a changed bit there would pass a file off as an earlier one. */
const checksumOf = (file: Uint8Array, version: number): number =>
  (CRC32.buf(file.subarray(AT.fileLength)) ^ (version - 1)) >>> 0;

const aligned = (length: number): number => Math.ceil(length / 8) * 8;

/** Stores JSON data that has typed arrays inside it. */
export function pack(data: unknown): Uint8Array<ArrayBuffer> {
  const arrays: { at: number; bytes: Uint8Array }[] = [];
  let arrayBytes = 0;
  const json = JSON.stringify(data, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const at = arrayBytes;
    const { bytes, filter } = filtered(value);
    arrays.push({ at, bytes });
    arrayBytes += aligned(value.byteLength);
    const array = value as Int32Array;
    return { $array: array[Symbol.toStringTag], at, length: array.length, filter };
  });
  const text = new TextEncoder().encode(json);
  const arraysStart = aligned(text.length);
  if (arraysStart + arrayBytes > LARGEST_BODY) {
    throw new InputError({ code: 'city-too-large' });
  }
  const body = new Uint8Array(arraysStart + arrayBytes);
  body.set(text);
  for (const { at, bytes } of arrays) body.set(bytes, arraysStart + at);

  const packed = deflateSync(body, { level: 3 });
  const file = new Uint8Array(AT.body + packed.length);
  const header = new DataView(file.buffer);
  file.set(MARKER);
  file.set(packed, AT.body);
  header.setUint32(AT.version, latestVersion(CITY_MIGRATIONS), true);
  header.setUint32(AT.fileLength, file.length, true);
  header.setUint32(AT.bodyLength, body.length, true);
  header.setUint32(AT.textLength, text.length, true);
  header.setUint32(AT.checksum, checksumOf(file, latestVersion(CITY_MIGRATIONS)), true);
  return file;
}

/** The typed arrays in `data` are views of one buffer. */
export function unpack(file: Uint8Array): { version: number; data: unknown } {
  if (!MARKER.every((byte, at) => file[at] === byte)) {
    throw new InputError({ code: 'not-a-city' });
  }
  if (file.length < AT.body) throw new InputError({ code: 'city-cut-short' });
  const header = new DataView(file.buffer, file.byteOffset);
  const field = (at: number): number => header.getUint32(at, true);
  const version = field(AT.version);
  // A later version may lay out the rest in another way.
  refuseNewer('city', CITY_MIGRATIONS, version);
  if (file.length < field(AT.fileLength)) {
    const bytes = { found: file.length, expected: field(AT.fileLength) };
    throw new InputError({ code: 'city-cut-short', bytes });
  }
  if (field(AT.checksum) !== checksumOf(file, version)) {
    throw new InputError({ code: 'city-damaged', part: 'checksum' });
  }
  if (version < 1 || field(AT.bodyLength) > LARGEST_BODY) {
    throw new InputError({ code: 'city-damaged', part: 'header' });
  }
  try {
    const body = new Uint8Array(field(AT.bodyLength));
    inflateSync(file.subarray(AT.body), { out: body });
    const arraysStart = aligned(field(AT.textLength));
    const text = new TextDecoder().decode(body.subarray(0, field(AT.textLength)));
    const revive = (value: unknown): unknown => {
      if (typeof value !== 'object' || value === null) return value;
      if ('$array' in value) {
        const { $array, at, length, filter } = value as ArrayReference;
        const array = new ARRAY_TYPES[$array](body.buffer, arraysStart + at, length);
        if (filter) unfilter(array as Int32Array | Float64Array, filter);
        return array;
      }
      const record = value as Record<string, unknown>;
      if (Array.isArray(value)) value.forEach((item, index) => (value[index] = revive(item)));
      else for (const key of Object.keys(record)) record[key] = revive(record[key]);
      return value;
    };
    // Several times faster than a reviver passed to JSON.parse.
    return { version, data: revive(JSON.parse(text)) };
  } catch {
    throw new InputError({ code: 'city-damaged', part: 'contents' });
  }
}
