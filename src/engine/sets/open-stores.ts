// The stores that may close, and what closing each would cost while the others stay as they are.
import { copySources } from '../objectives/sources';
import type { Query } from '../search/types';
import { type BySource, listBySource, nearnessAt, type Row } from '../stores/rows';

export interface Closable extends Row {
  /** Its pull at its door, against 1 for a new store. */
  pull: number;
}

/** Made once for a set of stores, whatever else opens or closes. */
export interface Closables extends BySource {
  rows: Closable[];
}

export const listClosables = (rows: Closable[], { sources }: Query): Closables => ({
  ...listBySource(rows, sources.edge.length),
  rows,
});

/** At first, all are open. A loss is a rise in the user's score, and it only grows as other stores close. */
export interface OpenStores {
  lossOf(store: number): number;
  setOpen(store: number, isOpen: boolean): void;
  /** For a new store beside those that are open. */
  query(): Query;
}

/** Where the nearest store alone counts. */
class NearestStores implements OpenStores {
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly bare: Query,
    private readonly closables: Closables,
  ) {
    this.isOpen = new Uint8Array(closables.rows.length).fill(1);
  }

  lossOf(store: number): number {
    const { objective, sources } = this.bare;
    const row = this.closables.rows[store];
    let loss = 0;
    for (let at = 0; at < row.sources.length; at++) {
      const [source, distance] = [row.sources[at], row.distances[at]];
      if (sources.weight[source] <= 0 || distance >= sources.cap[source]) continue;
      const next = this.nearest(source, store, distance);
      if (next <= distance) continue;
      loss += objective.offer(sources, source, distance);
      if (next < sources.cap[source]) loss -= objective.offer(sources, source, next);
    }
    return loss;
  }

  setOpen(store: number, isOpen: boolean): void {
    this.isOpen[store] = Number(isOpen);
  }

  query(): Query {
    const sources = copySources(this.bare.sources);
    for (let source = 0; source < sources.weight.length; source++) {
      const distance = this.nearest(source, -1, 0);
      if (sources.weight[source] > 0 && distance < sources.cap[source])
        this.bare.objective.serve(sources, source, distance);
    }
    return { ...this.bare, sources };
  }

  /** The distance to the nearest open store but one. Any that is no farther than `enough` will do. */
  private nearest(source: number, but: number, enough: number): number {
    const { first, store, entry, rows } = this.closables;
    let least = Infinity;
    for (let at = first[source]; at < first[source + 1] && least > enough; at++)
      if (store[at] !== but && this.isOpen[store[at]])
        least = Math.min(least, rows[store[at]].distances[entry[at]]);
    return least;
  }
}

/** A difference that is less than this share of its parts has lost too many digits, and is added up afresh. */
const CANCELLED = 1e-4;

/** Where pulls add up. */
class PullingStores implements OpenStores {
  private readonly isOpen: Uint8Array;
  private readonly pulls: Float64Array[];
  /** Of the open stores, on each source. */
  private readonly total: Float64Array;

  constructor(
    private readonly bare: Query,
    private readonly closables: Closables,
  ) {
    const { rows } = closables;
    this.isOpen = new Uint8Array(rows.length);
    this.pulls = rows.map(({ distances, pull }) =>
      nearnessAt(distances, bare.objective.decay).map((near) => pull * near),
    );
    this.total = new Float64Array(bare.sources.edge.length);
    rows.forEach((_, store) => this.setOpen(store, true));
  }

  lossOf(store: number): number {
    const { weight, rest } = this.bare.sources;
    const { sources } = this.closables.rows[store];
    const pulls = this.pulls[store];
    let loss = 0;
    for (let at = 0; at < sources.length; at++) {
      const source = sources[at];
      if (pulls[at] === 0) continue;
      const left = this.without(source, store, pulls[at]) + rest[source];
      const unclaimed = left > 0 ? rest[source] / left : 1;
      loss += (weight[source] * unclaimed * pulls[at]) / (left + pulls[at]);
    }
    return loss;
  }

  setOpen(store: number, isOpen: boolean): void {
    const { sources } = this.closables.rows[store];
    const { total } = this;
    const pulls = this.pulls[store];
    for (let at = 0; at < sources.length; at++) {
      const source = sources[at];
      total[source] = isOpen ? total[source] + pulls[at] : this.without(source, store, pulls[at]);
    }
    this.isOpen[store] = Number(isOpen);
  }

  query(): Query {
    const sources = copySources(this.bare.sources);
    const { weight, rest } = sources;
    for (let source = 0; source < weight.length; source++) {
      // Added up afresh, a source that no closure touches keeps its bits, and the scorer its work.
      const pull = this.addUp(source, -1);
      if (pull === 0) continue;
      weight[source] *= rest[source] / (rest[source] + pull);
      rest[source] += pull;
    }
    return { ...this.bare, sources };
  }

  private without(source: number, store: number, pull: number): number {
    const left = this.total[source] - pull;
    const isSound = left + this.bare.sources.rest[source] > CANCELLED * pull;
    return isSound ? Math.max(0, left) : this.addUp(source, store);
  }

  private addUp(source: number, but: number): number {
    const { first, store, entry } = this.closables;
    let sum = 0;
    for (let at = first[source]; at < first[source + 1]; at++)
      if (store[at] !== but && this.isOpen[store[at]]) sum += this.pulls[store[at]][entry[at]];
    return sum;
  }
}

/** `bare` is the query in which all of them are closed. */
export const openStores = (bare: Query, closables: Closables): OpenStores =>
  bare.objective.addsPulls
    ? new PullingStores(bare, closables)
    : new NearestStores(bare, closables);

/** The query with so many new stores at every source's own door, which is more than any real ones can offer. */
export function saturated(query: Query, count: number): Query {
  const sources = copySources(query.sources);
  for (let source = 0; source < sources.weight.length; source++)
    for (let store = 0; store < count && sources.weight[source] > 0; store++)
      query.objective.serve(sources, source, 0);
  return { ...query, sources };
}

/** Lends `read` the stores with some closed, and what closing those lost. */
export function whileClosed<Result>(
  stores: OpenStores,
  closed: number[],
  read: (loss: number) => Result,
): Result {
  let loss = 0;
  for (const store of closed) {
    loss += stores.lossOf(store);
    stores.setOpen(store, false);
  }
  const result = read(loss);
  for (const store of closed) stores.setOpen(store, true);
  return result;
}
