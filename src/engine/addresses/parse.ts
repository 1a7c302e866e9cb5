// Streets are named with numbers and towns follow without a comma, so an address cannot be parsed
// by its shape alone. This lists the ways to read it, and the town's streets decide among them.
import { type HouseNumber, isHouseNumber, numbersInRange, suffixEnd } from './house-numbers';
import { isDigits, startsPart, type Token, tokensOf } from './tokens';
import { DIRECTIONS, FLAT_MARKS, NUMBER_MARKS, TRAILING_TYPES } from './vocabulary';

export interface Parse {
  street: Token[];
  /** What the number may be, the most literal first. Empty where there is none. */
  houses: HouseNumber[];
  /** Whatever else was written: a flat, a postcode, a town. */
  rest: Token[];
}

/** Says whether some words name a district or a town. */
type IsLocality = (tokens: Token[]) => boolean;

const MOST_TOKENS = 40;

const isPostcode = ({ text }: Token): boolean => /^\d{4,6}$/.test(text);

function partEnd(tokens: Token[], from: number): number {
  const end = tokens.findIndex((token, at) => at > from && startsPart(token));
  return end < 0 ? tokens.length : end;
}

const partStart = (tokens: Token[], last: number): number =>
  Math.max(
    0,
    tokens.findLastIndex((token, at) => at <= last && startsPart(token)),
  );

function housesAt(text: string, tokens: Token[], at: number, end: number): HouseNumber[] {
  const number = Number(tokens[at].text);
  const house = { number, suffix: text.slice(tokens[at].end, tokens[end - 1].end) };
  // "Annankatu 5 B 12" is flat 12 on stair B.
  const next = tokens.at(end);
  const isStair = /^\s\p{L}$/u.test(house.suffix) && next && /^\d{1,3}$/.test(next.text);
  // "Italia 2500/301" is flat 301.
  const isFlat = /^\s*\/\s*\d{3,4}$/.test(house.suffix);
  const isPlain = isStair || isFlat || numbersInRange(house).length > 0;
  return isPlain ? [house, { number, suffix: '' }] : [house];
}

/** Where a name that starts at `from` may end: with its part, or before a flat, postcode or town. */
function nameEnds(tokens: Token[], from: number, isLocality: IsLocality): number[] {
  const end = partEnd(tokens, from);
  const ends = [end];
  const isType = (at: number): boolean => at > from && TRAILING_TYPES.has(tokens[at].text);
  for (let at = from + 1; at < end; at++) {
    const { text } = tokens[at];
    const afterType = isType(at - 1) || (DIRECTIONS.has(tokens[at - 1].text) && isType(at - 2));
    const goesOn =
      DIRECTIONS.has(text) || tokens.slice(at, at + 2).some((_, step) => isType(at + step));
    const startsRest =
      FLAT_MARKS.has(text) || isPostcode(tokens[at]) || isLocality(tokens.slice(at, end));
    if (startsRest || (afterType && !goesOn)) ends.push(at);
  }
  return ends;
}

/** Where a name that ends before `end` may start: with its part, or after a postcode or town. */
function nameStarts(tokens: Token[], end: number, isLocality: IsLocality): number[] {
  const start = partStart(tokens, end - 1);
  const starts = [start];
  for (let at = start + 1; at < end; at++) {
    const before = tokens.slice(start, at).filter((token) => !isPostcode(token));
    const isTyped = TRAILING_TYPES.has(tokens[at].text) && at + 1 < end;
    if (isTyped && (before.length === 0 || isLocality(before))) starts.push(at);
  }
  return starts;
}

export function parsesOf(text: string, isLocality: IsLocality): Parse[] {
  const tokens = tokensOf(text).slice(0, MOST_TOKENS);
  const parses: Parse[] = [];
  const add = (street: [number, number], whole: [number, number], houses: HouseNumber[]): void => {
    const rest = [...tokens.slice(0, whole[0]), ...tokens.slice(whole[1])];
    parses.push({ street: tokens.slice(...street), houses, rest });
  };
  tokens.forEach((token, at) => {
    if (at === 0 || startsPart(token)) {
      const part: [number, number] = [at, partEnd(tokens, at)];
      add(part, part, []);
    }
    const isSuffix = at > 0 && isDigits(tokens[at - 1].text) && /^[-–/]$/.test(token.gap);
    if (!isHouseNumber(token) || isSuffix) return;
    const mark = tokens[at - 1]?.text;
    const first = NUMBER_MARKS.has(mark) ? at - 1 : at;
    if (first === at && FLAT_MARKS.has(mark) && startsPart(tokens[at - 1])) return;
    const end = suffixEnd(tokens, at);

    // The mark may be the name's last word: "Calle D 5".
    for (const nameEnd of new Set([first, at])) {
      if (nameEnd === 0) continue;
      for (const start of nameStarts(tokens, nameEnd, isLocality))
        add([start, nameEnd], [start, end], housesAt(text, tokens, at, end));
    }
    const leads = first === 0 || startsPart(tokens[first]) || FLAT_MARKS.has(tokens[0].text);
    // A letter after the number may be the name's first word: "200 W 14th St".
    for (let from = at + 1; leads && from <= Math.min(end, tokens.length - 1); from++) {
      if (!/\s|,/.test(tokens[from].gap)) continue;
      for (const stop of nameEnds(tokens, from, isLocality))
        add([from, stop], [first, stop], housesAt(text, tokens, at, from));
    }
  });
  return parses;
}
