import { cleanText, wordKey, type Row } from '../input';
import type { TableReader } from './table-reader';

/** Twelve characters that stay the same for the same content. Not for security. */
export function fingerprint(parts: (string | Uint8Array)[]): string {
  // FNV-1a and a second, unlike mix: one 32-bit hash would collide among a city's places.
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (const part of parts) {
    const bytes = typeof part === 'string' ? new TextEncoder().encode(`${part}\n`) : part;
    for (let at = 0; at < bytes.length; at++) {
      low = Math.imul(low ^ bytes[at], 0x01000193);
      high = Math.imul((high ^ (high >>> 15)) + bytes[at], 0x85ebca6b);
    }
  }
  return [high, low].map((half) => (half >>> 1).toString(36).padStart(6, '0')).join('');
}

/** An id as text. "12.0" is 12, as data frames write it once a column has a gap. */
export function readId(reader: TableReader, row: Row, column: number): string {
  const text = reader.cell(row, column);
  if (/^[\w-]*$/.test(text)) return text;
  if (/^\d([.,]\d+)?e\+\d+$/i.test(text)) throw reader.badCell(column, text, 'rounded-id');
  return cleanText(text).replace(/^(\d+)\.0$/, '$1');
}

/** Finds a text whatever its letter case, where just one matches. */
export function looseLookup(texts: string[]): (text: string) => number | undefined {
  const byKey = new Map<string, number | undefined>();
  texts.forEach((text, index) => {
    const key = wordKey(text);
    byKey.set(key, byKey.has(key) ? undefined : index);
  });
  return (text) => (byKey.size > 0 ? byKey.get(wordKey(text)) : undefined);
}
