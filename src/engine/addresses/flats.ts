// Tells the house from the flat in a number such as "4/208", "42/3/7" or "5 B 12".
import type { Customs } from './customs';
import type { HouseNumber } from './house-numbers';
import type { Parse } from './parse';
import { isDigits, startsPart, type Token } from './tokens';
import { isUnitWord } from './units';
import type { Written } from './written';

/** One house that may be meant, in its possible spellings from the fullest to the barest. */
export type Reading = HouseNumber[];

/** No Scottish stair has more flats. */
const MOST_FLATS_ON_STAIR = 30;
const LONGEST_SHORT_RANGE = 12;

const isSlashed = ({ gap }: Token): boolean => gap.includes('/');
const isLaterNumber = (token: Token): boolean => isDigits(token.text) && /[-–/]/.test(token.gap);

/** Which of two numbers is the house, where the flat may come first. */
function houseAmong(
  first: number,
  next: Token,
  { region, english }: Customs,
): 'first' | 'second' | 'either' {
  const second = Number(next.text);
  // From Pakistan to Vietnam, the first number is the plot's and the second a part of it.
  if (region === 'southAsia') return 'first';
  const span = second - first;
  const isRangeUpTo = (longest: number): boolean => span > 0 && span % 2 === 0 && span <= longest;
  if (isSlashed(next)) {
    if (region === 'australasia') return 'second';
    if (region === 'scotland' && second <= MOST_FLATS_ON_STAIR) return 'first';
    // "48/50 rue Victor Hugo" is one shop with two numbers.
    if (isRangeUpTo(LONGEST_SHORT_RANGE)) return region || english ? 'either' : 'first';
  } else if (isRangeUpTo(Math.max(LONGEST_SHORT_RANGE, first / 2))) {
    return region === 'canada' ? 'either' : 'first';
  }
  // Only where flats are known to come first does the size of the numbers decide.
  return region && first <= second ? 'second' : 'either';
}

/**
 * The houses that a parse's number may stand for. There are two where nothing says which number is the
 * flat's. `hasSlashes` says whether the map has doors such as "12/1" for a number.
 */
export function readingsOf(
  { text, tokens }: Written,
  { street, number }: Required<Parse>,
  customs: Customs,
  hasSlashes: (number: number) => boolean,
): Reading[] {
  const [from, to] = number;
  const house = (start: number, end: number): HouseNumber => ({
    number: Number(tokens[start].text),
    suffix: text.slice(tokens[start].end, tokens[end - 1].end),
  });
  const namesBuilding = (start: number, at: number): boolean => {
    if (tokens.slice(start + 1, at).some(isLaterNumber)) return false;
    if (!isSlashed(tokens[at])) return customs.hyphenIsBuilding;
    // Buildings are not counted in hundreds: "Italia 2500/301" is flat 301.
    const isCounted = tokens[at].text.length < 3;
    return isCounted && (customs.slashIsBuilding || hasSlashes(Number(tokens[start].text)));
  };
  const isStair = (at: number): boolean => {
    const [{ gap, start, end }, next] = [tokens[at], tokens.at(at + 1)];
    const letter = text.slice(start, end);
    if (!/^[a-zåäö]$/i.test(letter)) return false;
    const isInPart = next !== undefined && !startsPart(next) && !next.ordinal;
    // A Norwegian flat is "H0201".
    const hasFlat = isInPart && (next.gap === '' ? /^\d+$/ : /^\d{1,3}$/).test(next.text);
    if (customs.floorsAreDoors && gap !== '' && /[hio]/i.test(letter)) return true;
    if (!customs.letterIsStair) return gap !== '' && hasFlat;
    return hasFlat || (isInPart && isUnitWord(next.text)) || (gap !== '' && /\p{Lu}/u.test(letter));
  };
  const spellings = (start: number): Reading => {
    const reading = [house(start, to)];
    for (let at = to - 1; at > start; at--) {
      if (isLaterNumber(tokens[at]) && namesBuilding(start, at)) break;
      if (isLaterNumber(tokens[at]) || isStair(at)) reading.push(house(start, at));
    }
    return reading;
  };

  const later = tokens.slice(from + 1, to).filter(isLaterNumber);
  // "2/4/208" is a level, a unit and the house, and "4/208-210" a unit and a range.
  const next = later.findLast(isSlashed) ?? later.at(0);
  const leads = from < street[0];
  const flatMayLead =
    customs.english || customs.region === 'australasia' || (leads && !customs.numberLast);
  if (!next || !flatMayLead || (!isSlashed(next) && customs.hyphenIsBuilding))
    return [spellings(from)];
  const second = spellings(tokens.indexOf(next));
  switch (houseAmong(Number(tokens[from].text), next, customs)) {
    case 'first':
      return [spellings(from)];
    case 'second':
      return [second];
    case 'either':
      return [spellings(from), second];
  }
}
