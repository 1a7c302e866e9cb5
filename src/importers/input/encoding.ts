import { FileError } from './messages';

export type Decode = (bytes: Uint8Array, last: boolean) => string;

/** A line, or a part of a long one. It ends before a byte below "0", so that it splits no letter. */
const SHORT_LINE = /[^\n\r]{1,60}[0-\xff]{0,20}/g;

/** One character for each byte. */
export const byteString = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** The line with the most kinds of byte beyond ASCII, since code pages differ most on that one. */
function sampleOf(bytes: Uint8Array): number[] {
  const kinds = (line: string): number => new Set(line.match(/[\x80-\xff]/g)).size;
  const lines: string[] = byteString(bytes).match(SHORT_LINE) ?? [];
  const sample = lines.reduce((best, line) => (kinds(line) > kinds(best) ? line : best), '');
  return Array.from(sample, (character) => character.charCodeAt(0));
}

/**
 * Decodes a file piece by piece, and refuses bytes that are not text in that encoding.
 * `isMarked` says that a byte-order mark states it, so that the user is not asked for another.
 */
export function decoderFor(file: string, label = 'utf-8', isMarked = false): Decode {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new FileError({ code: 'encoding-unknown', file, encoding: label });
  }
  let latest: Uint8Array = new Uint8Array(0);
  return (bytes, last) => {
    if (bytes.length > 0) latest = bytes;
    try {
      // Unless it streams, Node 20 reads the "€" and "’" of Windows-1252 as control characters.
      return decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : '');
    } catch {
      const { encoding } = decoder;
      if (isMarked) throw new FileError({ code: 'text-damaged', file, encoding });
      throw new FileError({ code: 'encoding-wrong', file, encoding, sample: sampleOf(latest) });
    }
  };
}
