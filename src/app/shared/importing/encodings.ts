import { BadInput } from '../../../engine/errors';
import type { FileFault } from '../../../importers/input/messages';

export type EncodingFault = Extract<FileFault, { code: 'encoding-wrong' }>;

export const ENCODINGS: Record<string, string> = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16)',
  'windows-1252': 'Western European',
  macintosh: 'Western European (old Mac)',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  gb18030: 'Chinese (simplified)',
  big5: 'Chinese (traditional)',
};

export const encodingFaultIn = (error: unknown): EncodingFault | null =>
  error instanceof BadInput && error.fault.code === 'encoding-wrong' ? error.fault : null;

/** A line in each code page that has a character for all of its bytes. */
export const readingsOf = (sample: number[]): { encoding: string; line: string }[] =>
  Object.keys(ENCODINGS)
    .filter((encoding) => !encoding.startsWith('utf'))
    .map((encoding) => ({
      encoding,
      // A long line may have been cut within its last letter.
      line: new TextDecoder(encoding).decode(Uint8Array.from(sample), { stream: true }),
    }))
    .filter(({ line }) => !/[\x80-\x9f\ufffd]/.test(line))
    .map(({ encoding, line }) => ({ encoding, line: line.replace(/\p{Cc}+/gu, ' ').trim() }));
