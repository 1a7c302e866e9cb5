// "area", "store" and "zip" name a row only for want of a better column, and never with a size.
import { isNumber } from '../../input';
import type { ColumnGuess } from './column-guess';
import { COLUMN_NAMES, STAND_IN_NAMES } from './names';
import { type Column, mostly } from './samples';
import { candidatesFor } from './scores';

const UNIT = /\s*((sq\.? ?|square )?(k?m|ft|feet|met(re|er)s?)[2²]?|qm|sf|ha|м[2²]|㎡)\.?$/i;
const REGION = /^(area|neighbou?rhood|district|post(al)?code|zip(code)?)$/;
const NAMES_PERSON = /manager|director|agent|leiter|gerente|mayor/;

/** A number, with or without a unit of area. */
export const isSize = (cell: string): boolean => isNumber(cell.replace(UNIT, ''));

/** A branch or a district may go by a whole number, but "area" with one is a size. */
const holdsSizes = (column: Column): boolean =>
  mostly(column, isSize) &&
  !/post|zip/.test(column.key) &&
  (column.key === 'area' ||
    column.values.some((cell) => isSize(cell) && !/^\d+(\.0)?$/.test(cell)));

/** Takes the name from a stand-in column where that holds sizes, or where another column has names. */
export function reconsiderName(guess: ColumnGuess): void {
  const { role } = guess;
  const named = guess.column('name');
  if (!named || guess.given.has('name') || !STAND_IN_NAMES[role]?.includes(named.key)) return;
  const others = [
    ...candidatesFor(role, 'name', guess.unused).filter(({ words }) => !NAMES_PERSON.test(words)),
    ...guess.unused.filter(
      (each) => STAND_IN_NAMES[role]!.includes(each.key) && mostly(each, (cell) => !isSize(cell)),
    ),
  ];
  const isRegion = REGION.test(named.key);
  // In a table of districts with their counts, the district is what a row is.
  const namesRows =
    isRegion && guess.has('count') && new Set(named.values).size === named.values.length;
  const better = others.find((each) => !REGION.test(each.key));
  const givesWay = better && !namesRows && (isRegion || mostly(named, isSize));
  if (!givesWay && !holdsSizes(named)) return;
  guess.meanings[named.index] = undefined;
  const name = better ?? others[0];
  if (!name) return;
  guess.set('name', name);
  guess.inferred.set(name, 'sure');
}

/** The column that gave the names before `reconsiderName` passed it over. Ids were made from it. */
export function passedOverName({
  role,
  columns,
  meanings,
  given,
}: ColumnGuess): Column | undefined {
  const first = (COLUMN_NAMES[role].name ?? '')
    .split(' ')
    .flatMap((key) => columns.filter((each) => each.key === key && each.values.length > 0))
    .find(({ index }) => (meanings[index] ?? 'name') === 'name');
  return first && !meanings[first.index] && !given.has('name') ? first : undefined;
}
