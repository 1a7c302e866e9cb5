// Which columns count people. Each pattern tests a name as `columnWords` gives it.
import { isWithheld, roughCount } from '../cells/counts';
import { IDENTIFIER } from './identifier';
import { type Column, mostly } from './samples';

const RATIO =
  /dens|dichte|плотн|\b(pct|perc\w*|porc\w*|share|rate|ratio|avg|average|mean|median|min|max|growth|change|area|km ?2?|sq\w*|ha|moe|margin|error|income|size|score)\b|\bper (km|sq|ha|capita|\d)/;
const PEOPLE =
  /\bpop(?!ular|up|ulated)|pop\b|poblac|\bpob|habit|\bhab\b|abitant|resident(s|es|i)?\b|einwohn|\bewz?\b|bevo?e?lk|inwon|\binw\b|asuk|vaesto|befolk|ludno|obyvat|morador|pessoas|persona?(s|en|nes)\b|people|насел|жител|人口|인구|^p 0*1 0*1 n$|^b 0100[13] 0*1 e$|^b 01003|^tot p$/;
const CUSTOMERS =
  /household|hogares|domicilios|haushalte|menages|dwellings|\b(customers|client[es]+|kunden|visit(or)?s|members|footfall|patients|shoppers|passengers)\b|\b(customer|client|visitor|member) (count|total)/;
const BARE_COUNT =
  /^((count|cnt|estimate|obs|total|tot|sum|num|n|value|anzahl|aantal|cantidad|\d+) ?)+$/;

export const isCountName = (words: string): boolean =>
  !RATIO.test(words) && !IDENTIFIER.test(words);
export const countsPeople = (words: string): boolean => PEOPLE.test(words) && isCountName(words);
/** People in any unit or part, such as a density or one sex. */
export const looksLikeCensus = (words: string): boolean =>
  PEOPLE.test(words) || /\bdens|\bfemales?\b/.test(words);
/** A count of visits is left out, since it may be that of one person. */
export const countsHeads = (words: string): boolean =>
  PEOPLE.test(words) || (CUSTOMERS.test(words) && !/\bvisits\b/.test(words));

export function scoreCountName(words: string): number {
  if (!isCountName(words)) return 0;
  if (PEOPLE.test(words)) return 3;
  return CUSTOMERS.test(words) ? 2 : Number(BARE_COUNT.test(words) && /\p{L}/u.test(words));
}

const YEAR = /\b(19|20)?\d\d\b/;
const withoutYear = (words: string): string => words.replace(YEAR, '');

/** "POP90" is of 1990. A year to come is a projection, and ranks below every count. */
function yearOf({ words }: Column): number {
  const digits = Number(YEAR.exec(words)?.[0] ?? 0);
  const now = new Date().getFullYear();
  const year = digits >= 100 ? digits : digits + (2000 + digits <= now ? 2000 : 1900);
  return year <= now ? year : -year;
}

export const sumOf = ({ values }: Column): number =>
  values.reduce((total, cell) => total + (roughCount(cell) || 0), 0);

/**
 * Whether a column's values are counts, however many are withheld. One that is named for people may
 * have faulty cells too, which are better reported than passed over for another column.
 */
export function holdsCounts(column: Column): boolean {
  const values = column.values.filter((cell) => !isWithheld(cell));
  if (countsPeople(column.words) && values.some((cell) => roughCount(cell) >= 0)) return true;
  return mostly({ ...column, values }, (cell) => roughCount(cell) >= 0);
}

/** Among counts with one score, the later year wins, or else the larger, as the others are its parts. */
export const fullerFirst = (a: Column, b: Column): number =>
  withoutYear(a.words) === withoutYear(b.words) ? yearOf(b) - yearOf(a) : sumOf(b) - sumOf(a);
