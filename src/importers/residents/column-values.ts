// The values of the other columns, from a table's rows to the areas and points that are settled.
import type { RowColumn } from '../../engine/residents/spread-columns';
import { excerptOf, type Row } from '../input';
import type { CountRow } from './count-rows';
import type { ResidentsNotice } from './messages';
import { withoutMarks } from './missing-marks';
import type { OtherColumn } from './other-columns';

/** About 240 MB. A file with more rows near the town keeps fewer columns. */
const MOST_VALUES = 30_000_000;

export interface ReadColumn extends RowColumn {
  /** For each area or point, whether it has people for whom the value is not known. */
  lacks: boolean[];
}

export class ColumnValues {
  /** Those that were given up to keep within the limit. */
  private readonly dropped: OtherColumn[] = [];
  private readonly held: { column: OtherColumn; values: number[] }[];
  private readonly people: number[] = [];

  constructor(columns: OtherColumn[]) {
    this.held = columns.map((column) => ({ column, values: [] }));
  }

  /** A row with no people may have jobs. */
  hasCountIn(row: Row): boolean {
    return this.held.some(({ column }) => column.kind === 'count' && column.read(row) > 0);
  }

  /** Keeps a row's values, and gives the slot that they are in. */
  hold(row: Row, people: number): number[] | undefined {
    if (this.held.length * this.people.length > MOST_VALUES)
      this.dropped.unshift(this.held.pop()!.column);
    if (this.held.length === 0) return undefined;
    for (const { column, values } of this.held) values.push(column.read(row));
    return [this.people.push(people) - 1];
  }

  /** Each column over the areas and points that count everybody once. One may be several rows, added. */
  over(rows: CountRow[]): ReadColumn[] {
    const slots = rows.map(({ slots: own = [] }) => own);
    return this.held.map(({ column: { name, kind }, values: raw }) => {
      const values = withoutMarks(raw, this.people);
      const isRepeated = kind === 'count' && repeatsInParts(values, slots);
      const [amounts, known] = [0, 1].map(() => new Float64Array(rows.length));
      const lacks = rows.map(({ people, hasCount }, at) => {
        const given = slots[at].filter((slot) => !Number.isNaN(values[slot]));
        for (const slot of given) {
          // A count of people may have been found since to be a mark.
          const own = hasCount ? this.people[slot] : 0;
          known[at] += own;
          if (kind === 'mean') amounts[at] += values[slot] * own;
          else amounts[at] = values[slot] + (isRepeated ? 0 : amounts[at]);
        }
        return people > 0 && given.length < slots[at].length;
      });
      return { name, kind, amounts, known, lacks };
    });
  }

  notices(file: string, kept: ReadColumn[], inTown: boolean[]): ResidentsNotice[] {
    const notices: ResidentsNotice[] = [];
    const gaps = kept
      .map(({ name, lacks }) => ({ name, rows: lacks.filter((is, at) => is && inTown[at]).length }))
      .filter(({ rows }) => rows > 0)
      .sort((a, b) => b.rows - a.rows);
    if (gaps.length > 0) notices.push({ code: 'values-missing', file, columns: excerptOf(gaps) });
    const columns = excerptOf(this.dropped.map(({ name }) => name));
    if (columns.total > 0)
      notices.push({ code: 'columns-over-limit', file, columns, most: this.held.length });
    return notices;
  }
}

/** A table with a row for each sex may give the area's households in both. They then count once. */
function repeatsInParts(values: number[], slots: number[][]): boolean {
  const groups = slots.filter((own) => own.length > 1 && values[own[0]] > 0);
  return (
    groups.every((own) => own.every((slot) => values[slot] === values[own[0]])) &&
    new Set(groups.map(([first]) => values[first])).size > 1
  );
}
