import { isDigits, type Token, tokensOf } from './tokens';
import { isUnitWord } from './units';
import { BLOCK_WORDS, NUMBER_WORDS } from './vocabulary';

export interface HouseNumber {
  number: number;
  /** As it is written after the number: "", "B", " bis", "/1", "-14". */
  suffix: string;
}

/** "12-14" is one building with both numbers. A longer run is another kind of number. */
const LONGEST_RANGE = 12;

export const isHouseNumber = ({ text, ordinal }: Token): boolean =>
  !ordinal && /^\d{1,6}$/.test(text);

/** Where the suffix of the number at `at` ends. */
export function suffixEnd(tokens: Token[], at: number): number {
  let end = at + 1;
  for (; end < tokens.length; end++) {
    const { text, gap, ordinal } = tokens[end];
    const next = tokens.at(end + 1);
    if (BLOCK_WORDS.has(text) && next && isDigits(next.text) && /^[\s.]*$/.test(next.gap)) end++;
    else if (ordinal || isUnitWord(text) || !/^([-–]?|\s+|\s*\/\s*)$/.test(gap)) break;
    else if (isDigits(text)) {
      if (!/[-–/]/.test(gap)) break;
    } else if (gap !== '' && !NUMBER_WORDS.has(text) && !/^[a-z]$|^(zh|kh)$/.test(text)) break;
  }
  return end;
}

/** The same for "B", " b" and "-б", and for "к1" and " корпус 1". */
export const suffixKey = (suffix: string): string =>
  tokensOf(suffix)
    .map(({ text, gap }) =>
      isDigits(text)
        ? (/[-–/]/.exec(gap)?.[0].replace('–', '-') ?? '') + text
        : (BLOCK_WORDS.get(text)?.[0] ?? text),
    )
    .join('');

/** The numbers that "12-14" takes in; none if it is no such range. */
export function numbersInRange({ number, suffix }: HouseNumber): number[] {
  const span = Number(/^[-–](\d+)/.exec(suffix)?.[1]) - number;
  if (!(span > 0 && span <= LONGEST_RANGE && span % 2 === 0)) return [];
  return Array.from({ length: span / 2 + 1 }, (_, step) => number + 2 * step);
}

/** The numbers in a value such as "12B", "12;14" or "5, 1st floor". "s/n" has none. */
export function readHouseNumbers(value: string): HouseNumber[] {
  return value.split(/[;,&+]|\s(?:y|and)\s/).flatMap((part, index) => {
    const tokens = tokensOf(part);
    if (tokens.length === 0 || !isHouseNumber(tokens[0])) return [];
    const end = suffixEnd(tokens, 0);
    // Further words in a later part make it a floor or an entrance: "5, 2. krs".
    if (index > 0 && end < tokens.length && !/^\s*\d+ \p{Lu}+\s*$/u.test(part)) return [];
    const house = {
      number: Number(tokens[0].text),
      suffix: part.slice(tokens[0].end, tokens[end - 1].end),
    };
    return [house, ...numbersInRange(house).map((number) => ({ number, suffix: '' }))];
  });
}
