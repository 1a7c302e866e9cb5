// shpjs has a reader too, but it rounds long ids, keeps deleted rows and hides a wrong encoding.
import type { ReadOptions } from '../../input';
import { type ByteReader, viewOf } from '../../input/byte-reader';
import { byteString } from '../../input/encoding';
import type { JsonObject } from '../../input/json-stream';
import { damaged } from '../messages';
import { dbfDecoder, statedEncoding } from './code-pages';

const [HEADER, FIELD] = [32, 32];
const [END_OF_FIELDS, DELETED, SPACE] = [0x0d, 0x2a, 0x20];
/** A byte that is no part of any character, in any encoding. */
const BETWEEN = 0x1f;

export interface Dbf {
  count: number;
  /** The next rows. A deleted one is null. */
  take(count: number): Promise<(JsonObject | null)[]>;
}

function valueOf(text: string, type: string): string | null {
  if (type === 'D') return /^0*$/.test(text) ? null : text.replace(/^(.{4})(..)/, '$1-$2-');
  if (type === 'L') return /[ty]/i.test(text) ? 'true' : /[fn]/i.test(text) ? 'false' : null;
  if (type !== 'N' && type !== 'F') return text;
  // A missing number is a row of stars, and one that is there is padded with zeros.
  return text.startsWith('*') ? null : /^-?\d*\.\d+$/.test(text) ? String(Number(text)) : text;
}

/** Writers cut text at the end of its field, even within a letter of UTF-8. This counts the stray bytes. */
const cutLetter = (field: Uint8Array): number =>
  /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(
    byteString(field.subarray(-3)),
  )?.[0].length ?? 0;

export async function openDbf(
  file: string,
  bytes: ByteReader,
  cpg: string | undefined,
  options: ReadOptions,
): Promise<Dbf> {
  const exactly = async (length: number): Promise<Uint8Array> => {
    const taken = await bytes.take(length);
    if (taken.length !== length) throw damaged(file, 'Shapefile');
    return taken;
  };
  const header = viewOf(await exactly(HEADER));
  const [count, rowBytes] = [header.getUint32(4, true), header.getUint16(10, true)];
  const list = await exactly(header.getUint16(8, true) - HEADER);
  const encoding = options.encoding ?? statedEncoding(cpg, header.getUint8(29));
  const decode = dbfDecoder(file, encoding);
  const statesUtf8 = /^(utf-?8|65001)$/i.test(encoding ?? '');
  const fields: { name: Uint8Array; type: string; start: number; end: number }[] = [];
  for (let at = 0; at + FIELD <= list.length && list[at] !== END_OF_FIELDS; at += FIELD) {
    const start = fields.at(-1)?.end ?? 1;
    const name = list.subarray(at, at + 11);
    fields.push({
      name: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name,
      type: String.fromCharCode(list[at + 11]),
      start,
      end: start + list[at + 16],
    });
  }
  if ((fields.at(-1)?.end ?? 1) > rowBytes) throw damaged(file, 'Shapefile');

  const take: Dbf['take'] = async (rows) => {
    const block = await exactly(rows * rowBytes);
    // All the cells are decoded at once, which is quicker.
    const text = new Uint8Array(block.length + (rows + 12) * fields.length);
    let used = 0;
    const add = (from: Uint8Array, start: number, end: number): void => {
      if (statesUtf8 && from[end - 1] > 0x7f) end -= cutLetter(from.subarray(start, end));
      while (end > start && from[end - 1] <= SPACE) end--;
      for (let at = start; at < end; at++) text[used++] = from[at] === BETWEEN ? SPACE : from[at];
      text[used++] = BETWEEN;
    };
    for (const { name } of fields) add(name, 0, name.length);
    for (let row = 0; row < block.length; row += rowBytes)
      for (const { start, end } of fields) add(block, row + start, row + end);
    const cells = decode(text.subarray(0, used), true).split(String.fromCharCode(BETWEEN));
    return Array.from({ length: rows }, (_, row) => {
      if (block[row * rowBytes] === DELETED) return null;
      const first = (row + 1) * fields.length;
      return Object.fromEntries(
        fields.map(({ type }, at) => [cells[at], valueOf(cells[first + at]?.trim() ?? '', type)]),
      );
    });
  };
  return { count, take };
}
