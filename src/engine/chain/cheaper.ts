import type { StoreReview } from './types';

const FAR_LESS = 0.5;

/** What closing a store loses of its own sales. Null where those say nothing. */
const salesLostWith = ({ ours, flaw, sales, ifClosed, customers }: StoreReview): number | null =>
  ours && !flaw && customers > 0 ? (sales! * ifClosed!) / customers : null;

/**
 * The search goes by customers, and so misses a store that sells little on a good site. These would
 * lose far less in sales than any of those chosen, the cheapest first.
 */
export function cheaperToClose(
  stores: StoreReview[],
  chosen: string[],
  kept: string[],
): StoreReview[] {
  const costs = stores.flatMap((store) =>
    chosen.includes(store.id) ? (salesLostWith(store) ?? []) : [],
  );
  if (costs.length === 0) return [];
  const most = FAR_LESS * Math.min(...costs);
  return stores
    .filter((store) => !kept.includes(store.id) && (salesLostWith(store) ?? Infinity) < most)
    .sort((a, b) => salesLostWith(a)! - salesLostWith(b)!);
}
