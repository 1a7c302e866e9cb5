// DEFLATE finds little to repeat in raw numbers. It does a third better on their differences, with
// the bytes of equal weight side by side. docs/formats.md describes the result.

/** How an array's bytes were rearranged. Nothing is lost, and their count stays the same. */
export interface Filter {
  /** Each value is stored less the one this many places before it; with 0, as it is. */
  stride: number;
  /** For a Float64Array: its values are stored as integers, which are this many times larger. */
  scale?: number;
}

const SHORTEST = 64;
/** OpenStreetMap's coordinates are whole ten-millionths of a degree. */
const DEGREE_SCALE = 1e7;

/** Small values of either sign become small positive ones. */
const zigzag = (value: number): number => (value << 1) ^ (value >> 31);

const difference = (values: Int32Array, at: number, stride: number): number =>
  stride > 0 && at >= stride ? values[at] - values[at - stride] : values[at];

function bestStride(values: Int32Array): number {
  const spareBits = [0, 1, 2].map((stride) => {
    let spare = 0;
    for (let at = 0; at < values.length; at++)
      spare += Math.clz32(zigzag(difference(values, at, stride)));
    return spare;
  });
  return spareBits.indexOf(Math.max(...spareBits));
}

function asIntegers(array: ArrayBufferView): Int32Array | null {
  if (array instanceof Int32Array) return array;
  if (!(array instanceof Float64Array)) return null;
  const integers = new Int32Array(array.length);
  for (let at = 0; at < array.length; at++) {
    integers[at] = Math.round(array[at] * DEGREE_SCALE);
    if (!Object.is(integers[at] / DEGREE_SCALE, array[at])) return null;
  }
  return integers;
}

/** The bytes to store for an array. */
export function filtered(array: ArrayBufferView): { bytes: Uint8Array; filter?: Filter } {
  const values = asIntegers(array);
  if (!values || values.length < SHORTEST)
    return { bytes: new Uint8Array(array.buffer, array.byteOffset, array.byteLength) };
  const { length } = values;
  const stride = bestStride(values);
  const bytes = new Uint8Array(array.byteLength);
  for (let at = 0; at < length; at++) {
    const value = zigzag(difference(values, at, stride));
    for (let plane = 0; plane < 4; plane++) bytes[plane * length + at] = value >>> (8 * plane);
  }
  return { bytes, filter: values === array ? { stride } : { stride, scale: DEGREE_SCALE } };
}

/** Puts back, in place, the values of an array that holds filtered bytes. */
export function unfilter(array: Int32Array | Float64Array, { stride, scale }: Filter): void {
  const { length } = array;
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  const values = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    const value =
      bytes[at] |
      (bytes[length + at] << 8) |
      (bytes[2 * length + at] << 16) |
      (bytes[3 * length + at] << 24);
    const before = stride > 0 && at >= stride ? values[at - stride] : 0;
    values[at] = before + ((value >>> 1) ^ -(value & 1));
  }
  if (scale === undefined) array.set(values);
  else for (let at = 0; at < length; at++) array[at] = values[at] / scale;
}
