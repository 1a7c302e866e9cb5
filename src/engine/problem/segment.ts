// Demand need not be everybody: it can be the children, or what the households spend.
import type { Residents, ResidentsColumn } from '../city/types';
import { InputError } from '../errors';
import { columnsOf, findColumn, perPerson, sumColumn } from '../residents/columns';
import type { Scenario } from '../scenario/scenario';

export function requireColumn(
  residents: Residents,
  name: string,
  field: 'segment' | 'jobs',
): ResidentsColumn {
  const column = findColumn(residents, name);
  if (column) return column;
  const hasAny = residents.peopleColumn ?? residents.columns;
  const columns = hasAny ? columnsOf(residents).map((each) => each.name) : [];
  throw new InputError({ code: 'residents-column-unknown', field, column: name, columns });
}

/** A count as it is, and a mean times the people. Those whose mean is not known have the town's. */
export function amountsOf(residents: Residents, column: ResidentsColumn): ArrayLike<number> {
  const { kind, values, known } = column;
  if (kind === 'count') return values;
  const usual = (known && perPerson(sumColumn(residents, column))) ?? 0;
  return new Float64Array(values.length).map((_, at) => {
    const share = known?.[at] ?? 1;
    return residents.people[at] * (share * values[at] + (1 - share) * usual);
  });
}

/** The demand of each point of residents, before it is multiplied by their influence. */
export function demandAtHomes(
  residents: Residents,
  segment: Scenario['segment'],
): ArrayLike<number> {
  if (segment.length === 0) return residents.people;
  const sums = new Float64Array(residents.people.length);
  for (const { column, weight } of segment) {
    const amounts = amountsOf(residents, requireColumn(residents, column, 'segment'));
    for (let at = 0; at < sums.length; at++) sums[at] += weight * amounts[at];
  }
  if (!sums.some((sum) => sum > 0)) throw new InputError({ code: 'segment-empty' });
  return sums.map((sum) => Math.max(0, sum));
}
