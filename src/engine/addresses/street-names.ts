import { isDigits, type Token, tokensOf } from './tokens';
import {
  ARTICLES,
  COMPASS,
  DIRECTIONS,
  ENGLISH_TYPES,
  FULL_WORDS,
  JOINED_TYPES,
  LEADING_TYPES,
  PLAIN_TYPES,
  QUALIFIERS,
  TITLES,
  TRAILING_TYPES,
} from './vocabulary';

interface Word {
  text: string;
  /** An initial, or cut short with a full stop. */
  short: boolean;
}

/** A street's name, taken apart: "Av. del Gral. Flores" is an avenue, "general" and "flores". */
export interface StreetName {
  /** What its type may be. Empty where it has none. */
  types: string[];
  words: Word[];
  /** The words run together, since people space them as they like. */
  key: string;
  /** The same before a type was cut off the last word, which in "Chrystie" is none. */
  uncutKey: string;
  /** Whether its type is English and comes last. Such names are not shortened in speech. */
  english: boolean;
}

/** How well what was typed fits a name, the best first. `alike` is only ever offered. */
export const FIT = { whole: 0, untyped: 1, shortened: 2, alike: 3, none: 4 } as const;

const SHORTEST_STEM = 2;

function splitType(tokens: Token[]): {
  types: string[];
  rest: Token[];
  english?: boolean;
  ending?: string;
} {
  const count = tokens.length;
  // "Park Avenue South", but not "Avenue E".
  const lastAt = count > 2 && DIRECTIONS.has(tokens[count - 1].text) ? count - 2 : count - 1;
  const [first, last] = [tokens[0].text, tokens[lastAt].text];
  const [leading, trailing] = [LEADING_TYPES.get(first), TRAILING_TYPES.get(last)];
  if (count > 1 && trailing && !(leading && first.length > 1 && LEADING_TYPES.has(last))) {
    const rest = tokens.filter((_, at) => at !== lastAt);
    return { types: trailing, rest, english: ENGLISH_TYPES.has(last) };
  }
  if (count > 1 && leading) return { types: leading, rest: tokens.slice(1) };
  for (const [ending, types] of JOINED_TYPES) {
    if (!last.endsWith(ending) || last.length < ending.length + SHORTEST_STEM) continue;
    const stem = { ...tokens[lastAt], text: last.slice(0, -ending.length), dotted: false };
    return { types, ending, rest: tokens.map((token, at) => (at === lastAt ? stem : token)) };
  }
  return { types: [], rest: tokens };
}

/** Й is spelled in Latin letters as i or as y. */
export const keyOf = (words: Word[]): string =>
  words
    .map(({ text }) => (isDigits(text) ? `(${Number(text)})` : text))
    .join('')
    .replaceAll('y', 'i');

export function nameFrom(tokens: Token[]): StreetName {
  if (tokens.length === 0) return { types: [], words: [], key: '', uncutKey: '', english: false };
  const { types, rest, english = false, ending = '' } = splitType(tokens);
  const isArticle = ({ text, dotted }: Token, at: number): boolean =>
    !dotted &&
    // "La Guardia Place" is also LaGuardia Place.
    !(english && /^(la|le|de|du)$/.test(text)) &&
    at < rest.length - 1 &&
    (ARTICLES.has(text) ||
      (text === 'e' && at > 0) ||
      (/^[dl]$/.test(text) && /^['’]$/.test(rest[at + 1].gap)));
  const isCompass = (at: number): boolean =>
    english && rest.length > 1 && (at === 0 || at === rest.length - 1);
  const words = rest
    .filter((token, at) => !isArticle(token, at))
    .map((token): Word => {
      const { text, dotted } = token;
      const point = isCompass(rest.indexOf(token)) ? COMPASS.get(text) : undefined;
      const full = (point ?? FULL_WORDS.get(text))?.[0];
      return { text: full ?? text, short: !full && !isDigits(text) && (dotted || text.length < 2) };
    });
  const key = keyOf(words);
  return { types, words, key, uncutKey: key + ending, english };
}

export const readName = (name: string): StreetName => nameFrom(tokensOf(name));

/** The same for two spellings of one name, its type included. */
export const wholeKey = ({ types, key }: StreetName): string => `${types[0] ?? ''} ${key}`;

/** How else a name may come out when it is typed: "Annank." and, for Calle Plaza Nueva, "Plaza Nueva". */
export const otherKey = ({ types: [type], key }: StreetName): string =>
  JOINED_TYPES.has(type) ? key + type[0] : (type ?? '') + key;

const isSameWord = (a: Word, b: Word): boolean =>
  a.text === b.text ||
  (a.short && b.text.startsWith(a.text)) ||
  (b.text.length === 1 && b.short && a.text.startsWith(b.text));

export const isTelling = ({ text, short }: Word): boolean => !short && !TITLES.has(text);

function fitOfWords(typed: StreetName, name: StreetName): number {
  const used = new Set<Word>();
  // "Simancas 17" is not the road S17, though it has its initial and its number.
  const hasInitials = name.words.some(({ short }) => short);
  let [from, anchored, extraTitle] = [0, false, false];
  for (const word of typed.words) {
    const at = name.words.findIndex((other, index) => index >= from && isSameWord(word, other));
    if (at >= 0) {
      used.add(name.words[at]);
      const anchors = isTelling(word) && !(hasInitials && isDigits(word.text));
      anchored ||= anchors && word.text === name.words[at].text;
      from = at + 1;
    } else if (TITLES.has(word.text)) extraTitle = true;
    else return FIT.none;
  }
  if (!anchored) return FIT.none;
  const dropped = name.words.filter((word) => !used.has(word));
  if (dropped.length === 0) return extraTitle ? FIT.shortened : FIT.untyped;
  // People drop titles and given names, and keep the surname.
  const surname = name.words.findLast(({ text }) => !TITLES.has(text));
  const matters = (word: Word): boolean =>
    word === surname ||
    isDigits(word.text) ||
    QUALIFIERS.has(word.text) ||
    (name.english && !TITLES.has(word.text));
  return dropped.some(matters) ? FIT.alike : FIT.shortened;
}

function fitOfTypes({ types: typed }: StreetName, { types }: StreetName): number {
  if (typed.length === 0) return types.length === 0 ? FIT.whole : FIT.untyped;
  // Mill Lane is not Mill Street.
  if (types.length > 0) return typed.some((type) => types.includes(type)) ? FIT.whole : FIT.alike;
  // A map may leave out "Calle", but seldom "Avenida", and never "Pasaje".
  if (typed.some((type) => PLAIN_TYPES.has(type))) return FIT.untyped;
  return typed.includes('avenue') || typed.includes('avenida') ? FIT.shortened : FIT.alike;
}

/** Whether only a point of the compass was left out, as in "14th St" for West 14th Street. */
export function lacksOnlyCompass(typed: StreetName, name: StreetName): boolean {
  const words = name.words.filter(({ text }) => !DIRECTIONS.has(text));
  return name.english && keyOf(words) === typed.key && fitOfTypes(typed, name) < FIT.alike;
}

export function fitOf(typed: StreetName, name: StreetName): number {
  if (typed.key === name.key) return fitOfTypes(typed, name);
  if (typed.uncutKey === name.key) return FIT.untyped;
  if (otherKey(typed) === name.key || (typed.types.length === 0 && typed.key === otherKey(name)))
    return FIT.untyped;
  return Math.max(fitOfTypes(typed, name), fitOfWords(typed, name));
}
