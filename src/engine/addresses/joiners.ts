// The words that join two streets in a corner, and those that say that there is no number.
import { isDigits, type Token } from './tokens';
import { setOf } from './vocabulary';

const CORNER_WORDS = setOf(
  `corner cnr cor intersection junction esq esquina cruce casi ecke eck kreuzung angle coin angolo ang
  hoek rog roh ugol ug peresechenie kulma hornet`,
);
const BETWEEN_WORDS = setOf('between btwn entre zwischen mezhdu');
/** These are also found within names: León y Castillo. */
const CONJUNCTIONS = setOf('and at near y e con com x et und en ja och og i');
const AFTER_CORNER_WORD = setOf('of de con com a mit');

/** The tokens from `start` up to `end`. A sign, such as "&", has none. */
export interface Joiner {
  start: number;
  end: number;
  kind: 'corner' | 'between' | 'conjunction' | 'sign';
}

function joinerAt(text: string, tokens: Token[], at: number): Joiner | null {
  const [before, token, next] = [tokens[at - 1], tokens[at], tokens.at(at + 1)];
  // A slash also stands in "42/3", "42/B", "s/n" and "C/ Mayor".
  const isSlash =
    token.gap.includes('/') &&
    before?.text.length > 1 &&
    (!isDigits(before.text) || before.ordinal || (token.text.length > 1 && !isDigits(token.text)));
  // In "Hauptstraße/Ecke Bahnhofstraße", the word says it again.
  const isSign = before && (isSlash || /[&@×+]/.test(token.gap));
  const isRepeated = next && /^(ecke|esq|esquina|angle|angolo|hoek|rog|ugol|cnr)$/.test(token.text);
  if (isSign && !isRepeated) return { start: at, end: at, kind: 'sign' };
  if (!next) return null;
  if (BETWEEN_WORDS.has(token.text)) return { start: at, end: at + 1, kind: 'between' };
  if (CORNER_WORDS.has(token.text)) {
    const end = AFTER_CORNER_WORD.has(next.text) && at + 2 < tokens.length ? at + 2 : at + 1;
    return { start: at, end, kind: 'corner' };
  }
  // "200 E 14th St" has a point of the compass.
  const isCapital = /^[EI]$/.test(text.slice(token.start, token.end)) && /\p{Ll}/u.test(text);
  const isLetter = token.text.length === 1 && (token.dotted || isCapital);
  if (!before || !CONJUNCTIONS.has(token.text) || isLetter) return null;
  const isSpaced = /\s/.test(token.gap) && /^\s+$/.test(next.gap);
  return isSpaced ? { start: at, end: at + 1, kind: 'conjunction' } : null;
}

export function joinersIn(text: string, tokens: Token[]): Joiner[] {
  const joiners: Joiner[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const joiner = joinerAt(text, tokens, at);
    if (!joiner) continue;
    joiners.push(joiner);
    at = Math.max(at, joiner.end - 1);
  }
  return joiners;
}

const NO_NUMBER =
  /^(s n c|s no?|s num|s nro|snc?|sno|(sin|sem|sense|senza|sans) (numero( civico)?|num|nro|no?)|ohne (haus)?(nummer|nr)|o nr|no number|b n|bb|bez nomera|z n|ong(enummerd)?)$/;
const LONGEST_NO_NUMBER = 3;

/** Where the "s/n" or "sem número" that starts at `at` ends, which is `at` itself if none does. */
export function noNumberEnd(tokens: Token[], at: number): number {
  for (let end = Math.min(tokens.length, at + LONGEST_NO_NUMBER); end > at; end--) {
    const words = tokens.slice(at, end).map(({ text }) => text);
    if (NO_NUMBER.test(words.join(' '))) return end;
  }
  return at;
}
