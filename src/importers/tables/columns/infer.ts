import { fitting, FORM_OF_FEATURE, isCountName, SCORERS } from './scores';
import { namedPairs, unnamedPair } from './coordinate-pairs';
import { sizeColumns } from './unused';
import { type Column, columnsOf, type Sampled } from './samples';
import { type Guess, type Meaning, MEANINGS, type TableRole } from '../types';

/** Gives the meanings that are still open to the columns whose words and values fit them. */
export function judgeColumns(table: Sampled, role: TableRole, guess: Guess): void {
  const { meanings, judged, given } = guess;
  const columns = columnsOf(table);
  const free = (): Column[] => columns.filter(({ at }) => !meanings[at]);
  const take = ({ at }: Column, meaning: Meaning, how: 'fits' | 'unsure' = 'fits'): void => {
    meanings[at] = meaning;
    judged.set(at, how);
  };
  const has = (...all: Meaning[]): boolean => all.every((meaning) => meanings.includes(meaning));

  const isPlaced = has('lat', 'lon') || has('x', 'y') || has('point') || has('node') || has('edge');
  if (!isPlaced && (MEANINGS[role] as readonly Meaning[]).includes('lat')) {
    const [named] = namedPairs(free());
    const pair = named ?? (role === 'checkins' || has('address') ? null : unnamedPair(free()));
    if (pair && !pair.meanings.some((meaning) => has(meaning)))
      pair.columns.forEach((column, axis) =>
        take(column, pair.meanings[axis], named ? 'fits' : 'unsure'),
      );
  }
  for (const meaning of Object.keys(SCORERS[role]) as Meaning[]) {
    const found = given.has(meaning) ? [] : fitting(role, meaning, free());
    // An export of OpenStreetMap has a column for each kind of place, and a row fills one of them.
    const isFull = (at: number): boolean =>
      columns[at].values.filter((cell) => !FORM_OF_FEATURE.test(cell)).length ===
      table.sample.length;
    for (const column of meaning === 'category' ? found : []) {
      if (guess.categories.some(isFull)) break;
      take(column, meaning);
      guess.categories.push(column.at);
    }
    if (found.length > 0 && !has(meaning)) take(found[0], meaning);
  }
  const folder = free().find(({ key }) => key === 'folder');
  if (role === 'places' && folder && !has('category')) take(folder, 'category');
  const sizes = role === 'residents' && !has('count') ? sizeColumns(free()) : [];
  if (sizes.length === 1 && isCountName(sizes[0].words)) take(sizes[0], 'count', 'unsure');
}
