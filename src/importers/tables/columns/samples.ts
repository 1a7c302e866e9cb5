import { columnKey, columnWords, isMissing, type Table } from '../../input';

export type Sampled = Pick<Table, 'name' | 'columns' | 'sample' | 'hasHeader' | 'decimalMark'>;

export const sampleValues = ({ sample }: Sampled, column: number): string[] =>
  sample.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));

/** A column as it is judged: by its name, and by the first of its values. */
export interface Column {
  at: number;
  key: string;
  words: string;
  values: string[];
}

export const columnsOf = (table: Sampled): Column[] =>
  table.columns.map((name, at) => ({
    at,
    key: columnKey(name),
    words: columnWords(name),
    values: sampleValues(table, at),
  }));

export function most(values: string[], test: (cell: string) => boolean): boolean {
  const first = values.slice(0, 100);
  return first.filter(test).length > 0.8 * first.length;
}

export const mostly = (table: Sampled, column: number, test: (cell: string) => boolean): boolean =>
  most(sampleValues(table, column), test);
