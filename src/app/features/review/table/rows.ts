import type { Review, StoreReview } from '../../../../engine/chain/types';
import type { OurStore, Scenario } from '../../../../engine/scenario/scenario';

export interface Row extends StoreReview {
  keep: boolean;
  /** The customers that it gains in the "what if". */
  shift: number;
  sharesMostWith: StoreReview | null;
}

/** The review may be an edit behind, so all that the user types comes from the scenario. */
export function rowsOf(
  { stores, whatIf }: Review,
  { mine, negative }: Pick<Scenario, 'mine' | 'negative'>,
): Row[] {
  const [ours, rivals] = [mine, negative].map(
    (list) => new Map<string, OurStore>(list.map((store) => [store.id, store])),
  );
  const byId = new Map(stores.map((store) => [store.id, store]));
  const shifts = new Map(whatIf?.stores.map(({ id, before, after }) => [id, after - before]));
  return stores.map((store) => {
    const given = ours.get(store.id) ?? rivals.get(store.id);
    return {
      ...store,
      ours: given ? ours.has(store.id) : store.ours,
      format: given?.format ?? null,
      size: given?.size ?? null,
      sales: given?.sales ?? null,
      keep: given?.keep ?? false,
      shift: shifts.get(store.id) ?? 0,
      sharesMostWith: byId.get(store.sharesWith?.[0]?.id ?? '') ?? null,
    };
  });
}

const collator = new Intl.Collator('en', { numeric: true });

/** Rows without a value come last, either way. */
export function sortRows(
  rows: Row[],
  valueOf: (row: Row) => string | number | null,
  isDescending: boolean,
): Row[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [valueOf(first), valueOf(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
    return isDescending ? -order : order;
  });
}
