// Where a store's customers go if it closes: to every other choice, in proportion to its pull.
import type { Split } from '../problem/patronage';
import { type BySource, listBySource } from '../stores/rows';
import type { Shared } from './types';

export class Sharing {
  /** On each source, apart so that taking one pull from them loses no digits. */
  private readonly largest: Float64Array;
  private readonly lesser: Float64Array;
  /** The pull of the rivals, and of shopping elsewhere. */
  private readonly notOurs: Float64Array;
  private bySource: (BySource & { pull: Float64Array }) | undefined;

  constructor(
    private readonly people: Float64Array,
    private readonly split: Split,
    private readonly elsewhere: number,
  ) {
    const largest = (this.largest = new Float64Array(people.length));
    const lesser = (this.lesser = new Float64Array(people.length).fill(elsewhere));
    const notOurs = (this.notOurs = lesser.slice());
    split.stores.forEach(({ draw, owner }, store) => {
      const { sources, nearness } = split.rows[store];
      for (let at = 0; at < sources.length; at++) {
        const source = sources[at];
        const pull = draw * nearness[at];
        lesser[source] += Math.min(pull, largest[source]);
        largest[source] = Math.max(pull, largest[source]);
        if (owner === 'rival') notOurs[source] += pull;
      }
    });
  }

  /** For a store of ours, those who then shop at none of ours. */
  lostWith(store: number): number {
    let lost = 0;
    this.forEachCustomer(store, (source, customers, others) => {
      lost += others > 0 ? (customers * this.notOurs[source]) / others : customers;
    });
    return lost;
  }

  /** Those who then shop at no store. */
  toNone(store: number): number {
    let lost = 0;
    this.forEachCustomer(store, (_, customers, others) => {
      lost += others > 0 ? (customers * this.elsewhere) / others : customers;
    });
    return lost;
  }

  /** The largest first. */
  toOthers(store: number, most = Infinity): Shared[] {
    const { stores } = this.split;
    const { first, store: storeAt, pull } = (this.bySource ??= this.listPulls());
    const moved = new Float64Array(stores.length);
    this.forEachCustomer(store, (source, customers, others) => {
      if (others === 0) return;
      const forEachPull = customers / others;
      for (let at = first[source]; at < first[source + 1]; at++)
        moved[storeAt[at]] += forEachPull * pull[at];
    });
    return [...moved.keys()]
      .filter((other) => other !== store && moved[other] > 0)
      .sort((a, b) => moved[b] - moved[a])
      .slice(0, most)
      .map((other) => ({ id: stores[other].id, people: moved[other] }));
  }

  /** `others` is the pull of every other choice on that source. */
  forEachCustomer(
    store: number,
    visit: (source: number, customers: number, others: number, entry: number) => void,
  ): void {
    const { people, largest, lesser } = this;
    const { stores, rows, pulls } = this.split;
    const { sources, nearness } = rows[store];
    for (let at = 0; at < sources.length; at++) {
      const source = sources[at];
      const pull = stores[store].draw * nearness[at];
      if (pull === 0 || people[source] === 0) continue;
      const others = lesser[source] + (largest[source] - pull);
      visit(source, (people[source] * pull) / pulls[source], others, at);
    }
  }

  private listPulls(): BySource & { pull: Float64Array } {
    const { stores, rows } = this.split;
    const listed = listBySource(rows, this.people.length);
    const { store, entry } = listed;
    const pull = new Float64Array(store.length);
    for (let at = 0; at < pull.length; at++)
      pull[at] = stores[store[at]].draw * rows[store[at]].nearness[entry[at]];
    return { ...listed, pull };
  }
}
