import { excerptOf, isNumber } from '../../input';
import type { TableNotice } from '../messages';
import type { Meaning } from '../types';
import type { ColumnGuess } from './column-guess';
import { namedPairs } from './coordinate-pairs';
import { type Column, mostly } from './samples';
import { IDENTIFIER } from './identifier';
import { isSize } from './place-name';
import { candidatesFor, isCategory, SCORERS } from './scores';

const MOST_NAMED = 12;
/** Parts of an address or a position, and a publisher's notes on its own data. */
const OF_NO_USE =
  /^(column \d+|[xyz]|l(at|on|ng)\w*|alt(itude)?|ele(vation)?|confidence|folder)$|\b(bbox|addr\w*|street|city|locality|region|state|country|plz|cp|alternates?|category|categories|sources?|phones)\b/;

/** The columns of numbers that could be counts or rents, and so are no ids or coordinates. */
export function amountColumns(unused: Column[]): Column[] {
  const coordinates = namedPairs(unused).flatMap(({ columns }) => columns);
  return unused.filter(
    (column) =>
      mostly(column, isNumber) &&
      !IDENTIFIER.test(column.words) &&
      !/^shape (area|len)/.test(column.words) &&
      !coordinates.includes(column),
  );
}

/**
 * Names the columns that were not used, and might have been. `amount` is the meaning, if any, whose
 * numbers decide the answer: any column of numbers is then worth naming.
 */
export function unusedColumnNotices(guess: ColumnGuess, amount?: 'count' | 'rent'): TableNotice[] {
  const { table, role } = guess;
  const unused = guess.unused.filter(({ values }) => values.length > 0);
  const notices: TableNotice[] = [];
  const named = new Set<Column>();
  const tell = (meaning: Meaning, candidates: Column[]): void => {
    const fresh = [...new Set(candidates)].filter((column) => !named.has(column));
    if (fresh.length === 0 || guess.given.has(meaning)) return;
    for (const column of fresh) named.add(column);
    const names = fresh.map(({ name }) => name);
    const [columns, used] = [excerptOf(names, MOST_NAMED), guess.column(meaning)?.name];
    notices.push({ code: 'columns-passed-over', file: table.name, meaning, columns, used });
  };

  if (amount) tell(amount, [...candidatesFor(role, amount, unused), ...amountColumns(unused)]);
  // A second pair beside a geometry, or in another system, is the same position again.
  const latitudes = namedPairs(unused).flatMap(({ meanings, columns }) =>
    meanings[1] === 'lat' ? columns[1] : [],
  );
  if (guess.has('lat')) tell('lat', latitudes);
  tell('closed', candidatesFor(role, 'closed', unused));
  if (!table.hasHeader || role === 'checkins') return notices;

  const texts = unused.filter((each) => !IDENTIFIER.test(each.words) && mostly(each, isCategory));
  const repeating = texts.filter(({ values }) => new Set(values).size * 2 <= values.length);
  const varied = texts.filter((column) => !repeating.includes(column));
  const lacks = (meaning: Meaning): boolean => meaning in SCORERS[role] && !guess.has(meaning);
  if (lacks('name') && !guess.has('brand')) tell('name', varied);
  if (lacks('category')) tell('category', repeating);
  if (lacks('use')) tell('use', texts);
  if (role !== 'places' && role !== 'shortlist') return notices;

  const sizes = unused.filter((each) => mostly(each, (cell) => isSize(cell) && !isNumber(cell)));
  const kinds = repeating.filter(({ values }) => new Set(values).size > 1);
  const useful = new Set([...amountColumns(unused), ...sizes, ...kinds]);
  const rest = unused.filter(
    (each) => useful.has(each) && !named.has(each) && !OF_NO_USE.test(each.words),
  );
  const columns = excerptOf(
    rest.map(({ name }) => name),
    MOST_NAMED,
  );
  if (rest.length > 0) notices.push({ code: 'columns-not-kept', file: table.name, columns });
  return notices;
}
