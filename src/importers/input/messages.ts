// What reading any file can tell. `src/words/importing/input.ts` has the sentences.
import { BadInput } from '../../engine/errors';
import type { Message } from '../../engine/messages';
import type { Excerpt } from './excerpt';
import type { Limited } from './limits';

/** A file by its name, or a server's reply. */
export type Origin = string | { host: string };

export type FileFault =
  | { code: 'file-empty' | 'file-unreadable' | 'reader-unavailable'; file: string }
  | { code: 'cancelled' }
  | { code: 'packing-damaged'; file: string; packing: 'gzip' | 'bzip2' | 'zip' }
  | { code: 'archive-locked'; file: string }
  | { code: 'archive-useless'; file: string; names: Excerpt<string> }
  | { code: 'file-too-large'; file: string; bytes: number; mostBytes: number }
  | { code: 'unpacked-too-large'; file: string; mostBytes: number }
  | { code: 'packing-bomb'; file: string; mostRatio: number }
  | { code: 'over-limit'; file: string; most: number; of: Limited }
  | { code: 'encoding-unknown' | 'text-damaged'; file: string; encoding: string }
  /** `sample` has the bytes of a line, for showing in other encodings. */
  | { code: 'encoding-wrong'; file: string; encoding: string; sample: number[] }
  | { code: 'not-a-table' | 'workbook-damaged'; file: string }
  | { code: 'workbook-too-large'; file: string; mostBytes: number }
  | { code: 'sheet-missing'; file: string; sheet: string; sheets: string[] }
  | { code: 'quote-unclosed'; file: string; row: number }
  | { code: 'row-too-long'; file: string; row: number; most: number }
  | { code: 'json-too-large'; file: string; mostBytes: number }
  /** `detail` is the parser's own account. */
  | { code: 'json-invalid'; file: string; line?: number; detail: string }
  | { code: 'json-invalid-in-list'; origin: Origin; list: string; after: number }
  | { code: 'json-invalid-outside-list'; origin: Origin; list: string }
  | { code: 'json-part-too-large' | 'json-cut-short'; origin: Origin };

export type FileNotice =
  | { code: 'sheet-guessed'; file: string; sheet: string }
  | { code: 'totals-row'; file: string; row: number };

export interface FileStage {
  code: 'reading-file';
  file: string;
}

/** Bad input that an importer found. Each folder narrows it to the faults in its `messages.ts`. */
export class ImportError<Known extends Message = Message> extends BadInput<Known> {
  override name = 'ImportError';
}

export class FileError extends ImportError<FileFault> {}

/** A read that failed or was cancelled. It says nothing about what the file holds. */
export class ReadError extends FileError {}

/** For `catch`, where only a fault in the content is an answer, such as "not this format". */
export const orElse =
  <Answer>(answer: Answer) =>
  (error: unknown): Answer => {
    if (error instanceof ReadError) throw error;
    return answer;
  };
