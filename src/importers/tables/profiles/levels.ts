import { columnKey, isNumber, parseNumber, wordKey } from '../../input';
import { parseMoment } from '../cells/times';

/** Words that have a well-known order, from low to high. "|" joins words of equal rank. */
const SCALES = [
  'none,very low,low,lower,lower middle,medium|mid|middle|moderate|average,upper middle,upper,high,very high',
  'muy bajo,bajo|baja,medio|media,alto|alta,muy alto',
  'never,rarely|seldom,occasionally,sometimes,often|frequently,usually,always',
  'never,yearly,quarterly,monthly,fortnightly,weekly,daily',
  'xs,s|small,m|medium,l|large,xl,xxl',
  'very poor|very bad,poor|bad,fair|ok|average,good,very good,excellent',
  'strongly disagree,disagree,neutral,agree,strongly agree',
  'basic,bronze,silver,gold,platinum,diamond',
  'none,primary,secondary|high school,college,bachelor|bachelors|university,master|masters,doctorate|phd',
].map((scale) => scale.split(',').map((rank) => rank.split('|')));

/** Its numbers are labels, and not amounts. */
const CODES = /^area(code)?$/;
const BIRTH = /birth|born|dob|nacimiento|nascimento|naissance|geburt|рожден/i;
export const MOST_LEVELS = 50;
const MOST_BANDS = 15;

/** Where a band such as "18–24", "under 18", "$50k-100k" or "65+" starts, or NaN. */
function bandStart(level: string): number {
  const band =
    /^(under|below|less than|up to|<=?|≤|over|above|more than|>=?|≥)?\s*\p{Sc}?(\d[\d.,]*)(k\b)?(\s*(-|–|to\b|\+|or |and ).*)?$/u.exec(
      level,
    );
  if (!band) return NaN;
  // No band has three decimals, so "1.000" is a thousand.
  const written = parseNumber(band[2], band[2].includes('.') ? ',' : '.');
  // In "25-50k" the "k" is that of both ends, and in "500-1k" it is not.
  const end = parseNumber(/(\d[\d.,]*)k\b/.exec(band[4] ?? '')?.[1] ?? '');
  const start = written * (band[3] || written < end ? 1000 : 1);
  return start + (!band[1] ? 0 : /^[ublu<≤]/.test(band[1]) ? -1e-3 : 1e-3);
}

/** Words from low to high, or null where they have no order that we know. */
export function naturalOrder(levels: string[]): string[] | null {
  const keys = levels.map((level) => wordKey(level).replace(/(?<=\p{L})[_-](?=\p{L})/gu, ' '));
  const onScales = SCALES.map((scale) =>
    keys.map((key) => scale.findIndex((rank) => rank.includes(key))),
  );
  const ranks = [...onScales, keys.length <= MOST_BANDS ? keys.map(bandStart) : [NaN]].find(
    (each) => each.every((rank) => rank > -1),
  );
  if (!ranks || levels.length < 2) return null;
  return levels
    .map((level, index) => ({ level, rank: ranks[index] }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ level }) => level);
}

/**
 * A date as a year with a fraction, or NaN for anything else. `name` is that of its column, since a
 * birth in "68" was in 1968, though a visit would not be.
 */
export function yearIn(name: string, text: string): number {
  const moment = /\d[-/. ]\w+[-/., ]+\d/.test(text) ? parseMoment(text) : null;
  const year = moment ? 1970 + (moment.day || moment.dayIfMonthFirst || 0) / 365.2425 : NaN;
  return year >= new Date().getFullYear() + 1 && BIRTH.test(name) ? year - 100 : year;
}

/** What a profile column holds, from its name and from how often each of its words comes. */
export function guessKind(
  name: string,
  counts: Map<string, number>,
): 'number' | 'ordered' | 'words' | 'ignore' {
  if (counts.size === 0) return 'ignore';
  let [filled, numeric] = [0, 0];
  for (const [text, count] of counts) {
    filled += count;
    if (isNumber(text) || !Number.isNaN(yearIn(name, text))) numeric += count;
  }
  if (!CODES.test(columnKey(name))) {
    if (numeric === filled) return 'number';
    if (counts.size <= MOST_LEVELS && naturalOrder([...counts.keys()])) return 'ordered';
    if (numeric > 0.8 * filled) return 'number';
  }
  const onePerPerson = filled >= 10 && counts.size > 0.8 * filled;
  return counts.size > MOST_LEVELS || onePerPerson ? 'ignore' : 'words';
}
