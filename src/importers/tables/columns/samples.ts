import { columnKey, columnWords, isMissing, type Table } from '../../input';

/** What a column's meaning is guessed from: its name, and its values in the table's first rows. */
export interface Column {
  index: number;
  name: string;
  key: string;
  words: string;
  /** Without the missing ones. */
  values: string[];
}

export type CellTest = (cell: string) => boolean;

export const columnsOf = ({ columns, sample }: Pick<Table, 'columns' | 'sample'>): Column[] =>
  columns.map((name, index) => ({
    index,
    name,
    key: columnKey(name),
    words: columnWords(name),
    values: sample.map(({ cells }) => cells[index] ?? '').filter((cell) => !isMissing(cell)),
  }));

/** Whether more than four in five of a column's first values pass a test. */
export function mostly(column: Column | undefined, test: CellTest): boolean {
  const first = column?.values.slice(0, 100) ?? [];
  return first.filter(test).length > 0.8 * first.length;
}
