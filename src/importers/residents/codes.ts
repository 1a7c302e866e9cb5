// The columns by which a table's rows could find their areas, with each code in a form that compares.
import { caseless } from '../../engine/text/fold';
import { cleanText, isMissing } from '../input';
import { countsPeople } from '../tables/columns/counts';
import { IDENTIFIER } from '../tables/columns/identifier';
import { type Column, mostly } from '../tables/columns/samples';
import type { TableReader } from '../tables/table-reader';
import { namedAs } from './column-names';

/** All the values of each are held while the files are compared. */
const MOST_TRIED = 12;
/** Programs number rows under these names, so two files agree in them whatever they hold. */
const AUTOMATIC =
  /^((o?gc )?(fid|gid|oid|object ?id)|index|idx|row|(column|unnamed|field) \d+|x|)( \d)?$/;
/** The US Census puts the level of the area before its code, as in "1400000US36061023400". */
const CENSUS_LEVEL = /^\d{3}[\da-z]\d{3}us(?=\d)/;
const NUMBER = /^[-+]?\d*[.,]\d*[1-9]\d*$/;

export interface CodeColumn {
  column: Column;
  /** For each row, in order. It is empty where the row has none. */
  codes: string[];
  /** Whether the user said that it is the code. */
  isGiven: boolean;
  isAutomatic: boolean;
  /** Whether its name is that of a code, or it comes first. */
  isNamed: boolean;
}

/** Without what a spreadsheet or a data frame puts around a code: ="0123", '0123, 123.0 or 1,230,100. */
export function codeIn(cell = ''): string {
  if (isMissing(cell)) return '';
  return caseless(cleanText(cell))
    .replace(/^="(.*)"$|^'(?=\d)/, '$1')
    .replace(/^\d{1,3}([,. ])\d{3}(\1\d{3})+$/, (grouped) => grouped.replace(/\D/g, ''))
    .replace(/^(\d+)[.,]0+$/, '$1')
    .replace(CENSUS_LEVEL, '');
}

/** Spreadsheets lose the zeros at the start of a code. */
export const comparable = (code: string, prefix = ''): string =>
  (code.startsWith(prefix) ? code.slice(prefix.length) : code).replace(/^0+(?=\d+$)/, '');

const isNamedAsCode = ({ name, words, index }: Column): boolean =>
  index === 0 || IDENTIFIER.test(words) || namedAs(name) === 'no-fact';

function columnsToTry({ guess }: TableReader): Column[] {
  const given = guess.column('code');
  if (given) return [given];
  const open = guess.columns.filter(({ index, values, words }) => {
    const meaning = guess.meanings[index];
    const isTaken = meaning === 'point' || (meaning !== undefined && guess.given.has(meaning));
    return !isTaken && values.length > 0 && !countsPeople(words);
  });
  const isText = (column: Column): boolean => mostly(column, (cell) => /\p{L}|^0\d/u.test(cell));
  const rankOf = (column: Column): number =>
    Number(isNamedAsCode(column) || isText(column)) +
    new Set(column.values).size / column.values.length;
  return open
    .filter((column) => isNamedAsCode(column) || !mostly(column, (cell) => NUMBER.test(cell)))
    .sort((a, b) => rankOf(b) - rankOf(a))
    .slice(0, MOST_TRIED);
}

/** Reads the whole file, since a country's table may not come to the town in its first rows. */
export async function readCodes(reader: TableReader): Promise<CodeColumn[]> {
  const isGiven = reader.guess.has('code');
  const found = columnsToTry(reader).map((column): CodeColumn => ({
    column,
    codes: [],
    isGiven,
    isAutomatic: !isGiven && AUTOMATIC.test(column.words),
    isNamed: isGiven || isNamedAsCode(column),
  }));
  for await (const batch of reader.table.batches())
    for (const { cells } of batch)
      for (const { column, codes } of found) codes.push(codeIn(cells[column.index]));
  return found;
}
