// Sums over the columns that a city keeps of its residents' file.
import type { Residents, ResidentsColumn } from '../city/types';
import { caseless } from '../text/fold';

/** The name of the people's own column where the file had none, as when they were added up from parts. */
const PEOPLE = 'people';

/** The people's own column, and then the others. */
export const columnsOf = ({ people, peopleColumn, columns = [] }: Residents): ResidentsColumn[] => [
  { name: peopleColumn ?? PEOPLE, kind: 'count', values: people },
  ...columns,
];

/** Letter case decides only between two columns that differ in nothing else. */
export function findColumn(residents: Residents, name: string): ResidentsColumn | undefined {
  const columns = columnsOf(residents);
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => caseless(column.name) === caseless(name))
  );
}

export interface ColumnSum {
  /** Of a count, or of a mean times its people. */
  amount: number;
  /** The people for whom the column is known. */
  people: number;
}

/** Over these points, or over all. */
export function sumColumn(
  { people }: Residents,
  { kind, values, known }: ResidentsColumn,
  points: Iterable<number> = people.keys(),
): ColumnSum {
  const sum = { amount: 0, people: 0 };
  for (const at of points) {
    const weight = known ? people[at] * known[at] : people[at];
    sum.amount += kind === 'count' ? values[at] : values[at] * weight;
    sum.people += weight;
  }
  return sum;
}

/** A mean, or a count for each person. Null where it is known for nobody. */
export const perPerson = ({ amount, people }: ColumnSum): number | null =>
  people > 0 ? amount / people : null;
