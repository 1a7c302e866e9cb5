// Picks out the words beside an address that may name a town.
import { lazy } from '../lazy';
import { noNumberEnd } from './joiners';
import { isPostcode } from './name-bounds';
import { isDigits, startsPart, type Token, tokensOf } from './tokens';
import { describesUnit, isAbbreviation } from './units';
import { ARTICLES, LEADING_TYPES, NUMBER_WORDS, setOf, TRAILING_TYPES } from './vocabulary';
import type { PlaceName } from './types';
import type { Span, Written } from './written';

const TOWN_MARKS = setOf('g gor gorod selo poselok pos');
/** A part with one of these names a building, a landmark, a district, a region or a contact. */
const NOT_TOWNS = setOf(
  `edificio edif ed residencial residence residenz comercial cc mercado galeria condominio poligono barrio
  bairro col house centre center mall tower hotel station near opposite behind next entrance junto detras
  lado proximo frente islas tel telf phone attn zhk tts trts bts county shire province provincia prov region state estado oblast obl raion
  rayon krai kreis landkreis bezirk district distrito mahallesi mah mh
  centro centrum zentrum downtown innenstadt altstadt stadtmitte srodmiescie tsentr merkez interpolated approximate pinned`,
);
/** Countries and codes that `Intl` does not have. */
const OTHER_COUNTRY_NAMES = `usa,united states america,great britain,england,scotland,wales,northern ireland,
  holland,czech republic,nsw,vic,qld,tas,act,nyc,cdmx,caba`;
const LANGUAGES = 'en es pt fr de it nl sv fi da nb pl cs ru kk'.split(' ');

/** Articles and codes such as "NY" tell no towns apart. */
export const placeKey = (tokens: Token[]): string =>
  tokens
    .flatMap(({ text }) => (ARTICLES.has(text) || /^[a-z]{1,2}$/.test(text) ? [] : text))
    .join(' ');

export const keyOfName = (name: string): string => placeKey(tokensOf(name));

const countries = lazy(() => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const names = LANGUAGES.flatMap((language) => {
    const regions = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => regions.of(code) ?? []);
  });
  return new Set([...names, ...OTHER_COUNTRY_NAMES.split(',')].map(keyOfName));
});

/** Words that follow each other, and whether they are given as the town. */
export interface Run {
  tokens: Token[];
  isTown: boolean;
  /** Whether it counts only if the map has a label for it. */
  isAside: boolean;
}

function isAside({ text }: Written, tokens: Token[], comesFirst: boolean): boolean {
  const [first, last] = [tokens[0], tokens.at(-1)!];
  if (tokens.some((token) => NOT_TOWNS.has(token.text))) return true;
  const isOfUnit = (word: string): boolean =>
    describesUnit(word) || isAbbreviation(word) || word.length < 3;
  if (tokens.every((token) => isOfUnit(token.text))) return true;
  // A note such as "ring twice" has no capitals, though the rest has.
  const isNote = tokens.length > 1 && !/\p{Lu}/u.test(text.slice(first.start, last.end));
  if (isNote && /\p{Lu}/u.test(text)) return true;
  const isStreet = LEADING_TYPES.has(first.text) || TRAILING_TYPES.has(last.text);
  if ((isStreet && tokens.length > 1) || countries().has(placeKey(tokens))) return true;
  // What comes before the street is the name of a shop or a house. In Russian it is the town's.
  return comesFirst && !(tokens.length === 1 && /\p{sc=Cyrillic}/u.test(text[first.start]));
}

/** The runs of words outside `span`. A table's column for towns starts at `townAt` in the text. */
export function runsBeside(written: Written, span: Span, townAt: number): Run[] {
  const { tokens, units, joiners } = written;
  const runs: { from: number; to: number }[] = [];
  let isCrossStreet = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    // "Krems an der Donau" and "Porto Alegre/RS" are no corners, unless they follow the address itself.
    const joins = joiners.some(
      ({ start, kind }) => start === at && (at === span[1] || /corner|between/.test(kind)),
    );
    isCrossStreet = (joins && token.start < townAt) || (isCrossStreet && !startsPart(token));
    if (at >= span[0] && at < span[1]) continue;
    const noNumber = noNumberEnd(tokens, at);
    if (noNumber > at) at = noNumber - 1;
    else if (isCrossStreet || units.has(token) || isDigits(token.text)) continue;
    else if (NUMBER_WORDS.has(token.text) || (token.gap === '' && at > 0)) continue;
    else if (runs.at(-1)?.to === at && !startsPart(token)) runs.at(-1)!.to++;
    else runs.push({ from: at, to: at + 1 });
  }
  return runs.flatMap(({ from, to }) => {
    const isMarked =
      TOWN_MARKS.has(tokens[from].text) && to - from > 1 && /\p{sc=Cyrillic}/u.test(written.text);
    const words = tokens.slice(isMarked ? from + 1 : from, to);
    if (placeKey(words) === '') return [];
    const before = tokens[from - 1];
    const afterPostcode =
      before &&
      from !== span[1] &&
      isPostcode(before) &&
      !units.has(before) &&
      !startsPart(words[0]);
    const isInColumn = words[0].start >= townAt && (!before || before.start < townAt);
    const isTown = isMarked || isInColumn || Boolean(afterPostcode);
    const aside = !isMarked && !isInColumn && isAside(written, words, !isTown && from < span[0]);
    return { tokens: words, isTown: isTown && !aside, isAside: aside };
  });
}

/** Their districts are numbered, and lists in English know them by other names. */
const NUMBERED_TOWNS = setOf('praha wien');

/** How a name is written, and what stands around it. */
export function settingOf(
  { text, tokens }: Written,
  name: Token[],
): Pick<PlaceName, 'isUnlikely' | 'isDashed' | 'next'> {
  const [first, last] = [name[0], name.at(-1)!];
  const rest = text.slice(last.end);
  const isAfterNumber = isDigits(tokens[tokens.indexOf(first) - 1]?.text ?? '');
  // Two groups of digits are a postcode: "Thane 400 601".
  const isNumbered = /^\.? ?#?\d{1,3}[a-z]?\s*(,|$)/i.test(rest) && !NUMBERED_TOWNS.has(last.text);
  const isCutShort = name.length === 1 && last.dotted && last.text.length < 5 && !startsPart(first);
  const isSmall = /^[\p{Ll} ]+$/u.test(text.slice(first.start, last.end)) && /\p{Lu}/u.test(text);
  return {
    isUnlikely: isNumbered || isCutShort || isSmall,
    isDashed: isAfterNumber && /\s[-–]\s/.test(first.gap) && !/\p{L}/u.test(rest),
    next: /^[\s,(/-]*([\p{L} ]*)/u.exec(rest)![1].trim(),
  };
}

const LETTERED_POSTCODE = /\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b|\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/i;

export function postcodeIn({ text, tokens, units }: Written, span: Span): string | undefined {
  const digits = tokens.findLast(
    (token, at) => (at < span[0] || at >= span[1]) && isPostcode(token) && !units.has(token),
  );
  return LETTERED_POSTCODE.exec(text)?.[0] ?? digits?.text;
}
