import type { IndexedCity } from '../lookups/indexed-city';
import type { Flaw } from '../messages';
import type { Problem } from '../problem/problem';
import { isOutside } from '../stores/outside';
import type { Store } from '../stores/store';

/** Of a store of ours. A new store's first months, or an old one's last, say little about its site. */
export function flawOf(city: IndexedCity, { gathered }: Problem, store: Store): Flaw | null {
  const { sales, months = 12 } = store;
  if (isOutside(city, gathered.root, store)) return 'outside';
  if (sales === undefined) return 'missing';
  if (sales <= 0) return sales < 0 ? 'negative' : 'zero';
  return months < 12 ? 'part-year' : null;
}

export const hasUsableSales = (city: IndexedCity, problem: Problem, store: Store): boolean =>
  store.owner === 'ours' && flawOf(city, problem, store) === null;
