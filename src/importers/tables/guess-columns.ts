import { columnKey, isMissing, parseNumber, type Table } from '../input';
import { ADDRESS_COLUMNS, HOUSE_COLUMNS, looksLikeAddress, TOWN_COLUMNS } from './address-columns';
import { COLUMN_NAMES, COLUMN_PATTERNS } from './column-names';
import { looksLikePoint, parseDegrees } from './coordinates';
import { GEOMETRY_COLUMN } from './features';
import { TableError } from './messages';
import { parseMoment } from './times';
import { MEANINGS, SHARED_MEANINGS, type Corrections, type Meaning, type TableRole } from './types';

/** One for each column; undefined where it has none yet. */
export type Meanings = (Meaning | undefined)[];

export const sampleValues = (table: Table, column: number): string[] =>
  table.sample.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));

export function mostly(table: Table, column: number, test: (cell: string) => boolean): boolean {
  const values = sampleValues(table, column).slice(0, 100);
  return values.filter(test).length > 0.8 * values.length;
}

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

const POSITIONS: Meaning[] = ['lat', 'x', 'point', 'node', 'edge'];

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

/** What each column means: what the user said, then the usual names, then what the cells hold. */
export function guessMeanings(table: Table, role: TableRole, corrections: Corrections): Meanings {
  const meanings = givenMeanings(table, role, corrections);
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
  const geometry = 'geometries' in table ? table.columns.indexOf(GEOMETRY_COLUMN) : -1;
  if (geometry >= 0 && !hasPair()) assign('point', geometry);
  const pointGiven = meanings.includes('point');
  const pointLike = holding(looksLikePoint);
  for (const [meaning, names] of Object.entries(COLUMN_NAMES[role]) as [Meaning, string][]) {
    if (pointGiven && ['lat', 'lon', 'x', 'y'].includes(meaning)) continue;
    const named = names
      .split(' ')
      .flatMap((key) => free().filter((column) => keys[column] === key && column !== pointLike));
    assign(meaning, named.find((column) => sampleValues(table, column).length > 0) ?? named[0]);
    assign(
      meaning,
      free().find((column) => COLUMN_PATTERNS[role]?.[meaning]?.test(keys[column])),
    );
  }
  if (!hasPair())
    assign(
      'point',
      pointLike ?? free().find((column) => /^(wkt|latlo?ng?|coordinates)$/.test(keys[column])),
    );
  if (table.hasHeader && allowed.includes('address')) guessAddress(table, meanings);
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
  return meanings;
}

const TRAIT =
  /^(age($|group|band|range)|edad|alter|gender|sexo?|genero|geschlecht|income|ingresos|dob|(dateof)?birth|возраст|пол$)/;

/** What a table most likely is. */
export function guessRole(table: Table): 'places' | 'checkins' | 'profiles' | null {
  const visit = guessMeanings(table, 'checkins', {});
  const place = guessMeanings(table, 'places', {});
  const users = sampleValues(table, visit.indexOf('user'));
  const usersRepeat = new Set(users).size < 0.95 * users.length;
  const located = POSITIONS.some((meaning) => place.includes(meaning));
  // Profiles often have an address too, among the things that they tell of a person.
  const describesPeople = table.columns.some((name) => TRAIT.test(columnKey(name)));
  const addressed = place.includes('address') && !describesPeople && !visit.includes('time');
  if (!table.hasHeader) {
    if (addressed) return 'places';
    if (usersRepeat || (located && visit.includes('time'))) return 'checkins';
    return located ? 'places' : 'profiles';
  }
  if (visit.includes('user') && visit.includes('place')) return 'checkins';
  if (located && (!visit.includes('user') || place.includes('name'))) return 'places';
  if (addressed && !usersRepeat) return 'places';
  if (visit.includes('user')) return usersRepeat ? 'checkins' : 'profiles';
  if (place.includes('address') && !describesPeople) return 'places';
  return place.includes('id') ? 'profiles' : null;
}
