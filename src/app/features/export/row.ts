import type { Point, Position } from '../../../engine/network/types';

export type Fields = Record<string, string | number | boolean | null>;

/** Outside scripts read these columns: add to them, but never rename or remove. */
export interface Row {
  at: Point;
  fields: Fields;
  /** Whose residents the row's profile is of. */
  catchment?: { position: Position; limit: number };
}

/** Tagged places may count less than one person each. */
export const inHundredths = (figure: number | null | undefined): number | null =>
  typeof figure === 'number' ? Math.round(100 * figure) / 100 : null;

/** Gives every row every column, since a spreadsheet or a GIS takes them from the first. */
export function withSameColumns(rows: Row[]): Row[] {
  const names = new Set(rows.flatMap(({ fields }) => Object.keys(fields)));
  const blank = Object.fromEntries(Array.from(names, (name) => [name, null]));
  return rows.map((row) => ({ ...row, fields: { ...blank, ...row.fields } }));
}
