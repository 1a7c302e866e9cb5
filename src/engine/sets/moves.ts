// Closures and new stores, chosen together. For any closures, the new stores are an ordinary search.
// Closing one more store never helps the new ones by more than it costs: it loses at least its
// "floor", which is what it would lose if the new stores stood at every source's door. So the bound
// of a search with some closures, plus the floors of the rest, holds for every set that contains them.
import FlatQueue from 'flatqueue';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import type { Query } from '../search/types';
import { leastLoss } from './closures';
import { given, idleScore } from './given';
import { type Closables, type OpenStores, openStores, saturated, whileClosed } from './open-stores';
import type { Placed } from './place';

export interface MoveTask {
  /** With every closable store closed. */
  bare: Query;
  closables: Closables;
  close: number;
  open: number;
  pinned: Position[];
  /** Yields a first set of new stores for a query, and then better ones. */
  place(query: Query): Generator<Placed, void>;
}

/** Scores here are changes against today. */
interface Tried {
  closed: number[];
  stores: Position[];
  score: number;
  bound: number;
  isRefined?: boolean;
}

/** All the sets that hold `closed`, and take the rest from the order's entry `from` on. */
interface Branch {
  closed: number[];
  from: number;
  /** Of the search with `closed` alone, or one that is no higher. */
  known: number;
}

/** Work is counted in searches, never in time. A small town affords so many that it is searched to the end. */
const [MOST_SEARCHES, SOURCES_IN_ALL_SEARCHES] = [4000, 2e5];
/** A large town gets this many more, but only while several new stores could still gain this share more. */
const [FURTHER_SEARCHES, WORTHWHILE_GAP] = [60, 0.04];
const SEARCHES_TO_REFINE = 50;
const MOST_TURNS = 4;
const WORK_OF_A_TURN = 3e7;

const keyOf = (closed: number[]): string => closed.toSorted((a, b) => a - b).join();
const sumOf = (values: number[]): number => values.reduce((a, b) => a + b, 0);

class MoveSearch {
  private readonly stores: OpenStores;
  private readonly today: number;
  private readonly tried = new Map<string, Tried>();
  private readonly affordable: number;
  private searches = 0;
  private best: Tried | undefined;
  /** Of the sets of closures that have not been tried. */
  private untriedBound = -Infinity;

  constructor(
    private readonly blocks: Blocks,
    private readonly task: MoveTask,
  ) {
    this.stores = openStores(task.bare, task.closables);
    this.today = idleScore(this.stores.query());
    this.affordable = Math.min(
      MOST_SEARCHES,
      SOURCES_IN_ALL_SEARCHES / task.bare.sources.edge.length,
    );
  }

  *run(): Generator<Placed, void> {
    const start = this.tryClosing([]);
    if (!start) return;
    this.untriedBound = start.bound;
    yield* this.takeTurns(start.stores);
    yield* this.takeTurns([]);
    if (this.isWorthwhile(start.score - start.bound, SEARCHES_TO_REFINE)) yield* this.refine(start);
    yield* this.takeTurns(start.stores);
    yield* this.branch(start);
    yield* this.joinBestSingles();
    this.searches = 0;
    for (const tried of this.complete().sort((a, b) => a.score - b.score)) {
      if (
        this.mayBeat(tried.bound) &&
        this.isWorthwhile(this.best!.score - tried.bound, SEARCHES_TO_REFINE)
      )
        yield* this.refine(tried);
    }
    yield* this.takeTurns(this.best!.stores);
  }

  private complete(): Tried[] {
    return [...this.tried.values()].filter(({ closed }) => closed.length === this.task.close);
  }

  private placed(): Placed {
    const { stores, closed, score } = this.best!;
    const bound = this.complete().reduce(
      (least, tried) => Math.min(least, tried.bound),
      this.untriedBound,
    );
    return {
      stores,
      closed,
      score: this.today + score,
      bound: this.today + Math.min(bound, score),
    };
  }

  private mayBeat(bound: number): boolean {
    const { score } = this.best!;
    return bound < score - 1e-12 * Math.abs(this.today) - 1e-9 * Math.abs(score);
  }

  /** One new store can be proven best, so for it any gap is worth the further searches. */
  private isWorthwhile(gap: number, searches = 0): boolean {
    const gain = Math.abs(this.tried.get('')!.score);
    const isWide = this.task.open === 1 || gap > WORTHWHILE_GAP * gain;
    return this.searches < this.affordable + (isWide ? FURTHER_SEARCHES : -searches);
  }

  /** The search for new stores with these closures, in changes against today. */
  private *placeAfter(closed: number[]): Generator<Placed, void> {
    const { query, loss } = whileClosed(this.stores, closed, (lost) => ({
      query: this.stores.query(),
      loss: lost,
    }));
    const shift = loss - idleScore(query);
    this.searches += this.task.open;
    for (const { stores, score, bound } of this.task.place(query))
      yield { stores, score: score + shift, bound: bound + shift };
  }

  /** Only as far as a first set. Undefined where no point is allowed. */
  private tryClosing(closed: number[]): Tried | undefined {
    const key = keyOf(closed);
    if (this.tried.has(key)) return this.tried.get(key);
    const { value: first } = this.placeAfter(closed).next();
    if (!first) return undefined;
    this.tried.set(key, { ...first, closed });
    this.consider(this.tried.get(key)!);
    return this.tried.get(key);
  }

  private consider(tried: Tried): void {
    if (tried.closed.length === this.task.close && tried.score < (this.best?.score ?? Infinity))
      this.best = { ...tried };
  }

  /** Takes the search for the new stores to its end, unless its bound rules it out on the way. */
  private *refine(tried: Tried): Generator<Placed, void> {
    if (tried.isRefined || this.task.open === 1) return;
    tried.isRefined = true;
    for (const { stores, score, bound } of this.placeAfter(tried.closed)) {
      this.searches++;
      if (score < tried.score) Object.assign(tried, { stores, score });
      tried.bound = Math.max(tried.bound, bound);
      this.consider(tried);
      yield this.placed();
      if (!this.mayBeat(tried.bound)) return;
    }
  }

  /** Closes what these new stores make least needed, places the new stores again, and so on. */
  private *takeTurns(first: Position[]): Generator<Placed, void> {
    const { bare, closables, close, pinned } = this.task;
    for (let turn = 0, stores = first; turn < MOST_TURNS; turn++) {
      const beside = given(this.blocks, bare, [...pinned, ...stores]);
      const { closed } = [
        ...leastLoss(openStores(beside.query, closables), closables, close, WORK_OF_A_TURN),
      ].at(-1)!;
      if (this.tried.has(keyOf(closed))) return;
      ({ stores } = this.tryClosing(closed)!);
      yield this.placed();
    }
  }

  /** Tries the most hopeful closures first, until none is left that could beat the best, or the work is spent. */
  private *branch(start: Tried): Generator<Placed, void> {
    const { bare, closables, close, open } = this.task;
    const all = [...closables.rows.keys()];
    const besideNew = openStores(saturated(bare, open), closables);
    const order = all
      .map((store) => ({ store, floor: besideNew.lossOf(store), loss: this.stores.lossOf(store) }))
      .sort((a, b) => a.floor - b.floor || a.loss - b.loss);
    // New stores never gain more than with all of ours closed, which gives a second bound.
    const withNone = this.task.place(bare).next().value!.bound - idleScore(bare);
    const queue = new FlatQueue<Branch>();
    const add = (branch: Branch): void => {
      const { closed, from, known } = branch;
      const wanted = close - closed.length;
      const rest = order.slice(from);
      if (wanted === 0 || rest.length < wanted) return;
      const floors = rest.slice(0, wanted).map(({ floor }) => floor);
      const losses = rest.map(({ loss }) => loss).sort((a, b) => a - b);
      const lost =
        whileClosed(this.stores, closed, (loss) => loss) + sumOf(losses.slice(0, wanted));
      queue.push(branch, Math.max(known + sumOf(floors), lost + withNone));
    };
    add({ closed: [], from: 0, known: start.bound });
    this.searches = 0;
    while ((this.untriedBound = queue.peekValue() ?? Infinity) < Infinity) {
      if (
        !this.mayBeat(this.untriedBound) ||
        !this.isWorthwhile(this.best!.score - this.untriedBound)
      )
        break;
      yield this.placed();
      const { closed, from, known } = queue.pop()!;
      const tried = this.tryClosing([...closed, order[from].store])!;
      tried.bound = Math.max(tried.bound, known + order[from].floor);
      add({ closed: tried.closed, from: from + 1, known: tried.bound });
      add({ closed, from: from + 1, known });
    }
    yield this.placed();
  }

  /** Stores that are each worth moving are often worth moving together. */
  private *joinBestSingles(): Generator<Placed, void> {
    const { close } = this.task;
    const singles = [...this.tried.values()].filter(({ closed }) => closed.length === 1);
    if (singles.length < close) return;
    const best = singles.sort((a, b) => a.score - b.score).slice(0, close);
    this.tryClosing(best.flatMap(({ closed }) => closed));
    yield this.placed();
  }
}

/** Yields a first choice, and then the best so far after each piece of work. Nothing where no point is allowed. */
export function* closeAndOpen(blocks: Blocks, task: MoveTask): Generator<Placed, void> {
  if (task.open > 0) return yield* new MoveSearch(blocks, task).run();
  const stores = openStores(task.bare, task.closables);
  const today = idleScore(stores.query());
  for (const { closed, loss, bound } of leastLoss(stores, task.closables, task.close))
    yield { stores: [], closed, score: today + loss, bound: today + bound };
}
