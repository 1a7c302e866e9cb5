// Which of a large chain's stores a page has room for.
import type { Review, StoreReview } from '../../../../../engine/chain/types';
import { NETWORK_WORDS, SALES_WORDS } from '../../../../../words/chain-report';
import { STANDINGS } from '../../../../../words/sales';

/** So many fit under a map or a chart, and so many on a page of their own. */
export const [MOST_BESIDE_FIGURE, MOST_ON_A_PAGE] = [18, 45];

export interface Group {
  title?: string;
  stores: StoreReview[];
}

type Ranking = [title: string, rank: (store: StoreReview) => number | null];

/** The most customers first. */
export const oursOf = ({ stores }: Review): StoreReview[] =>
  stores.filter(({ ours }) => ours).sort((a, b) => b.customers - a.customers);

/** The lowest ranks of each, among the stores that have a rank there and are in no earlier group. */
function pick(stores: StoreReview[], each: number, rankings: Ranking[]): Group[] {
  const left = new Set(stores);
  const groups = rankings.map(([title, rank]) => {
    const ranked = [...left].filter((store) => rank(store) !== null);
    const chosen = ranked.sort((a, b) => rank(a)! - rank(b)!).slice(0, each);
    for (const store of chosen) left.delete(store);
    return { title, stores: chosen };
  });
  return groups.filter((group) => group.stores.length > 0);
}

export function tellingStores(review: Review): Group[] {
  const ours = oursOf(review);
  if (ours.length <= MOST_BESIDE_FIGURE) return [{ stores: ours }];
  const { largest, cheapest, overlapping } = NETWORK_WORDS.groups;
  // A store outside the town has no customers only because the model cannot see them.
  const known = ours.filter(({ flaw }) => flaw !== 'outside');
  return pick(known, 5, [
    [largest, ({ customers }) => -customers],
    [cheapest, ({ ifClosed }) => ifClosed],
    [
      overlapping,
      ({ ifClosed, customers }) => (ifClosed! < 0.999 * customers ? ifClosed! / customers : null),
    ],
  ]);
}

export function tellingSales(review: Review): Group[] {
  const ours = oursOf(review);
  if (ours.length <= MOST_BESIDE_FIGURE) return [{ stores: ours }];
  if (ours.some(({ standing }) => standing)) {
    const ratio = ({ sales, forecast }: StoreReview): number => sales! / forecast!.middle;
    return pick(ours, 8, [
      [STANDINGS.better.lead, (store) => (store.standing === 'better' ? -ratio(store) : null)],
      [STANDINGS.worse.lead, (store) => (store.standing === 'worse' ? ratio(store) : null)],
    ]);
  }
  const sold = ours.filter(({ flaw }) => flaw === null);
  if (sold.length === 0)
    return pick(ours, MOST_BESIDE_FIGURE, [
      [SALES_WORDS.mostCustomers, ({ customers }) => -customers],
    ]);
  return pick(sold, 8, [
    [SALES_WORDS.highest, ({ sales }) => -sales!],
    [SALES_WORDS.lowest, ({ sales }) => sales],
  ]);
}

export const storesIn = (groups: Group[]): StoreReview[] => groups.flatMap(({ stores }) => stores);
