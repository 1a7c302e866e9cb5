import { joinBytes, readBytes, readHead } from './bytes';
import { decodeAs, decodeWestern, guessCodePages, markedEncoding, WESTERN } from './encoding';
import type { InputFile, ReadOptions } from './file';
import { FileError } from './messages';

export type Decode = (bytes: Uint8Array, last: boolean) => string;

export function namedDecoder(name: string, label: string): Decode {
  try {
    const decoder = new TextDecoder(label);
    if (decoder.encoding === WESTERN) return wholeCharacters(decodeWestern);
    return (bytes, last) => decoder.decode(bytes, { stream: !last });
  } catch {
    throw new FileError({ code: 'encoding-unknown', file: name, encoding: label });
  }
}

/** Holds back a UTF-8 sequence that the end of a chunk may have cut. */
function wholeCharacters(decode: Decode): Decode {
  let held: Uint8Array = new Uint8Array(0);
  return (chunk, last) => {
    const bytes = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    const tail = bytes.subarray(-3);
    const lead = last ? -1 : tail.findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? bytes.length : bytes.length - tail.length + lead;
    held = bytes.slice(end);
    return decode(bytes.subarray(0, end), last);
  };
}

/** The first word that shows whether the encoding is right. */
const exampleIn = (text: string): string =>
  /\p{L}{0,12}[\u00a1-\uffff]\p{L}{0,12}/u.exec(text)?.[0] ?? '';

function unclearEncoding(name: string, bytes: Uint8Array, labels: string[]): FileError {
  const readings = labels.map((encoding) => ({
    encoding,
    example: exampleIn(decodeAs(encoding, bytes)),
  }));
  return new FileError({ code: 'encoding-unclear', file: name, readings });
}

/** UTF-8 until a byte rules that out, and from there the likeliest code page. */
export function guessingDecoder(name: string, { onNotice }: ReadOptions): Decode {
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let fallback: Decode | undefined;
  return wholeCharacters((bytes, last) => {
    if (fallback) return fallback(bytes, last);
    try {
      return strict.decode(bytes);
    } catch {
      const labels = guessCodePages(bytes);
      if (labels.length !== 1) throw unclearEncoding(name, bytes, labels);
      const [label] = labels;
      fallback = label === WESTERN ? decodeWestern : namedDecoder(name, label);
      const text = fallback(bytes, last);
      onNotice?.({
        code: 'encoding-guessed',
        file: name,
        encoding: label,
        example: exampleIn(text),
      });
      return text;
    }
  });
}

/** The file's text in chunks, without a byte-order mark and with "\n" for every kind of line end. */
export async function* readText(
  file: InputFile,
  options: ReadOptions = {},
): AsyncGenerator<string, void> {
  const head = await readHead(file, 200);
  const marked = markedEncoding(head);
  const hasUtf8Mark = head[0] === 0xef && head[1] === 0xbb;
  const label = hasUtf8Mark ? undefined : (marked ?? options.encoding);
  const decode = label ? namedDecoder(file.name, label) : guessingDecoder(file.name, options);
  let atStart = true;
  let afterReturn = false;
  const tidy = (decoded: string): string => {
    if (!decoded) return '';
    // A chunk may end between the "\r" and the "\n" of one line end.
    const skip = (atStart && decoded[0] === '\ufeff') || (afterReturn && decoded[0] === '\n');
    atStart = false;
    afterReturn = decoded.endsWith('\r');
    const text = skip ? decoded.slice(1) : decoded;
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  };
  for await (const chunk of readBytes(file, options)) yield tidy(decode(chunk, false));
  yield tidy(decode(new Uint8Array(0), true));
}

/** At least the first `length` characters of the text, or all of it if it is shorter. */
export async function readTextHead(
  file: InputFile,
  length: number,
  options: ReadOptions = {},
): Promise<string> {
  let head = '';
  for await (const text of readText(file, options)) if ((head += text).length >= length) break;
  return head;
}
