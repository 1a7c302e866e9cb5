import { fold } from '../text/fold';
import { inLatin } from '../text/in-latin';

/** A word or a number of an address. */
export interface Token {
  /** Folded, and in Latin letters. */
  text: string;
  /** What stands between it and the token before, such as " ", ", ", "/" or nothing. */
  gap: string;
  /** Where it is in the text. */
  start: number;
  end: number;
  /** Whether a full stop follows. */
  dotted: boolean;
  /** "5th", "2º" and "3-я" are never house numbers. Their `text` is the digits. */
  ordinal: boolean;
}

const ORDINAL = String.raw`(\d+)(?:(?:st|nd|rd|th|er|ro|do|e?me|-(?:я|й|ая|ый|го))(?!\p{L})|\.?[ºª°])`;
const HYPHENATED = String.raw`(?:пр-к?[тд]|б-р|мк-н)(?!\p{L})`;
const WORD = String.raw`\p{L}[\p{L}\p{M}]*(?:['’´]s(?!\p{L}))?`;
const TOKEN = new RegExp(String.raw`${ORDINAL}|\d+|[#№]|n\.[º°]|${HYPHENATED}|${WORD}`, 'giu');

const plain = (word: string): string =>
  /^[a-z\d#]+$/i.test(word) ? word.toLowerCase() : inLatin(fold(word)).replaceAll(' ', '');

export function tokensOf(text: string): Token[] {
  let end = 0;
  const narrow = text.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
  return Array.from(narrow.matchAll(TOKEN), ({ 0: whole, 1: digits, index: start }) => {
    const gap = text.slice(end, start);
    end = start + whole.length;
    const ordinal = digits !== undefined;
    return { text: digits ?? plain(whole), gap, start, end, dotted: text[end] === '.', ordinal };
  });
}

export const isDigits = (text: string): boolean => /^\d+$/.test(text);

/** Whether a comma or the like comes before it. */
export const startsPart = ({ gap }: Token): boolean => /[,;\n(]|\s[-–]\s/.test(gap);
