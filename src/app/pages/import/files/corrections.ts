import { canShare, type Corrections, type Meaning } from '../../../../importers/tables/types';

export const without = <Value>(
  record: Record<string, Value> = {},
  drop: (name: string, value: Value) => boolean,
): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).filter(([name, value]) => !drop(name, value)));

/** Gives a column a meaning. If only one column can have it, any other loses it. */
export function withMeaning(
  corrections: Corrections,
  column: string,
  meaning: Meaning,
  role?: string | null,
): Corrections {
  const others = without(
    corrections.columns,
    (_, given) => given === meaning && !canShare(given, role),
  );
  return {
    ...corrections,
    columns: { ...others, [column]: meaning },
    // The names were those of the column that held the owners until now.
    ...(corrections.ours && { ours: undefined }),
    order: without(corrections.order, (name) => name === column && meaning !== 'ordered'),
  };
}

export const withOrder = (
  corrections: Corrections,
  column: string,
  levels: string[],
): Corrections => ({
  ...withMeaning(corrections, column, 'ordered'),
  order: { ...corrections.order, [column]: levels },
});

/** For a change that may rename the columns, after which nothing said about them holds. */
export const withLayout = (corrections: Corrections, change: Corrections): Corrections => ({
  ...corrections,
  ...change,
  columns: {},
  order: {},
  rows: undefined,
  ours: undefined,
});
