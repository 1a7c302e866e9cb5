// Which columns of a table count its residents, and in what unit.
import { columnWords, excerptOf, isAmbiguousNumber, type Row } from '../input';
import { isWithheld, withoutFootnote } from '../tables/cells/counts';
import { holdsCounts, isCountName, scoreCountName, sumOf } from '../tables/columns/counts';
import type { Column } from '../tables/columns/samples';
import type { TableReader } from '../tables/table-reader';
import type { CountUnit } from '../tables/types';
import { ResidentsError } from './messages';
import { isPart, partsOf, partsOfWhole } from './parts';
import { clearestOf, isDensityUnit, unitIn, unitInTitle } from './units';

/** A column that is this much short of the parts is no total of them, but some other group. */
const LEAST_OF_PARTS = 0.9;
const UNIT_COLUMN = /^(units?|unitofmeasure|unitmeasure|uom|unidad|unite|einheit|scalarfactor)$/;
/** SDMX gives the power of ten in a column of its own. */
const BY_POWER: Partial<Record<string, CountUnit>> = {
  2: 'hundreds',
  3: 'thousands',
  4: 'ten-thousands',
  6: 'millions',
};

export interface CountColumns {
  columns: Column[];
  unit: CountUnit;
}

/** A second row of the header says in words what a code such as B01003_001E means. */
export const labelOf = ({ table }: TableReader, { name, index }: Column): string =>
  table.descriptions?.[index] || name;

function chooseColumns(reader: TableReader): Column[] {
  const { guess, table } = reader;
  const guessed = guess.column('count');
  const numbers = [...(guessed ? [guessed] : []), ...guess.unused.filter(holdsCounts)];
  const wordsOf = (column: Column): string => columnWords(labelOf(reader, column));
  const isDensity = (column: Column): boolean => isDensityUnit(unitIn(labelOf(reader, column)));
  const amounts = numbers.filter(
    (column) => !isDensity(column) && (column === guessed || isCountName(wordsOf(column))),
  );
  const parts = partsOf(amounts.map((column) => labelOf(reader, column)));
  const wholes = amounts.filter((_, at) => !isPart(parts[at]));
  const scoreOf = (column: Column): number =>
    Math.max(scoreCountName(column.words), scoreCountName(wordsOf(column)));
  const [whole] = wholes
    .filter((column) => column === guessed || scoreOf(column) > 0)
    .sort(
      (a, b) =>
        scoreOf(b) - scoreOf(a) ||
        Number(b === guessed) - Number(a === guessed) ||
        sumOf(b) - sumOf(a),
    );

  const added = partsOfWhole(parts)?.map((at) => amounts[at]);
  const total = added?.reduce((sum, column) => sum + sumOf(column), 0) ?? 0;
  if (whole && sumOf(whole) >= LEAST_OF_PARTS * total) return [whole];
  if (added) return [wholes.find((column) => sumOf(column) === total) ?? added].flat();
  const partial = amounts.filter((_, at) => isPart(parts[at])).map(({ name }) => name);
  if (guessed && partial.length > 1)
    throw new ResidentsError({
      code: 'parts-unclear',
      file: table.name,
      of: 'columns',
      labels: excerptOf(partial, 12),
    });
  return [amounts.find((column) => column === guessed) ?? numbers.find(isDensity) ?? []].flat();
}

function unitOf(reader: TableReader, column: Column): CountUnit {
  const { table, guess } = reader;
  const units = new Set(guess.unused.find(({ key }) => UNIT_COLUMN.test(key))?.values);
  const own = [column.name, labelOf(reader, column), ...(units.size === 1 ? units : [])];
  const notes = table.sample
    .map(({ cells }) => cells.filter(Boolean))
    .filter(({ length }) => length === 1);
  const powers = new Set(guess.unused.find(({ key }) => key === 'unitmult')?.values);
  const titled =
    powers.size === 1
      ? BY_POWER[[...powers][0]]
      : [...(table.titles ?? []), ...notes.flat()].map(unitInTitle).find(Boolean);
  const unit = clearestOf(own.map(unitIn)) ?? titled ?? 'people';
  if (unit !== 'unclear') return unit;
  throw new ResidentsError({
    code: 'unit-unclear',
    file: table.name,
    label: labelOf(reader, column),
  });
}

/** Asks how to read a number such as "1.200", since leaving its row out would give a wrong total. */
export function requireClearMark(reader: TableReader, column: Column, isWhole: boolean): void {
  const text = column.values.find(isAmbiguousNumber);
  if (!text || reader.markOf(column.index, isWhole, text)) return;
  throw new ResidentsError({
    code: 'count-unclear',
    file: reader.table.name,
    column: column.name,
    text,
  });
}

/** Gives the meaning "count" to the columns that are to be added, and refuses a table that has none. */
export function countColumnsOf(reader: TableReader): CountColumns {
  const { guess, meanings, corrections } = reader;
  const given = guess.columns.filter(({ index }) => meanings[index] === 'count');
  const columns = guess.given.has('count') ? given : chooseColumns(reader);
  if (columns.length === 0) throw reader.lacks('count');
  for (const { index } of given) meanings[index] = undefined;
  for (const { index } of columns) meanings[index] = 'count';
  const unit = corrections.counts ?? unitOf(reader, columns[0]);
  for (const column of columns) requireClearMark(reader, column, unit === 'people');
  return { columns, unit };
}

/** A row's value, which is undefined where it has none. Parts that are withheld add nothing. */
export function countIn(
  reader: TableReader,
  { columns, unit }: CountColumns,
  row: Row,
): { value?: number; withheld?: string } {
  const found: ReturnType<typeof countIn> = {};
  for (const { index } of columns) {
    const text = reader.cell(row, index);
    if (isWithheld(text)) found.withheld = text;
    else if (text)
      found.value =
        (found.value ?? 0) + reader.amountIn(withoutFootnote(text), index, unit === 'people');
  }
  return found;
}
