import type { InputFile, ReadOptions } from './file';
import { LIMITS } from './limits';
import { FileError } from './messages';
import { readTextHead } from './text';
import { cleanText } from './values';

/** It starts each value of a JSON text sequence. */
export const RECORD_MARK = '\x1e';
const STRING_OR_NUMBER = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|-?\d[\d.eE+-]*/g;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** An integer too long for a number is an id, so it keeps its digits as text. */
function quoteLongIntegers(text: string): string {
  if (!/[:,[]\s*\d{16}/.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token) =>
    /^\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

/** Where a fault is, from the position or the excerpt that the parser's message gives. */
function faultLine(text: string, message: string, first: number): number | undefined {
  const position = /position (\d+)/.exec(message)?.[1];
  const excerpt = /, \.\.\."(.*)"(\.\.\.)? is not valid/s.exec(message)?.[1];
  // An excerpt starts ten characters before the fault.
  const at = position ? Number(position) : excerpt ? text.indexOf(excerpt) + 10 : NaN;
  if (Number.isNaN(at)) return first > 1 ? first : undefined;
  return first - 1 + text.slice(0, at).split('\n').length;
}

/** `line` is where the text starts in its file. */
export function parseJson(name: string, written: string, line = 1): unknown {
  const text = quoteLongIntegers(written);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const detail = cleanText(message.replace(/ is not valid JSON$| in JSON at position.*/, ''));
    throw new FileError({
      code: 'json-invalid',
      file: name,
      line: faultLine(text, message, line),
      detail,
    });
  }
}

export async function readJson(file: InputFile, options: ReadOptions = {}): Promise<unknown> {
  const mostBytes = LIMITS.wholeFileBytes;
  const text = await readTextHead(file, mostBytes + 1, options);
  if (text.length > mostBytes)
    throw new FileError({ code: 'json-too-large', file: file.name, mostBytes });
  if (!/\S/.test(text)) throw new FileError({ code: 'file-empty', file: file.name });
  return parseJson(file.name, text);
}

/** The start of a file, for telling its syntax. Any bytes can be read as Latin-1. */
export const readSyntax = (file: InputFile, length: number): Promise<string> =>
  readTextHead(file, length, { encoding: 'latin1' });

/** JSON after a comment or a code fence counts too, so that its fault is reported as bad JSON. */
export const startsAsJson = (text: string): boolean =>
  /^(\s*(```|\/\/).*\n)*\s*(\{|\[\s*[{\]])/.test(text.slice(0, 1000));
