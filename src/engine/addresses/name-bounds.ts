// Where a street's name may start and end within an address.
import { noNumberEnd } from './joiners';
import { isDigits, startsPart, type Token } from './tokens';
import { describesUnit, isAbbreviation, isUnitId, unitEnd } from './units';
import { ARTICLES, DIRECTIONS, QUARTER_WORDS, TRAILING_TYPES } from './vocabulary';
import type { Written } from './written';

/** Says whether some words begin with the name of a district or a town. */
export type IsLocality = (tokens: Token[]) => boolean;

/** As in "208 Broadway NY 10007". */
const STATES = /^([a-z]{2}|nsw|vic|qld|tas|act)$/;

export const isPostcode = ({ text }: Token): boolean => /^\d{4,6}$/.test(text);

function partEnd(tokens: Token[], from: number): number {
  const end = tokens.findIndex((token, at) => at > from && startsPart(token));
  return end < 0 ? tokens.length : end;
}

export const partStart = (tokens: Token[], last: number): number =>
  Math.max(
    0,
    tokens.findLastIndex((token, at) => at <= last && startsPart(token)),
  );

/** Maps have names such as "Calle Marcos Cubas (Tenor)" and "Bundesstraße; Ringstraße". */
const mayGoOn = (token?: Token): boolean => /[(;]/.test(token?.gap ?? '');

/** A name ends with its part, or before a flat, a postcode, a town, a cross street or "s/n". */
export function nameEnds(
  { tokens, joiners }: Written,
  from: number,
  isLocality: IsLocality,
): number[] {
  let end = partEnd(tokens, from);
  const ends = [end];
  if (mayGoOn(tokens.at(end))) ends.push((end = partEnd(tokens, end)));
  const isType = (at: number): boolean => at > from && TRAILING_TYPES.has(tokens[at].text);
  // "14 Broadway 4B" ends in a flat, but "25 de Mayo 300" does not.
  const isBareUnit = (at: number): boolean =>
    isDigits(tokens[from - 1]?.text ?? '') &&
    !ARTICLES.has(tokens[from].text) &&
    (tokens[at].text.length > 1 || isDigits(tokens[at].text)) &&
    tokens.slice(at, end).every((token) => isUnitId(token) || describesUnit(token.text));
  for (let at = from + 1; at < end; at++) {
    const { text } = tokens[at];
    const afterType = isType(at - 1) || (DIRECTIONS.has(tokens[at - 1].text) && isType(at - 2));
    const goesOn =
      DIRECTIONS.has(text) || tokens.slice(at, at + 2).some((_, step) => isType(at + step));
    const startsRest =
      text === '#' ||
      unitEnd(tokens, at) > at ||
      isBareUnit(at) ||
      (isAbbreviation(text) && isDigits(tokens[at + 1]?.text ?? '') && !goesOn) ||
      noNumberEnd(tokens, at) > at ||
      joiners.some(({ start }) => start === at) ||
      isPostcode(tokens[at]) ||
      (STATES.test(text) && at + 1 < end && isPostcode(tokens[at + 1]) && !isType(at) && !goesOn) ||
      isLocality(tokens.slice(at, end));
    if (startsRest || (afterType && !goesOn)) ends.push(at);
  }
  return ends;
}

/** A name that ends before `end` starts with its part, or after a flat, a postcode or a town. */
export function nameStarts(
  { tokens, units }: Written,
  end: number,
  isLocality: IsLocality,
): number[] {
  const start = partStart(tokens, end - 1);
  const starts = [start];
  if (start > 0 && mayGoOn(tokens[start])) starts.push(partStart(tokens, start - 1));
  for (let at = start + 1; at < end; at++) {
    const before = tokens.slice(start, at).filter((token) => !isPostcode(token));
    const isTyped = TRAILING_TYPES.has(tokens[at].text) && at + 1 < end;
    const afterUnit = tokens.slice(start, at).every((token) => units.has(token));
    const afterQuarter = QUARTER_WORDS.has(tokens[at - 1].text);
    if (afterUnit || afterQuarter || (isTyped && (before.length === 0 || isLocality(before))))
      starts.push(at);
  }
  return starts;
}
