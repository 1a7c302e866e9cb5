import { columnKey, parseNumber } from '../../input';
import { ADDRESS_COLUMNS, HOUSE_COLUMNS, looksLikeAddress, TOWN_COLUMNS } from './addresses';
import { COLUMN_NAMES, COLUMN_PATTERNS } from './names';
import { FORM_OF_FEATURE, SCORERS } from './scores';
import { looksLikePoint, parseDegrees } from '../cells/coordinates';
import { type AnyTable, GEOMETRY_COLUMN } from '../features';
import { judgeColumns } from './infer';
import { TableError } from '../messages';
import { mostly, type Sampled, sampleValues } from './samples';
import { parseMoment } from '../cells/times';
import { MEANINGS, SHARED_MEANINGS } from '../types';
import type { Corrections, Guess, Meaning, Meanings, TableRole } from '../types';

type Table = Sampled & Pick<AnyTable, 'features'>;

/** The column that the user means by a name, or by a number from 1. */
export function findColumn(table: Table, name: string): number {
  const keys = table.columns.map(columnKey);
  const found = [table.columns.indexOf(name), keys.indexOf(columnKey(name)), Number(name) - 1];
  const column = found.find((index) => table.columns[index] !== undefined);
  if (column !== undefined) return column;
  throw new TableError({
    code: 'column-unknown',
    file: table.name,
    column: name,
    columns: table.columns,
  });
}

function givenMeanings(table: Table, role: TableRole, { columns = {} }: Corrections): Meanings {
  const meanings: Meanings = table.columns.map(() => undefined);
  const allowed: readonly Meaning[] = MEANINGS[role];
  for (const [name, meaning] of Object.entries(columns)) {
    if (!allowed.includes(meaning)) {
      throw new TableError({ code: 'meaning-unknown', file: table.name, role, meaning, allowed });
    }
    const column = findColumn(table, name);
    const other = meanings.indexOf(meaning);
    if (other >= 0 && other !== column && !SHARED_MEANINGS.includes(meaning)) {
      throw new TableError({
        code: 'meaning-twice',
        file: table.name,
        columns: [table.columns[other], name],
        meaning,
      });
    }
    meanings[column] = meaning;
  }
  return meanings;
}

const isAngle = (cell: string): boolean =>
  /[.,]\d{3}/.test(cell) && Math.abs(parseDegrees(cell)) <= 180;
const isTime = (cell: string): boolean =>
  /\d[-/.: ].*\d[-/.: ]|\d:\d/.test(cell) && parseMoment(cell) !== null;
const isWords = (cell: string): boolean => /\p{L}{3}/u.test(cell) && !/^[\da-f-]{12,}$/i.test(cell);
const isUtcOffset = (cell: string): boolean =>
  parseNumber(cell) % 15 === 0 && Math.abs(parseNumber(cell)) <= 840;

export const POSITIONS: Meaning[] = ['lat', 'x', 'point', 'node', 'edge'];

/** Finds the columns of an address among those that have no meaning yet. */
function guessAddress(table: Table, meanings: Meanings): void {
  const free = table.columns
    .map((_, column) => column)
    .filter((column) => !meanings[column] && sampleValues(table, column).length > 0);
  const assign = (meaning: Meaning, column: number | undefined): void => {
    if (column !== undefined && !meanings.includes(meaning)) meanings[column] ??= meaning;
  };
  const named = (names: RegExp[]): number | undefined =>
    names.flatMap((name) => free.filter((at) => name.test(columnKey(table.columns[at]))))[0];

  assign('address', named(ADDRESS_COLUMNS));
  if (!POSITIONS.some((meaning) => meanings.includes(meaning)))
    assign(
      'address',
      free.find((column) => mostly(table, column, looksLikeAddress)),
    );
  const address = meanings.indexOf('address');
  if (address < 0) return;
  // Beside whole addresses, a column called "No." only counts the rows.
  const streets = sampleValues(table, address);
  const areWhole = streets.filter((cell) => /\d/.test(cell)).length * 2 > streets.length;
  const isStreetColumn = ADDRESS_COLUMNS[1].test(columnKey(table.columns[address]));
  const house = named(areWhole ? HOUSE_COLUMNS.slice(0, 1) : HOUSE_COLUMNS);
  if (!areWhole || isStreetColumn) assign('house-number', house);
  assign('town', named(TOWN_COLUMNS));
}

/** What each column means: what the user said, then the usual names, then their words and values. */
export function guessColumns(table: Table, role: TableRole, corrections: Corrections): Guess {
  const meanings = givenMeanings(table, role, corrections);
  const given = new Set(meanings);
  const allowed: readonly Meaning[] = MEANINGS[role];
  const free = (): number[] => meanings.flatMap((meaning, column) => (meaning ? [] : [column]));
  const assign = (meaning: Meaning, column: number | undefined): void => {
    if (column === undefined || meanings.includes(meaning) || !allowed.includes(meaning)) return;
    meanings[column] ??= meaning;
  };
  const holding = (test: (cell: string) => boolean): number | undefined =>
    free().find((column) => mostly(table, column, test));

  const keys = table.columns.map(columnKey);
  const hasPair = (): boolean => meanings.includes('lat') || meanings.includes('x');
  const geometry = table.features ? table.columns.indexOf(GEOMETRY_COLUMN) : -1;
  if (geometry >= 0 && !hasPair()) assign('point', geometry);
  const pointGiven = meanings.includes('point');
  const pointLike = holding(looksLikePoint);
  const tellsForm = (column: number): boolean =>
    mostly(table, column, (cell) => FORM_OF_FEATURE.test(cell));
  const empty: [Meaning, number][] = [];
  for (const [meaning, names] of Object.entries(COLUMN_NAMES[role]) as [Meaning, string][]) {
    if (pointGiven && ['lat', 'lon', 'x', 'y'].includes(meaning)) continue;
    const named = names
      .split(' ')
      .flatMap((key) => free().filter((column) => keys[column] === key && column !== pointLike))
      .filter((column) => meaning !== 'category' || !tellsForm(column));
    const filled = named.find((column) => sampleValues(table, column).length > 0);
    // An empty column keeps its meaning only where no other could have it.
    if (filled === undefined && named.length > 0) empty.push([meaning, named[0]]);
    assign(meaning, filled);
    assign(
      meaning,
      free().find((column) => COLUMN_PATTERNS[role]?.[meaning]?.test(keys[column])),
    );
  }
  for (const [meaning, column] of empty) if (!(meaning in SCORERS[role])) assign(meaning, column);
  if (!hasPair())
    assign(
      'point',
      pointLike ?? free().find((column) => /^(wkt|latlo?ng?|coordinates)$/.test(keys[column])),
    );
  if (table.hasHeader && allowed.includes('address')) guessAddress(table, meanings);
  const withCategory = (): number[] =>
    meanings.includes('category') ? [meanings.indexOf('category')] : [];
  const guess: Guess = { meanings, given, judged: new Map(), categories: withCategory() };
  if (table.hasHeader) judgeColumns(table, role, guess);
  for (const [meaning, column] of empty) assign(meaning, column);
  if (!table.hasHeader) {
    // This finds the Foursquare and Gowalla layouts, and their cut-down copies.
    assign('user', 0);
    const lat = free().find((column) =>
      [column, column + 1].every((each) => mostly(table, each, isAngle)),
    );
    assign('lat', lat);
    assign('lon', lat === undefined ? lat : lat + 1);
    if (allowed.includes('address')) guessAddress(table, meanings);
    assign(
      'place',
      holding((cell) => !isTime(cell)),
    );
    assign('utc-offset', holding(isUtcOffset));
    if (role !== 'checkins' && free()[0] === 0 && !mostly(table, 0, isWords)) assign('id', 0);
    if (role !== 'checkins') assign('name', holding(isWords));
    assign(
      'category',
      holding((cell) => isWords(cell) && !isTime(cell)),
    );
  }
  if (!meanings.includes('date')) assign('time', holding(isTime));
  return guess.categories.length > 0 ? guess : { ...guess, categories: withCategory() };
}

export const guessMeanings = (table: Table, role: TableRole): Meanings =>
  guessColumns(table, role, {}).meanings;
