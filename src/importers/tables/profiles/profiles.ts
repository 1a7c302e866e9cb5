import type { ProfileColumn } from '../../../engine/customers/input';
import { memoised } from '../../../engine/lazy';
import { checkLimit, cleanText, excerptOf, wordKey } from '../../input';
import { intList } from '../../input/number-list';
import { Numbering } from '../../input/numbering';
import { commonSpelling, totals } from '../cells/spellings';
import type { Column } from '../columns/samples';
import { RowError } from '../messages';
import type { TableReader } from '../table-reader';
import { guessKind, MOST_LEVELS, naturalOrder, yearIn } from './levels';
import { isPersonal } from './personal';

export interface Profiles {
  userIds: string[];
  columns: ProfileColumn[];
}

/** A column with each distinct text kept once. A code of -1 is a missing value. */
interface CodedColumn extends Column {
  texts: Numbering;
  codes: ReturnType<typeof intList>;
}

const bySpelling = (a: string, b: string): number =>
  wordKey(a).localeCompare(wordKey(b), 'en', { numeric: true });

function countWords({ texts: { texts }, codes }: CodedColumn): Map<string, number> {
  const counts = texts.map(() => 0);
  for (const code of codes.toArray()) if (code >= 0) counts[code]++;
  const spell = commonSpelling(totals(texts.map((text, code) => [cleanText(text), counts[code]])));
  return totals(texts.map((text, code) => [spell(text), counts[code]]));
}

function numberColumn(reader: TableReader, column: CodedColumn, rows: number[]): Float64Array {
  const { name, index, texts, codes } = column;
  const numberOf = memoised((text: string) => yearIn(name, text) || reader.number(text, index));
  const badRows: number[] = [];
  const values = Float64Array.from(codes.toArray(), (code, user) => {
    try {
      return code < 0 ? NaN : numberOf(texts.texts[code]);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      if (!reader.corrections.skipBadRows) reader.reject(rows[user], error.fault);
      badRows.push(rows[user]);
      return NaN;
    }
  });
  if (badRows.length > 0)
    reader.warn({ code: 'values-skipped', column: name, rows: excerptOf(badRows) });
  return values;
}

/** `words` are in alphabetical order, and `given` is the user's own order. */
function orderedLevels(
  reader: TableReader,
  column: string,
  words: string[],
  given?: string[],
): string[] {
  if (!given) {
    const natural = naturalOrder(words);
    if (!natural) reader.warn({ code: 'order-guessed', column, values: excerptOf(words, 10) });
    return natural ?? words;
  }
  const levels = new Map(given.map((level) => [wordKey(level), cleanText(level)]));
  const unplaced = words.filter((word) => !levels.has(wordKey(word)));
  if (unplaced.length > 0)
    throw reader.error({ code: 'order-incomplete', column, values: excerptOf(unplaced) });
  return [...levels.values()];
}

async function codeColumns(
  reader: TableReader,
): Promise<{ userIds: string[]; rows: number[]; coded: CodedColumn[] }> {
  const { table, guess, meanings } = reader;
  reader.requireUser();
  const coded = guess.columns
    .filter(({ index }) => meanings[index] !== 'user' && meanings[index] !== 'ignore')
    .map((column) => ({ ...column, texts: new Numbering(), codes: intList() }));
  checkLimit(table.name, coded.length, 'profileColumns');
  const users = new Numbering();
  const rows: number[] = [];
  await reader.each((row) => {
    const id = reader.id(row, 'user');
    if (!id) return reader.skip(row.number, { code: 'no-customer' });
    const cells = coded.map(({ index }) => reader.cell(row, index));
    const user = users.add(id);
    if (user < rows.length) {
      const earlier = coded.map(({ texts, codes }) => texts.texts[codes.values[user]] ?? '');
      if (earlier.every((text, at) => text === cells[at]))
        return reader.skip(row.number, { code: 'repeated-row' });
      throw new RowError({ code: 'second-profile', id, earlierRow: rows[user] });
    }
    checkLimit(table.name, rows.push(row.number), 'users');
    coded.forEach(({ texts, codes }, at) => codes.push(cells[at] ? texts.add(cells[at]) : -1));
  });
  reader.requireSome();
  return { userIds: users.texts, rows, coded };
}

/** Reads profiles, and records in `reader` what kind of value each column holds. */
export async function readProfiles(reader: TableReader): Promise<Profiles> {
  const { table, guess, meanings, corrections } = reader;
  const given = Object.entries(corrections.order ?? {});
  const orders = new Map(given.map(([name, levels]) => [guess.find(name).index, levels]));
  const { userIds, rows, coded } = await codeColumns(reader);
  const unused: string[] = [];
  const columns = coded.flatMap((column): ProfileColumn[] => {
    const { name, index, texts, codes } = column;
    const counts = countWords(column);
    if (orders.has(index)) meanings[index] ??= 'ordered';
    const kind = (meanings[index] ??= isPersonal(guess, column)
      ? 'ignore'
      : guessKind(name, counts));
    if (kind === 'number') return [{ name, kind, values: numberColumn(reader, column, rows) }];
    if (kind !== 'ordered' && kind !== 'words') {
      if (counts.size > 0) unused.push(name);
      return [];
    }
    if (counts.size > MOST_LEVELS * 4)
      throw reader.error({ code: 'too-many-words', column: name, count: counts.size });
    const words = [...counts.keys()].sort(bySpelling);
    const levels = kind === 'words' ? words : orderedLevels(reader, name, words, orders.get(index));
    const keys = levels.map(wordKey);
    const levelOf = texts.texts.map((text) => keys.indexOf(wordKey(text)));
    return [{ name, kind, levels, values: codes.toArray().map((code) => levelOf[code] ?? -1) }];
  });
  if (unused.length > 0) reader.warn({ code: 'columns-unused', columns: excerptOf(unused, 10) });
  if (!table.hasHeader && columns.length > 0)
    reader.warn({ code: 'profiles-unnamed', example: columns[0].name });
  // Traits that tie go to the earlier column, and the order in the file must not decide that.
  return { userIds, columns: columns.sort((a, b) => bySpelling(a.name, b.name)) };
}
