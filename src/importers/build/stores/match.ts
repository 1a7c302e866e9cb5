// Finds the stores of a table among the places of a map, one to one.
import { familyOf, hasShopDoor } from '../../../engine/categories/families';
import type { PlaceFacts } from '../../../engine/city/types';
import { PointIndex } from '../../../engine/network/point-index';
import type { Network, Point } from '../../../engine/network/types';
import { caseless } from '../../../engine/text/fold';
import { totals } from '../../tables/cells/spellings';
import { chainOf, compareNames, hasName, type Name, nameOf } from './names';

/** How far apart two sources may put one store, in metres. The less the names tell, the nearer. */
export const METRES = { same: 150, chain: 150, alike: 60, unnamedPlace: 50, unnamedRow: 30 };
type Evidence = keyof typeof METRES;
/** Added to the distance, so that a better name wins over a place that is a little nearer. */
const PENALTY: Record<Evidence, number> = {
  same: 0,
  chain: 50,
  alike: 100,
  unnamedPlace: 150,
  unnamedRow: 150,
};
/** So many of a table's stores, and such a share of them, show its chain or its trade. */
const PLAIN = { stores: 3, share: 1 / 3 };

export type Candidate = Omit<PlaceFacts, 'id'> & Point;

export interface Store extends Candidate {
  /** Its owner's name, which may be what the map calls it. Stores of one owner share a chain. */
  company: string;
  isOurs: boolean;
}

interface Pair {
  store: number;
  place: number;
  distance: number;
}

/** A label such as "Rival" or "Express" tells nothing of the trade. */
const tellsTrade = (category: string): boolean => familyOf(category) !== 'other';

/** Whether one store could go by both categories. A bank's cash machine is not the bank. */
export function tradesAgree(a: string, b: string): boolean {
  if (caseless(a) === caseless(b) || b === '') return true;
  if (!tellsTrade(a)) return hasShopDoor(b);
  return !tellsTrade(b) || (familyOf(a) === familyOf(b) && hasShopDoor(a) === hasShopDoor(b));
}

/** The value that most have, if so many of `count` stores have it that it is no chance. */
export function plainAmong(values: string[], count: number): string | undefined {
  const counts = totals(values.filter(Boolean).map((value) => [value, 1]));
  const [value, most = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return most >= Math.max(Math.min(PLAIN.stores, count), PLAIN.share * count) ? value : undefined;
}

/** Each store votes once for each value that its pairs have. */
const votesOf = (pairs: Pair[], valueOf: (pair: Pair) => string): string[] => [
  ...new Map(pairs.map((pair) => [`${pair.store} ${valueOf(pair)}`, valueOf(pair)])).values(),
];

export class Matcher {
  /** For each store that was found, its place. */
  readonly found = new Map<number, number>();
  private readonly taken = new Set<number>();
  private readonly pairs: Pair[];
  /** How many of the stores' names start in each way. */
  private readonly chains: Map<string, number>;
  private readonly names = new Map<Candidate, Name>();

  /** `known` are the stores that were found by their ids. */
  constructor(
    { geographic, unit }: Pick<Network, 'geographic' | 'unit'>,
    private readonly stores: Store[],
    private readonly places: Candidate[],
    known = new Map<number, number>(),
  ) {
    const index = new PointIndex(geographic, places.length, (at) => places[at]);
    // In a unit of its own, nothing says how far is near.
    const radius = geographic || unit === 'metres' ? METRES.same : 0;
    this.pairs = stores.flatMap((each, store) =>
      index.within(each, radius).map(({ at, distance }) => ({ store, place: at, distance })),
    );
    this.chains = totals(stores.map((store) => [chainOf(this.nameOf(store)), 1]));
    this.joinAll(known, '');
    const trade = this.plainTrade();
    // "Marymar" may be both a butcher and a supermarket, so the trade has its say in every match.
    if (trade) this.joinAll(known, trade);
  }

  /** `usual` is the trade of the stores whose own category tells none. */
  private joinAll(known: Map<number, number>, usual: string): void {
    for (const each of [this.found, this.taken]) each.clear();
    for (const [store, place] of known) this.join({ store, place });
    const tradeOf = (store: number): string => {
      const { category } = this.stores[store];
      return tellsTrade(category) ? category : usual || category;
    };
    this.joinBest((pair) => this.evidence(pair, tradeOf(pair.store)));
    for (const members of this.byOwner()) this.joinChain(members, tradeOf);
  }

  /** The trade of most of the places found, or else the one at the doors of most stores without names. */
  private plainTrade(): string | undefined {
    const { stores, places } = this;
    const trades = [...this.found.values()].map((place) => places[place].category);
    const atDoors = this.pairs.filter(
      ({ store, place, distance }) =>
        distance <= METRES.unnamedRow &&
        !hasName(this.nameOf(stores[store])) &&
        hasShopDoor(places[place].category),
    );
    return (
      plainAmong(trades, Math.min(stores.length, 2 * Math.max(trades.length, PLAIN.stores))) ??
      plainAmong(
        votesOf(atDoors, ({ place }) => places[place].category),
        2 * stores.length,
      )
    );
  }

  private nameOf(each: Candidate): Name {
    return this.names.get(each) ?? this.names.set(each, nameOf(each)).get(each)!;
  }

  private open(): Pair[] {
    return this.pairs.filter(
      ({ store, place }) => !this.found.has(store) && !this.taken.has(place),
    );
  }

  private join({ store, place }: Omit<Pair, 'distance'>): void {
    if (this.found.has(store) || this.taken.has(place)) return;
    this.found.set(store, place);
    this.taken.add(place);
  }

  private joinBest(evidenceOf: (pair: Pair) => Evidence | null): void {
    const ranked = this.open().flatMap((pair) => {
      const evidence = evidenceOf(pair);
      if (!evidence || pair.distance > METRES[evidence]) return [];
      return { pair, cost: pair.distance + PENALTY[evidence] };
    });
    for (const { pair } of ranked.sort((a, b) => a.cost - b.cost)) this.join(pair);
  }

  private evidence(pair: Pair, trade: string): Evidence | null {
    const [store, place] = [this.stores[pair.store], this.places[pair.place]];
    if (!tradesAgree(trade, place.category)) return null;
    const [ours, theirs] = [this.nameOf(store), this.nameOf(place)];
    const owner =
      store.brand || !store.company ? null : nameOf({ ...store, name: '', brand: store.company });
    const byName = compareNames(ours, theirs) ?? (owner && compareNames(owner, theirs));
    if (trade !== '' && caseless(trade) === caseless(place.category))
      return byName ?? (!hasName(theirs) ? 'unnamedPlace' : hasName(ours) ? null : 'unnamedRow');
    if (!byName || byName === 'alike') return null;
    // "Broadway & 73rd" is not "Broadway Pizza". Without the trade, only a brand or the whole name will do.
    const isBrand = ours.brand.length > 0 || (owner && compareNames(owner, theirs));
    // Once the trade is known, a place of that trade is the likelier match.
    if (isBrand || this.isNamedAsChain(store)) return trade ? 'chain' : byName;
    return ours.whole === theirs.whole ? 'alike' : null;
  }

  /** Whether so many of the stores' names start as this one's does, that the start is their brand. */
  private isNamedAsChain(store: Store): boolean {
    const chain = chainOf(this.nameOf(store));
    return chain !== '' && this.chains.get(chain)! >= Math.max(2, PLAIN.share * this.stores.length);
  }

  /** The stores of each owner whose chain the table does not name. */
  private byOwner(): Set<number>[] {
    const groups = new Map<string, Set<number>>();
    this.stores.forEach((each, store) => {
      const { isOurs, company, brand } = each;
      if (brand || this.isNamedAsChain(each) || !(isOurs || company)) return;
      const key = isOurs ? '' : company;
      groups.set(key, (groups.get(key) ?? new Set<number>()).add(store));
    });
    return [...groups.values()];
  }

  /** A table may call its stores "North" and "Airport". If one chain stands at their doors, it is theirs. */
  private joinChain(members: Set<number>, tradeOf: (store: number) => string): void {
    if (members.size < PLAIN.stores) return;
    const chainAt = ({ store, place }: Pair): string => {
      const { category } = this.places[place];
      const fits = members.has(store) && tradesAgree(tradeOf(store), category);
      const chain = fits ? chainOf(this.nameOf(this.places[place])) : '';
      return chain && `${chain}\n${category}`;
    };
    const close = this.pairs.filter(({ distance }) => distance <= METRES.alike);
    const chain = plainAmong(votesOf(close, chainAt), members.size);
    if (chain) this.joinBest((pair) => (chainAt(pair) === chain ? 'chain' : null));
  }
}
