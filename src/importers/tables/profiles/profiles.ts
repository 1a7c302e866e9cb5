import type { ProfileColumn } from '../../../engine/customers/input';
import { checkLimit, cleanText, excerptOf, LIMITS, wordKey } from '../../input';
import { intList } from '../../input/number-list';
import { readUserId } from '../checkins/checkins';
import { findColumn } from '../columns/guess-columns';
import { Numbering } from '../../input/numbering';
import { guessKind, MOST_LEVELS, naturalOrder, yearIn } from './levels';
import { RowError, TableError } from '../messages';
import { isPersonal } from './personal';
import { type TableReader } from '../table-reader';
import { commonSpellings } from '../cells/spellings';

export interface Profiles {
  userIds: string[];
  columns: ProfileColumn[];
}

/** A column with each distinct text kept once. A code of -1 is a missing value. */
interface CodedColumn {
  column: number;
  texts: Numbering;
  codes: ReturnType<typeof intList>;
}

const bySpelling = (a: string, b: string): number =>
  wordKey(a).localeCompare(wordKey(b), 'en', { numeric: true });

function countWords({ texts, codes }: CodedColumn): Map<string, number> {
  const counts = texts.texts.map(() => 0);
  for (const code of codes.toArray()) if (code >= 0) counts[code]++;
  const spellings = commonSpellings(
    texts.texts.map((text, code) => [cleanText(text), counts[code]]),
  );
  const words = new Map<string, number>();
  texts.texts.forEach((text, code) => {
    const word = spellings.get(wordKey(text))!;
    words.set(word, (words.get(word) ?? 0) + counts[code]);
  });
  return words;
}

function numberColumn(
  reader: TableReader,
  { column, texts, codes }: CodedColumn,
  rows: number[],
): Float64Array {
  const { name, columns } = reader.table;
  const numbers = new Map<number, number>();
  const badRows: number[] = [];
  const values = Float64Array.from(codes.toArray(), (code, user) => {
    if (code < 0) return NaN;
    try {
      const text = texts.texts[code];
      if (!numbers.has(code))
        numbers.set(code, yearIn(columns[column], text) || reader.number(text, column));
      return numbers.get(code)!;
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      if (!reader.corrections.skipBadRows) reader.reject(rows[user], error.fault);
      badRows.push(rows[user]);
      return NaN;
    }
  });
  if (badRows.length > 0) {
    const where = { file: name, column: columns[column] };
    reader.notices.push({ code: 'values-skipped', ...where, rows: excerptOf(badRows) });
  }
  return values;
}

function orderedLevels(
  reader: TableReader,
  column: number,
  words: string[],
  given?: string[],
): string[] {
  const alphabetical = words.toSorted(bySpelling);
  const where = { file: reader.table.name, column: reader.table.columns[column] };
  if (words.length > MOST_LEVELS * 4) {
    throw new TableError({ code: 'too-many-words', ...where, count: words.length });
  }
  if (reader.meanings[column] === 'words') return alphabetical;
  if (!given) {
    const natural = naturalOrder(alphabetical);
    const values = excerptOf(alphabetical, 10);
    if (!natural) reader.notices.push({ code: 'order-guessed', ...where, values });
    return natural ?? alphabetical;
  }
  const keys = new Set(given.map(wordKey));
  const unplaced = alphabetical.filter((word) => !keys.has(wordKey(word)));
  if (unplaced.length > 0) {
    throw new TableError({ code: 'order-incomplete', ...where, values: excerptOf(unplaced) });
  }
  return [...new Map(given.map((level) => [wordKey(level), cleanText(level)])).values()];
}

async function codeColumns(
  reader: TableReader,
): Promise<{ userIds: string[]; rows: number[]; coded: CodedColumn[] }> {
  const { name, columns } = reader.table;
  const userColumn = reader.userColumn();
  const coded = columns
    .map((_, column) => ({ column, texts: new Numbering(), codes: intList() }))
    .filter(({ column }) => column !== userColumn && reader.meanings[column] !== 'ignore');
  checkLimit(name, coded.length, LIMITS.profileColumns, 'columnsInUse');
  const users = new Numbering();
  const rows: number[] = [];
  await reader.each((row) => {
    const id = readUserId(reader, row, userColumn);
    if (!id) return reader.skip(row.number, { code: 'no-customer' });
    const cells = coded.map(({ column }) => reader.cell(row, column));
    const user = users.add(id);
    if (user < rows.length) {
      const same = coded.every(
        ({ texts, codes }, index) =>
          (texts.find(cells[index]) ?? (cells[index] ? NaN : -1)) === codes.values[user],
      );
      if (same) return reader.skip(row.number, { code: 'repeated-row' });
      throw new RowError({ code: 'second-profile', id, earlierRow: rows[user] });
    }
    checkLimit(name, rows.push(row.number), LIMITS.users, 'customers');
    coded.forEach(({ texts, codes }, index) =>
      codes.push(cells[index] ? texts.add(cells[index]) : -1),
    );
  });
  reader.requireSome();
  return { userIds: users.texts, rows, coded };
}

/** Reads profiles, and settles in `reader` what kind of value each column holds. */
export async function readProfiles(reader: TableReader): Promise<Profiles> {
  const { table, meanings, corrections } = reader;
  const orders = new Map(
    Object.entries(corrections.order ?? {}).map(([name, levels]) => [
      findColumn(table, name),
      levels,
    ]),
  );
  const { userIds, rows, coded } = await codeColumns(reader);
  const unused: string[] = [];
  const columns = coded.flatMap((each): ProfileColumn[] => {
    const name = table.columns[each.column];
    const words = countWords(each);
    const kind = (meanings[each.column] ??= orders.has(each.column)
      ? 'ordered'
      : isPersonal(table, each.column)
        ? 'ignore'
        : guessKind(name, words));
    if (kind === 'number') return [{ name, kind, values: numberColumn(reader, each, rows) }];
    if (kind !== 'ordered' && kind !== 'words') {
      if (words.size > 0) unused.push(name);
      return [];
    }
    const levels = orderedLevels(reader, each.column, [...words.keys()], orders.get(each.column));
    const keys = levels.map(wordKey);
    const levelOf = each.texts.texts.map((text) => keys.indexOf(wordKey(text)));
    return [
      { name, kind, levels, values: each.codes.toArray().map((code) => levelOf[code] ?? -1) },
    ];
  });
  if (unused.length > 0) {
    reader.notices.push({
      code: 'columns-unused',
      file: table.name,
      columns: excerptOf(unused, 10),
    });
  }
  if (!table.hasHeader && columns.length > 0) {
    reader.notices.push({ code: 'profiles-unnamed', file: table.name, example: columns[0].name });
  }
  // Traits that tie go to the earlier column, and the order in the file must not decide that.
  return { userIds, columns: columns.sort((a, b) => bySpelling(a.name, b.name)) };
}
