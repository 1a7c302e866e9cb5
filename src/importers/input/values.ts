import { wordsOf } from '../../engine/text/fold';

export type DecimalMark = '.' | ',';

const MISSING =
  /^(|\?|-+|–|—|null|n\/a|na|nan|\\n|#(n\/a|div\/0!|value!|ref!|name\?|num!|null!))$/i;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}([,. '’])(?:\d{2,3}\1)*\d{3}(?:(?!\1)[.,](\d*))?$/;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Whether a trimmed cell stands for no value: a blank, "?", "NULL", "N/A", a spreadsheet error. */
export const isMissing = (text: string): boolean => text.length <= 7 && MISSING.test(text);

/** Without currency signs, and with an ordinary minus in front for "−1", "(1)" and "1-". */
function bareNumber(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Sc}|[%°]$/gu, '')
    .replace(/[−–]/g, '-')
    .trim()
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');
}

/** Whether the decimal mark decides between a thousand and one, as in "1,200" and "1.200". */
export const isAmbiguousNumber = (text: string): boolean =>
  /[.,]\d{3}(?!\d)/.test(text) && AMBIGUOUS.test(bareNumber(text));

/**
 * A finite number as people and spreadsheets write it, or NaN. "12,5" and "1.234,5" can mean only
 * one thing; `mark` settles "1,200" and "1.200".
 */
export function parseNumber(text: string, mark: DecimalMark = '.'): number {
  const value = mark === '.' && PLAIN.test(text) ? Number(text) : parseWritten(text, mark);
  return Number.isFinite(value) ? value : NaN;
}

export const isNumber = (text: string): boolean => !Number.isNaN(parseNumber(text));

/** @internationalized/number drops a group mark wherever it stands, so "1.2.2024" would be 122024. */
function parseWritten(text: string, mark: DecimalMark): number {
  if (text.length > 64) return NaN;
  const bare = bareNumber(text);
  const isDecimal = AMBIGUOUS.test(bare) && bare.includes(mark);
  const grouped = isDecimal ? null : GROUPED.exec(bare.replace(/^[+-]/, ''));
  const plain = (grouped ? bare.replaceAll(grouped[1], '') : bare).replace(',', '.');
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

/** The decimal mark that most of these cells show, or null if none shows one. */
export function shownDecimalMark(cells: string[]): DecimalMark | null {
  let points = 0;
  for (const cell of cells) {
    if (!/[.,]/.test(cell) || Number.isNaN(parseNumber(cell)) || isAmbiguousNumber(cell)) continue;
    const marks = cell.match(/[.,]/g)!;
    // The last mark is the decimal one, unless it repeats, as in "1.234.567": then the other is.
    const onlyGroups = marks.length > 1 && marks[0] === marks.at(-1);
    points += (marks.at(-1) === '.') === onlyGroups ? -1 : 1;
  }
  return points === 0 ? null : points > 0 ? '.' : ',';
}

/** Text for showing: composed accents, single spaces, no control characters or colour codes. */
export function cleanText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/**
 * What stays the same when a word is typed in another case or width, or with a full stop. Unlike
 * `fold`, it keeps accents and punctuation: "<18" is not "18", and stored ids are made from it.
 */
export const wordKey = (text: string): string =>
  cleanText(text).normalize('NFKC').toLowerCase().replace(/\.$/, '');

/** What stays the same among spellings of a column's name: "Place_ID" and "place id (text)". */
export function columnKey(name: string): string {
  const narrow = name.slice(0, 200).normalize('NFKC');
  return wordsOf(narrow.replace(/(?<=\S)\s*[([].*[)\]]$/, '')).join('');
}

const WORD_BREAK = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})|['’]/gu;

/** The folded words of a column's name: "TotPop_2020" is "tot pop 2020". */
export function columnWords(name: string): string {
  const spaced = name.slice(0, 200).replace(WORD_BREAK, ' ').replaceAll('%', ' percent ');
  // Folding takes Korean syllables apart, and this puts them together again.
  return wordsOf(spaced).join(' ').normalize('NFC');
}
