import { columnKey } from '../../input';
import type { AnyTable } from '../features';
import { TableError } from '../messages';
import { canShare, type Meaning, MEANINGS, type TableRole } from '../types';
import { type CellTest, type Column, columnsOf, mostly } from './samples';

/** The meanings of a table's columns, as far as they are known. It starts with the user's own. */
export class ColumnGuess {
  readonly columns: Column[];
  /** One for each column, and undefined where it has none yet. */
  readonly meanings: (Meaning | undefined)[];
  /** The meanings that the user gave. */
  readonly given: Set<Meaning | undefined>;
  /** The columns whose names are in none of our lists, with how sure their meaning is. */
  readonly inferred = new Map<Column, 'sure' | 'unsure'>();
  readonly allowed: readonly Meaning[];
  /** The columns with a category, in the order in which to try them for each row. */
  categories: Column[] = [];

  constructor(
    readonly table: AnyTable,
    readonly role: TableRole,
    given: Record<string, Meaning> = {},
  ) {
    const [file, allowed] = [table.name, (this.allowed = MEANINGS[role])];
    this.columns = columnsOf(table);
    this.meanings = this.columns.map(() => undefined);
    for (const [name, meaning] of Object.entries(given)) {
      if (!this.allowed.includes(meaning))
        throw new TableError({ code: 'meaning-unknown', file, role, meaning, allowed });
      const [column, other] = [this.find(name), this.column(meaning)];
      if (other && other !== column && !canShare(meaning, role))
        throw new TableError({ code: 'meaning-twice', file, columns: [other.name, name], meaning });
      this.meanings[column.index] = meaning;
    }
    this.given = new Set(this.meanings);
    if (this.has('category')) this.categories.push(this.column('category')!);
  }

  /** The column that the user means by a name, or by a number from 1. */
  find(name: string): Column {
    const { name: file, columns } = this.table;
    const found =
      this.columns[columns.indexOf(name)] ??
      this.columns.find(({ key }) => key === columnKey(name)) ??
      this.columns[Number(name) - 1];
    if (!found) throw new TableError({ code: 'column-unknown', file, column: name, columns });
    return found;
  }

  /** The column that has a meaning. Of several meanings, the first that has one counts. */
  column(...meanings: Meaning[]): Column | undefined {
    return meanings.map((meaning) => this.columns[this.meanings.indexOf(meaning)]).find(Boolean);
  }

  /** Whether some column has any of these meanings. */
  has(...meanings: Meaning[]): boolean {
    return meanings.some((meaning) => this.meanings.includes(meaning));
  }

  /** The columns that have no meaning yet. */
  get unused(): Column[] {
    return this.columns.filter(({ index }) => !this.meanings[index]);
  }

  /** Does nothing if the column has a meaning, or the meaning has a column or is not for this role. */
  assign(meaning: Meaning, column: Column | undefined): void {
    if (!column || this.meanings[column.index] || this.has(meaning)) return;
    if (this.allowed.includes(meaning)) this.set(meaning, column);
  }

  /** Assigns the first unused column whose values mostly pass a test. */
  assignByValues(meaning: Meaning, test: CellTest): void {
    const column = this.unused.find((each) => mostly(each, test));
    this.assign(meaning, column);
  }

  set(meaning: Meaning, column: Column): void {
    this.meanings[column.index] = meaning;
    if (meaning === 'category') this.categories.push(column);
  }
}
