import type { ProfileColumn } from '../../engine/customers/input';
import { lazy } from '../../engine/lazy';
import { looseLookup } from '../tables/ids';
import type { Profiles } from '../tables/profiles/profiles';

export interface MatchedUsers {
  /** For each customer in the check-ins, an index among all users. Those with profiles come first. */
  userOf: Int32Array;
  userCount: number;
  /** With a value for every user. */
  columns: ProfileColumn[];
}

function padded(column: ProfileColumn, length: number): ProfileColumn {
  const longer =
    column.kind === 'number'
      ? { ...column, values: new Float64Array(length).fill(NaN) }
      : { ...column, values: new Int32Array(length).fill(-1) };
  longer.values.set(column.values);
  return longer;
}

/** Pairs customers with their profiles by id: exactly, or else in another letter case. */
export function matchUsers(customerIds: string[], { userIds, columns }: Profiles): MatchedUsers {
  const exact = new Map(userIds.map((id, index) => [id, index]));
  const loose = lazy(() => looseLookup(userIds));
  let userCount = userIds.length;
  const userOf = Int32Array.from(customerIds, (id) => exact.get(id) ?? loose()(id) ?? userCount++);
  return { userOf, userCount, columns: columns.map((column) => padded(column, userCount)) };
}

/** Two ids that count as two customers and differ only in letter case, if there are any. */
export function findLookalikes(customerIds: string[], userOf: Int32Array): string[] | null {
  const seen = new Map<string, number>();
  for (const [index, id] of customerIds.entries()) {
    const other = seen.get(id.toLowerCase()) ?? index;
    if (userOf[other] !== userOf[index]) return [customerIds[other], id];
    seen.set(id.toLowerCase(), index);
  }
  return null;
}
