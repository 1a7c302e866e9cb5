import { readBytes, readHead } from './bytes';
import { byteString, decoderFor } from './encoding';
import type { InputFile, ReadOptions } from './file';

const MARKS = { 'utf-8': '\xef\xbb\xbf', 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' };
/** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
const XML_DECLARATION = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i;

/** The file's text in chunks, without a byte-order mark and with "\n" for every kind of line end. */
export async function* readText(
  file: InputFile,
  options: ReadOptions = {},
): AsyncGenerator<string, void> {
  const head = byteString(await readHead(file, 200));
  const marked = Object.entries(MARKS).find(([, mark]) => head.startsWith(mark))?.[0];
  const label = marked ?? options.encoding ?? XML_DECLARATION.exec(head)?.[1];
  const decode = decoderFor(file.name, label, marked !== undefined);
  let afterReturn = false;
  const tidy = (decoded: string): string => {
    // A chunk may end between the "\r" and the "\n" of one line end.
    const text = afterReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded;
    if (decoded) afterReturn = decoded.endsWith('\r');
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
