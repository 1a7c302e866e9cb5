import type { Meaning } from '../types';
import type { ColumnGuess } from './column-guess';
import { namedPairs, unnamedPair } from './coordinate-pairs';
import type { Column } from './samples';
import { countsPeople, holdsCounts, isCountName } from './counts';
import { candidatesFor, isFeatureType, SCORERS } from './scores';
import { amountColumns } from './unused';

/** Gives the meanings that are still open to the columns whose words and values fit them. */
export function inferMeanings(guess: ColumnGuess): void {
  const { role, table } = guess;
  const infer = (meaning: Meaning, column: Column, how: 'sure' | 'unsure' = 'sure'): void => {
    guess.set(meaning, column);
    guess.inferred.set(column, how);
  };

  const hasPair = (guess.has('lat') && guess.has('lon')) || (guess.has('x') && guess.has('y'));
  if (!hasPair && !guess.has('point', 'node', 'edge') && guess.allowed.includes('lat')) {
    const [named] = namedPairs(guess.unused);
    const pair =
      named ?? (role !== 'checkins' && !guess.has('address') && unnamedPair(guess.unused));
    if (pair && !guess.has(...pair.meanings))
      for (const axis of [0, 1])
        infer(pair.meanings[axis], pair.columns[axis], named ? 'sure' : 'unsure');
  }
  const fillsEveryRow = ({ values }: Column): boolean =>
    values.filter((cell) => !isFeatureType(cell)).length === table.sample.length;
  for (const meaning of Object.keys(SCORERS[role]) as Meaning[]) {
    if (guess.given.has(meaning)) continue;
    for (const column of candidatesFor(role, meaning, guess.unused)) {
      // An export of OpenStreetMap has a column for each kind of place, and a row fills one of them.
      if (meaning === 'category' ? guess.categories.some(fillsEveryRow) : guess.has(meaning)) break;
      infer(meaning, column);
    }
  }
  const folder = guess.unused.find(({ key }) => key === 'folder');
  if (role === 'places' && folder && !guess.has('category')) infer('category', folder);
  const amounts = role === 'residents' && !guess.has('count') ? amountColumns(guess.unused) : [];
  // A column with many withheld counts is not mostly numbers, but its name tells more.
  const isNamed = guess.unused.some((column) => countsPeople(column.words) && holdsCounts(column));
  if (amounts.length === 1 && !isNamed && isCountName(amounts[0].words))
    infer('count', amounts[0], 'unsure');
}
