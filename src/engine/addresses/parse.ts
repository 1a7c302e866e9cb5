// Streets are named with numbers and towns follow without a comma, so an address cannot be parsed
// by its shape alone. This lists the ways to read it, and the town's streets decide among them.
import { isHouseNumber, suffixEnd } from './house-numbers';
import { noNumberEnd } from './joiners';
import { type IsLocality, nameEnds, nameStarts, partStart } from './name-bounds';
import { isDigits, startsPart, type Token } from './tokens';
import { describesUnit, isUnitId, isUnitWord } from './units';
import { ENGLISH_TYPES, LEADING_TYPES, NUMBER_MARKS } from './vocabulary';
import type { Span, Written } from './written';

export interface Parse {
  street: Span;
  /** The house number with all that clings to it, such as "4/208" or "5 B". */
  number?: Span;
  /** Both of them, with any "nº" or "s/n". The rest is a flat, a postcode or a town. */
  whole: Span;
}

/** The app writes "Pocitos, around Rivera". */
const isAround = (token?: Token): boolean => token?.text === 'around';

function withoutNumber(written: Written, isLocality: IsLocality): Parse[] {
  const { tokens, joiners, units } = written;
  return tokens.flatMap((token, from) => {
    const before = tokens[from - 1];
    const starts =
      !before ||
      startsPart(token) ||
      isAround(before) ||
      (units.has(before) && !units.has(token)) ||
      joiners.some(({ end }) => end === from);
    if (!starts) return [];
    return nameEnds(written, from, isLocality).map((to): Parse => ({
      street: [from, to],
      whole: [isAround(before) ? from - 1 : from, noNumberEnd(tokens, to)],
    }));
  });
}

/** Whether only a flat comes before this token in its part: "Unit 4 208", "4 208", "B/208". */
function mayLead({ tokens, units }: Written, at: number): boolean {
  const before = tokens.slice(partStart(tokens, at), at);
  const isOfUnit = (token: Token): boolean => isUnitId(token) || describesUnit(token.text);
  // Any word may name the unit, as in "Villa 7 48 Wattle Road", if a street plainly follows.
  const isNamedUnit =
    before.length > 1 &&
    !LEADING_TYPES.has(before[0].text) &&
    before.slice(1).every(isUnitId) &&
    tokens.slice(at + 2).some(({ text }) => ENGLISH_TYPES.has(text));
  return units.has(tokens[0]) || before.every(isOfUnit) || isNamedUnit;
}

/** Where the street starts in "48, 2nd Floor, Church Street", whose number ends at `end`. */
function afterFloor({ tokens, units }: Written, end: number): number[] {
  const next = tokens.findIndex(
    (token, at) => at >= end && !units.has(token) && !describesUnit(token.text),
  );
  return next > end && startsPart(tokens[end]) && startsPart(tokens[next]) ? [next] : [];
}

/** "208 1/2 Main St" is beside 208, and is not flat 1 at number 2. */
const isHalf = ({ text, tokens }: Written, at: number): boolean =>
  at + 2 < tokens.length &&
  isDigits(tokens[at - 1]?.text ?? '') &&
  text.slice(tokens[at - 1].end, tokens[at + 1].end) === ' 1/2';

function withNumberAt(written: Written, at: number, end: number, isLocality: IsLocality): Parse[] {
  const { tokens, joiners } = written;
  const parses: Parse[] = [];
  const first = NUMBER_MARKS.has(tokens[at - 1]?.text) ? at - 1 : at;
  // In "Rivera & 18 de Julio", 18 is no number on Rivera.
  const isJoined = joiners.some((joiner) => joiner.end === at && joiner.kind === 'sign');
  // The mark may be the name's last word: "Calle D 5".
  for (const nameEnd of new Set([first, at])) {
    if (nameEnd === 0 || isJoined) continue;
    for (const start of nameStarts(written, nameEnd, isLocality))
      parses.push({ street: [start, nameEnd], number: [at, end], whole: [start, end] });
  }
  if (written.units.has(tokens[at]) || !mayLead(written, first)) return parses;
  const last = Math.min(isHalf(written, end) ? end + 2 : end, tokens.length - 1);
  // A letter after the number may be the name's first word: "200 W 14th St".
  const starts = Array.from({ length: last - at }, (_, step) => at + 1 + step);
  for (const from of [...starts, ...afterFloor(written, end)]) {
    if (!/\s|,/.test(tokens[from].gap) || joiners.some((joiner) => joiner.end === from)) continue;
    for (const stop of nameEnds(written, from, isLocality))
      parses.push({
        street: [from, stop],
        number: [at, Math.min(from, end)],
        whole: [first, stop],
      });
  }
  return parses;
}

/** Within a part, the word for a unit may be the last of a name: "улица 497 км 1". */
const mayEndName = ({ tokens }: Written, at: number): boolean =>
  at > 0 && isUnitWord(tokens[at].text) && !startsPart(tokens[at]);

export function parsesOf(written: Written, isLocality: IsLocality): Parse[] {
  const { tokens, units, joiners } = written;
  const parses = withoutNumber(written, isLocality);
  for (let at = 0; at < tokens.length; at++) {
    if (isHalf(written, at)) at++;
    else if (isHouseNumber(tokens[at]) && (!units.has(tokens[at]) || mayEndName(written, at - 1))) {
      // In "Rivera 1234 y Soca", the "y" is no letter of the house.
      const joiner = joiners.find(({ start }) => start > at && !isDigits(tokens[start + 1]?.text));
      const end = Math.min(suffixEnd(tokens, at), joiner?.start ?? Infinity);
      parses.push(...withNumberAt(written, at, end, isLocality));
      // The later numbers of "42/3/7" are read with the first. That of "5 корпус 2" may lead a name.
      while (at + 1 < end && !/^\s+$/.test(tokens[at + 1].gap)) at++;
    }
  }
  return parses;
}
