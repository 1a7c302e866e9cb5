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

export const shareOf = (values: string[], test: CellTest): number =>
  values.filter(test).length / Math.max(1, values.length);

/** Whether more than four in five of a column's first values pass a test. */
export const mostly = (column: Column | undefined, test: CellTest): boolean =>
  shareOf(column?.values.slice(0, 100) ?? [], test) > 0.8;
