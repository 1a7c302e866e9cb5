// Which columns count people. Each pattern tests a name as `columnWords` gives it.
import { parseNumber } from '../../input';
import { IDENTIFIER } from './identifier';
import type { Column } from './samples';

const RATIO =
  /dens|dichte|плотн|\b(pct|perc\w*|porc\w*|share|rate|ratio|avg|average|mean|median|min|max|growth|change|area|km ?2?|sq\w*|ha|moe|error|income|size|score)\b|\bper (km|sq|ha|capita|\d)/;
const PEOPLE =
  /\bpop(?!ular|up)|pop\b|poblac|\bpob|habit|\bhab\b|abitant|resident(s|es|i)?\b|einwohn|\bewz?\b|bevo?e?lk|inwon|\binw\b|asuk|vaesto|befolk|ludno|obyvat|morador|pessoas|persona?(s|en|nes)\b|people|насел|жител|人口|인구|^p 0*1 0*1 n$|^b 01003/;
const CUSTOMERS =
  /household|hogares|domicilios|haushalte|menages|dwellings|\b(customers|client[es]+|kunden|visit(or)?s|members|footfall|patients|shoppers|passengers)\b|\b(customer|client|visitor|member) (count|total)/;
const BARE_COUNT = /^((count|cnt|total|tot|sum|num|n|value|anzahl|aantal|cantidad|\d+) ?)+$/;

export const isCountName = (words: string): boolean =>
  !RATIO.test(words) && !IDENTIFIER.test(words);
export const countsPeople = (words: string): boolean => PEOPLE.test(words) && isCountName(words);
/** A count of visits is left out, since it may be that of one person. */
export const countsHeads = (words: string): boolean =>
  PEOPLE.test(words) || (CUSTOMERS.test(words) && !/\bvisits\b/.test(words));

export function scoreCountName(words: string): number {
  if (!isCountName(words)) return 0;
  if (PEOPLE.test(words)) return 3;
  return CUSTOMERS.test(words) ? 2 : Number(BARE_COUNT.test(words) && /\p{L}/u.test(words));
}

const withoutYear = (words: string): string => words.replace(/\b(19|20)?\d\d\b/, '');
const sum = ({ values }: Column): number =>
  values.reduce((total, cell) => total + (parseNumber(cell) || 0), 0);

/** Among counts with one score, the later year wins, or else the larger, as the others are its parts. */
export const fullerFirst = (a: Column, b: Column): number =>
  withoutYear(a.words) === withoutYear(b.words) ? b.words.localeCompare(a.words) : sum(b) - sum(a);
