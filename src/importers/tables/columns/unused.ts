import { excerptOf, isNumber } from '../../input';
import { fitting, FORM_OF_FEATURE, IDENTIFIER, isLabel, SCORERS } from './scores';
import { namedPairs } from './coordinate-pairs';
import type { TableNotice } from '../messages';
import { type Column, columnsOf, most, type Sampled } from './samples';
import type { Guess, Meaning, TableRole } from '../types';

const MOST_NAMED = 12;

/** The columns of numbers that could be sizes, and so are no ids or coordinates. */
export function sizeColumns(unused: Column[]): Column[] {
  const coordinates = namedPairs(unused).flatMap(({ columns }) => columns);
  return unused.filter(
    (column) =>
      most(column.values, isNumber) &&
      !IDENTIFIER.test(column.words) &&
      !/^shape (area|len)/.test(column.words) &&
      !coordinates.includes(column),
  );
}

/**
 * Names the columns that were not used, and might have been. `size` is the meaning, if any, whose
 * numbers decide the answer: any column of numbers is then worth naming.
 */
export function unusedColumnNotices(
  table: Sampled,
  role: TableRole,
  { meanings, given }: Guess,
  size?: 'count' | 'rent',
): TableNotice[] {
  const unused = columnsOf(table).filter(({ at, values }) => !meanings[at] && values.length > 0);
  const notices: TableNotice[] = [];
  const named = new Set<Column>();
  const tell = (meaning: Meaning, candidates: Column[]): void => {
    const fresh = candidates.filter((column) => !named.has(column));
    if (fresh.length === 0 || given.has(meaning)) return;
    for (const column of fresh) named.add(column);
    const columns = excerptOf(
      fresh.map(({ at }) => table.columns[at]),
      MOST_NAMED,
    );
    const used = table.columns[meanings.indexOf(meaning)];
    notices.push({ code: 'columns-passed-over', file: table.name, meaning, columns, used });
  };

  if (size) tell(size, [...new Set([...fitting(role, size, unused), ...sizeColumns(unused)])]);
  // A second pair beside a geometry, or in another system, is the same position again.
  if (meanings.includes('lat'))
    tell(
      'lat',
      namedPairs(unused).flatMap(({ meanings: [x], columns }) => (x === 'lon' ? columns[1] : [])),
    );
  if (role === 'places') tell('closed', fitting(role, 'closed', unused));
  if (!table.hasHeader || role === 'checkins') return notices;
  const texts = unused.filter(
    ({ words, values }) =>
      !IDENTIFIER.test(words) &&
      most(values, (cell) => isLabel(cell) && !FORM_OF_FEATURE.test(cell)),
  );
  const repeats = ({ values }: Column): boolean => new Set(values).size * 2 <= values.length;
  const lacks = (meaning: Meaning): boolean =>
    meaning in SCORERS[role] && !meanings.includes(meaning);
  if (lacks('name') && !meanings.includes('brand'))
    tell(
      'name',
      texts.filter((column) => !repeats(column)),
    );
  if (lacks('category')) tell('category', texts.filter(repeats));
  if (lacks('use')) tell('use', texts);
  return notices;
}
