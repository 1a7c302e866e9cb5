// Overture's places. An export may flatten their records, rename columns, or cut names to ten letters.
import { parseNumber } from '../../input';
import { tradeAmong } from '../cells/catalogue-trades';
import type { ColumnGuess } from './column-guess';
import { type Column, mostly } from './samples';

export const HIERARCHY_KEY = /^(taxonomyh|(taxonomy)?hierarchy)$/;
/** The most telling first. `basic_category` is too wide for a trade: a bakery is a casual eatery. */
const CATEGORY_KEYS = [
  HIERARCHY_KEY,
  /^taxonomy$/,
  /^taxonomyp(rimary)?$/,
  /^categories(primary)?$/,
  /^((primary|main)category|category(primary)?)$/,
  /^basiccate(gory)?$/,
];
const OWN_KEY = /^(namesprimary|taxonomy.*|basiccate(gory)?|categoriesprimary)$/;

/** Overture's terms are in small letters, also within a record or a list. */
const holdsTerms = ({ values }: Column): boolean =>
  values.every((cell) => /^[[{(]|^[a-z][a-z\d_>,;| ]*$/.test(cell));
const isOwnTerm = (cell: string): boolean => cell.includes('_') && tradeAmong([cell]) !== undefined;

/** The columns with Overture's categories, in the order in which to try them. None in any other table. */
export function taxonomyColumns({ columns }: ColumnGuess): Column[] {
  const found = CATEGORY_KEYS.flatMap((key) => columns.filter((each) => key.test(each.key)));
  const keys = columns.map(({ key }) => key);
  const isOverture =
    keys.some((key) => OWN_KEY.test(key)) ||
    (keys.includes('confidence') &&
      (keys.includes('names') || found.some(({ values }) => values.some(isOwnTerm))));
  return isOverture ? found.filter(holdsTerms) : [];
}

/** The column that says how sure Overture is that a place exists. A geocoder's confidence is not that. */
function confidenceColumn(guess: ColumnGuess): Column | undefined {
  const isOverture =
    taxonomyColumns(guess).length > 0 ||
    guess.columns.some(({ key }) => /^names(primary)?$/.test(key));
  const isChance = (cell: string): boolean => parseNumber(cell.replace(',', '.')) <= 1;
  const column = guess.columns.find(({ key }) => key === 'confidence');
  return isOverture && (column?.values.length === 0 || mostly(column, isChance))
    ? column
    : undefined;
}

export function assignOverture(guess: ColumnGuess): void {
  guess.assign('confidence', confidenceColumn(guess));
  if (guess.role !== 'places' || guess.given.has('category')) return;
  for (const column of taxonomyColumns(guess).filter(({ index }) => !guess.meanings[index])) {
    guess.set('category', column);
    if (column.key !== 'category') guess.inferred.set(column, 'sure');
  }
}
