/** Windows-1252 from 0x80 to 0x9f. Node 20's own decoder reads these as control characters. */
const WESTERN_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const TRAIL = '[\\x80-\\xbf]';
const UTF8_OR_STRAY = new RegExp(
  `[\\xc2-\\xdf]${TRAIL}|[\\xe0-\\xef]${TRAIL}{2}|[\\xf0-\\xf4]${TRAIL}{3}|[\\x80-\\xff]`,
  'g',
);
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export const WESTERN = 'windows-1252';

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** Reads valid UTF-8 as such and every other byte as Windows-1252, since real files mix the two. */
export function decodeWestern(bytes: Uint8Array): string {
  return byteString(bytes).replace(UTF8_OR_STRAY, (run) =>
    run.length > 1
      ? utf8.decode(Uint8Array.from(run, (character) => character.charCodeAt(0)))
      : (WESTERN_EXTRAS[run.charCodeAt(0) - 0x80] ?? run),
  );
}

/** The encoding that the start of a file shows or declares, if any. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(byteString(head.subarray(0, 200)))?.[1];
}

/** In order of trial. `word` matches a run of the script's letters as they are really written. */
const CODE_PAGES = [
  { label: 'windows-1251', word: /^[«„“№–—]?(\p{Lu}*|\p{Lu}?\p{Ll}*)[»”]?$/u },
  { label: 'euc-kr', word: /^[\uac00-\ud7a3]+$/ },
  { label: 'shift_jis', word: /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/ },
  { label: 'gbk', word: /^[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/ },
];

/** Korean has the bytes of half the common Chinese characters, so fewer than this could be either. */
const FEWEST_KOREAN_SYLLABLES = 20;

export const decodeAs = (label: string, bytes: Uint8Array): string =>
  new TextDecoder(label).decode(bytes, { stream: true });

/** The likeliest code page of bytes that are not UTF-8: none if none fits, and two if it is open. */
export function guessCodePages(bytes: Uint8Array): string[] {
  const text = byteString(bytes);
  const high = text.match(UTF8_OR_STRAY) ?? [];
  const strays = high.filter((run) => run.length === 1).length;
  // Accented letters stand among plain ones, where other scripts make whole words of high bytes.
  const inRuns = (text.match(/[\x80-\xff]{3,}/g) ?? []).join('').length;
  if (strays * 4 <= high.length || inRuns * 2 < strays) return [WESTERN];
  const fitting = CODE_PAGES.filter(({ label, word }) => {
    const words = decodeAs(label, bytes).match(/[\u0080-\uffff]+/g) ?? [];
    return words.filter((run) => word.test(run)).length > 0.9 * words.length;
  }).map(({ label }) => label);
  if (fitting[0] !== 'euc-kr') return fitting.slice(0, 1);
  const syllables = new Set(decodeAs('euc-kr', bytes).match(/[\uac00-\ud7a3]/g));
  return syllables.size < FEWEST_KOREAN_SYLLABLES ? ['gbk', 'euc-kr'] : ['euc-kr'];
}
