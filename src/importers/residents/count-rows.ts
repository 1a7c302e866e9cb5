import type { PlaceInput } from '../../engine/city/types';
import type { Rings } from '../../engine/network/rings';
import type { Point } from '../../engine/network/types';
import type { Origin } from '../../engine/residents/areas';
import { isNumber } from '../input';
import { IDENTIFIER } from '../tables/columns/identifier';
import { type Column, mostly } from '../tables/columns/samples';
import type { TableReader } from '../tables/table-reader';

/** A row of residents that has a position. */
export interface CountRow {
  row: number;
  /** The rows that count the area's other sexes or ages, whose people have been added. */
  parts?: number[];
  /** Where `ColumnValues` holds its other columns, and those of its parts. */
  slots?: number[];
  /** Its index among the rows that are settled, if it has anything for the other columns to follow. */
  origin?: Origin;
  people: number;
  /** The text that stands in place of its count, or of a part of it. */
  withheld?: string;
  hasCount: boolean;
  /** Whether it lies beyond the town and its margin. Nothing is asked about such a row. */
  isFar?: boolean;
  /** The same for rows with the same position or outline. */
  spot: Point;
  /** Its cells in the table's `Label` columns. */
  labels: string[];
  /** A row has one of these two. An area that lies far from the town has no polygons left. */
  polygons?: Rings[];
  at?: PlaceInput['at'];
}

/** A column that tells rows apart: a name, a code, a year, a sex. */
export interface Label {
  name: string;
  /** Its place among a row's `labels`. */
  at: number;
  kind?: keyof typeof KINDS;
  column: Column;
}

const KINDS = {
  // A grid cell on a border has a row for each side.
  side: /^(cntr|country|kunta|municipality)\b/,
  age: /\b(ages?|agegroup|edad|idade|alter\w*|leeftijd\w*|ika)\b|возраст/,
  year: /^((census|ref\w*|data) )?(year|yr|ano|anio|anno|annee|jahr|jaar|vuosi|ar|rok|год|date|time|(time )?period\w*|fecha|stichtag)$/,
  sex: /\b(sex[oe]?|gender|genero|sesso|geschlecht|geslacht|sukupuoli)\b|^пол$/,
  level:
    /\b(level|lvl|sumlev|nivel|niveau|ebene|livello|taso|(geo\w*|area|admin) type)\b|soort regio/,
};
const ROW_NUMBER = /^(o?gc )?(fid|gid|object ?id|index|idx|id)$/;
const MOST_LABELS = 16;

export const yearIn = (cell: string): number =>
  Number(/(?<!\d)(19|20)\d\d(?!\d\d\d\d\d)/.exec(cell)?.[0]);

function kindOf(column: Column): Label['kind'] {
  const named = (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((kind) =>
    KINDS[kind].test(column.words),
  );
  if (named === 'year') return mostly(column, (cell) => yearIn(cell) > 0) ? named : undefined;
  const areYears = column.values.every((cell) => /^(19|20)\d\d$/.test(cell));
  if (areYears && new Set(column.values).size * 2 <= column.values.length) return 'year';
  return /\b(mean|median|avg|average)\b/.test(column.words) ? undefined : named;
}

/** Columns of other numbers are left out, since they measure a row and do not say what it is. */
export function labelsOf({ guess }: TableReader): Label[] {
  const code = guess.column('code');
  return [...(code ? [code] : []), ...guess.unused]
    .map((column) => ({ name: column.name, column, kind: kindOf(column) }))
    .filter(({ column, kind }) => {
      const isCode =
        column === code || (IDENTIFIER.test(column.words) && !ROW_NUMBER.test(column.words));
      return column.values.length > 0 && (kind || isCode || !mostly(column, isNumber));
    })
    .sort((a, b) => Number(!a.kind) - Number(!b.kind))
    .slice(0, MOST_LABELS)
    .map((label, at) => ({ ...label, at }));
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const peopleIn = (rows: CountRow[]): number =>
  rows.reduce((sum, row) => sum + row.people, 0);

export const valuesOf = (rows: CountRow[], { at }: Label): string[] => [
  ...new Set(rows.map(({ labels }) => labels[at])),
];
