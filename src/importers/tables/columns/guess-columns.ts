import { parseNumber } from '../../input';
import { looksLikePoint, parseDegrees } from '../cells/coordinates';
import { parseMoment } from '../cells/times';
import { type AnyTable, GEOMETRY_COLUMN } from '../features';
import type { Corrections, Meaning, TableRole } from '../types';
import { assignAddress } from './addresses';
import { ColumnGuess } from './column-guess';
import { completePair } from './coordinate-pairs';
import { inferMeanings } from './infer';
import { COLUMN_NAMES, COLUMN_PATTERNS } from './names';
import { assignOverture } from './overture';
import { reconsiderName } from './place-name';
import { type Column, mostly } from './samples';
import { candidatesFor, isFeatureType, SCORERS } from './scores';

const POINT_NAME = /^(wkt|latlo?ng?|coordinates)$/;

const isAngle = (cell: string): boolean =>
  /[.,]\d{3}/.test(cell) && Math.abs(parseDegrees(cell)) <= 180;
const isTime = (cell: string): boolean =>
  /\d[-/.: ].*\d[-/.: ]|\d:\d/.test(cell) && parseMoment(cell) !== null;
const isWords = (cell: string): boolean => /\p{L}{3}/u.test(cell) && !/^[\da-f-]{12,}$/i.test(cell);
const isUtcOffset = (cell: string): boolean =>
  parseNumber(cell) % 15 === 0 && Math.abs(parseNumber(cell)) <= 840;

/** Assigns the columns that have a usual name, and returns the empty ones, which have to wait. */
function assignByName(guess: ColumnGuess): [Meaning, Column][] {
  const hasPoint = guess.has('point');
  const points = guess.unused.find((column) => mostly(column, looksLikePoint));
  const empty: [Meaning, Column][] = [];
  for (const [meaning, names] of Object.entries(COLUMN_NAMES[guess.role]) as [Meaning, string][]) {
    if (hasPoint && ['lat', 'lon', 'x', 'y'].includes(meaning)) continue;
    const { unused } = guess;
    const named = names
      .split(' ')
      .flatMap((key) => unused.filter((column) => column.key === key && column !== points))
      .filter((column) => meaning !== 'category' || !mostly(column, isFeatureType));
    const filled = named.find(({ values }) => values.length > 0);
    if (!filled && named.length > 0) empty.push([meaning, named[0]]);
    const pattern = COLUMN_PATTERNS[guess.role]?.[meaning];
    guess.assign(meaning, filled ?? unused.find(({ key }) => pattern?.test(key)));
  }
  // An empty column keeps its meaning only where no other could have it.
  for (const [meaning, column] of empty)
    if (!(meaning in SCORERS[guess.role])) guess.assign(meaning, column);
  if (!guess.has('lat', 'x'))
    guess.assign('point', points ?? guess.unused.find(({ key }) => POINT_NAME.test(key)));
  return empty;
}

/** This finds the Foursquare and Gowalla layouts, and their cut-down copies. */
function assignWithoutHeader(guess: ColumnGuess): void {
  const { columns, role } = guess;
  guess.assign('user', columns[0]);
  const lat = guess.unused.find(
    (column) => mostly(column, isAngle) && mostly(columns[column.index + 1], isAngle),
  );
  guess.assign('lat', lat);
  guess.assign('lon', lat && columns[lat.index + 1]);
  assignAddress(guess);
  guess.assignByValues('place', (cell) => !isTime(cell));
  guess.assignByValues('utc-offset', isUtcOffset);
  if (!mostly(columns[0], isWords)) guess.assign('id', columns[0]);
  if (role !== 'checkins') guess.assignByValues('name', isWords);
  guess.assignByValues('category', (cell) => isWords(cell) && !isTime(cell));
}

/** What each column means: what the user said, then the usual names, then their words and values. */
export function guessColumns(table: AnyTable, role: TableRole, given?: Corrections): ColumnGuess {
  const guess = new ColumnGuess(table, role, given?.columns);
  if (table.features && !guess.has('lat', 'x'))
    guess.assign('point', guess.columns[table.columns.indexOf(GEOMETRY_COLUMN)]);
  assignOverture(guess);
  const empty = assignByName(guess);
  if (table.hasHeader) {
    completePair(guess);
    assignAddress(guess);
    inferMeanings(guess);
    reconsiderName(guess);
    if (!guess.given.has('closed'))
      for (const column of candidatesFor(role, 'closed', guess.unused)) guess.set('closed', column);
  } else assignWithoutHeader(guess);
  for (const [meaning, column] of empty) guess.assign(meaning, column);
  if (!guess.has('date')) guess.assignByValues('time', isTime);
  return guess;
}
