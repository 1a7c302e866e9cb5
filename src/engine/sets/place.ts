import type { Position } from '../network/types';
import { seededRandom } from '../random';
import type { Field } from '../search/field';
import { sortSources } from '../search/pairs';
import { search } from '../search/search';
import type { Query } from '../search/types';
import type { Intervals } from '../sites/intervals';
import { given, idleScore, scoreOf } from './given';
import { allowedJunctions, promisingJunctions } from './junctions';
import type { SetModel } from './model';
import { NearestModel } from './nearest';
import { type Candidate, MOST_ENTRIES, Pool } from './pool';
import { ShareModel } from './shares';
import type { Spacing } from './spacing';

export interface Placed {
  /** At whole ticks. Without a spacing, two may share a point. */
  stores: Position[];
  /** Indices among the task's closable stores. The score and the bound then count their loss. */
  closed?: number[];
  score: number;
  /** No allowed set scores lower. */
  bound: number;
}

/** A set within this share of its bound counts as proven best. */
export const PROVEN = 1e-6;
/** Work is counted in rounds and steps, never in time, so that every run gives the same set. */
const STEPS = 80;
const MOST_ENDS_TRIED = 16;

/** A pool of more entries than this makes a round slower than the search that feeds it. */
const WORKING_ENTRIES = MOST_ENTRIES / 3;
/** Pairs of shakes in a round. A small pool affords more, up to one for every two stores. */
const [FEWEST_SHAKES, ENTRIES_FOR_SHAKES] = [2, 1e6];

export const setModelFor = (query: Query): SetModel =>
  query.objective.addsPulls ? new ShareModel(query) : new NearestModel(query);

/** Places stores together: sets are tried among candidates, and exact searches find the candidates. */
class SetSearch {
  private readonly pool: Pool;
  private readonly model: SetModel;
  private readonly random = seededRandom(1);
  private set: Candidate[] = [];
  private score = Infinity;
  private bound = -Infinity;

  constructor(
    private readonly field: Field,
    private readonly query: Query,
    private readonly allowed: Intervals,
    private count: number,
    private readonly spacing: Spacing,
  ) {
    this.pool = new Pool(field.blocks, query);
    this.model = setModelFor(query);
  }

  *run(): Generator<Placed, void> {
    if (!this.addOneByOne()) return;
    yield this.placed();
    if (this.isProven()) return;
    this.fillPool();
    this.tryFrom(this.set);
    yield this.placed();
    const { rounds } = this.model;
    for (let round = 0; round < rounds && !this.isProven(); round++) {
      const { starts, ...priced } = this.model.price(this.set, this.pool.candidates, STEPS);
      this.pool.trim(WORKING_ENTRIES, [...this.set, ...starts.flat()]);
      this.searchAt(priced.query, priced.constant);
      this.addPromising(WORKING_ENTRIES / 8);
      yield this.placed();
      for (const start of [...starts, ...this.shakes()]) {
        const set = this.spacedOut([...start, ...this.set]);
        if (set.length === this.count) this.tryFrom(set);
        yield this.placed();
      }
      if (round === 0 || round === rounds / 2) yield* this.moveEach();
    }
    if (!this.isProven()) yield* this.moveEach();
  }

  private placed(): Placed {
    const stores = this.set.map(({ edge, offset }) => ({ edge, offset }));
    return { stores, score: this.score, bound: Math.min(this.bound, this.score) };
  }

  private isProven(): boolean {
    const { tolerance } = this.query.objective;
    const size = Math.min(Math.abs(this.score), Math.abs(idleScore(this.query) - this.score));
    return this.score - this.bound <= Math.max(PROVEN, 2 * tolerance) * size;
  }

  /** The best point for a query, whose score gives a bound as `Priced` describes. */
  private searchAt(query: Query, constant: number): Candidate | null {
    this.field.load(query);
    const { best } = search(this.field, this.allowed);
    if (!best) return null;
    const least = best.score * (1 + query.objective.tolerance) - idleScore(query);
    this.bound = Math.max(this.bound, constant + this.count * least);
    return this.candidateAt(best);
  }

  private candidateAt({ edge, offset }: Position): Candidate {
    return this.pool.add([{ edge, offset: Math.floor(offset) }])[0];
  }

  /** No N stores add more to a set than N times the best single one, so this too gives a bound. */
  private bestBeside(others: Candidate[]): Candidate | null {
    const beside = given(this.field.blocks, this.query, others);
    const anywhere = this.searchAt(
      beside.query,
      others.reduce((score, { cost }) => score - cost, scoreOf(beside)),
    );
    if (!anywhere || this.spacing.admits(others, anywhere)) return anywhere;
    // The best set need not keep away from these others, so this second search bounds nothing.
    const { best } = search(this.field, this.spacing.around(others, this.allowed));
    return best ? this.candidateAt(best) : null;
  }

  private addOneByOne(): boolean {
    while (this.set.length < this.count) {
      const next = this.bestBeside(this.set);
      if (!next) break;
      this.set.push(next);
    }
    if (this.set.length === 0) return false;
    if (this.set.length < this.count) {
      const packed = this.pack();
      if (packed.length > this.set.length) this.set = packed;
      // The bound so far is about more stores than there is room for.
      [this.count, this.bound] = [this.set.length, -Infinity];
      this.bestBeside([]);
    }
    this.score = this.model.score(this.set);
    return true;
  }

  /** The best points may waste a small area. This fills it from the ends of what is left, however they score. */
  private pack(): Candidate[] {
    const { edgeStart, edgeEnd } = this.field.tree;
    const [start, end] = [edgeStart[this.query.root], edgeEnd[this.query.root]];
    const set: Candidate[] = [];
    while (set.length < this.count) {
      const { first, ends } = this.spacing.around(set, this.allowed);
      const left: Position[] = [];
      for (let edge = start; edge < end; edge++)
        for (let at = 2 * first[edge]; at < 2 * first[edge + 1]; at++)
          left.push({ edge, offset: Math.floor(ends[at]) });
      if (left.length === 0) break;
      // The end that has the fewest others too close takes the least room.
      const tried = left.filter((_, at) => at % Math.ceil(left.length / MOST_ENDS_TRIED) === 0);
      const crowding = tried.map(
        (one) => left.filter((other) => this.spacing.areTooClose(one, other)).length,
      );
      set.push(this.candidateAt(tried[crowding.indexOf(Math.min(...crowding))]));
    }
    return set;
  }

  /** The first of these that keep the spacing, up to the number of stores. */
  private spacedOut(candidates: Candidate[]): Candidate[] {
    const set: Candidate[] = [];
    for (const candidate of candidates)
      if (set.length < this.count && this.spacing.admits(set, candidate)) set.push(candidate);
    return set;
  }

  /** A small network gives all its junctions, and a town those that are best for one store. */
  private fillPool(): void {
    const { field, query } = this;
    const { edgeStart, edgeEnd } = field.tree;
    const junctions = allowedJunctions(
      field,
      this.allowed,
      edgeStart[query.root],
      edgeEnd[query.root],
    );
    if (junctions.size * (query.sources.edge.length + 1) <= WORKING_ENTRIES)
      this.pool.add([...junctions.values()]);
    else {
      field.load(query);
      this.addPromising(WORKING_ENTRIES);
    }
  }

  /** By the query that the field holds. */
  private addPromising(entries: number): void {
    const { field } = this;
    const each = this.pool.entries / this.pool.candidates.length;
    const junctions = promisingJunctions(field, this.allowed, field.blocks.vertexSums);
    this.pool.add(junctions.slice(0, Math.ceil(entries / each)));
  }

  private tryFrom(start: Candidate[]): boolean {
    const set = this.model.improve(start, this.pool.candidates, this.spacing);
    const score = this.model.score(set);
    if (score >= this.score - 1e-12 * Math.abs(this.score)) return false;
    [this.set, this.score] = [set, score];
    return true;
  }

  /**
   * The best set with a few members replaced at random, to leave a local optimum: by any candidates,
   * and by those that the prices favour, among which the best set nearly always lies.
   */
  private shakes(): Candidate[][] {
    const pick = (length: number): number => Math.floor(this.random() * length);
    const { candidates } = this.pool;
    const favoured = candidates
      .toSorted((a, b) => b.profit - a.profit)
      .slice(0, 2 * this.count)
      .filter((candidate) => !this.set.includes(candidate));
    const shake = (among: Candidate[], most: number): Candidate[] => {
      const set = [...this.set];
      for (let swaps = 2 + pick(most); swaps > 0 && among.length > 0; swaps--)
        set[pick(set.length)] = among[pick(among.length)];
      return set;
    };
    const affordable = Math.min(this.count / 2, ENTRIES_FOR_SHAKES / this.pool.entries);
    return Array.from({ length: Math.max(FEWEST_SHAKES, affordable) }).flatMap(() => [
      shake(candidates, Math.sqrt(this.count)),
      shake(favoured, this.count),
    ]);
  }

  /** Gives each store its best point on all the roads, given the others, until none moves. */
  private *moveEach(): Generator<Placed, void> {
    for (let moved = true, passes = 0; moved && passes < 3; passes++) {
      for (let member = 0; member < this.count; member++) {
        const best = this.bestBeside(this.set.toSpliced(member, 1));
        const set = this.set.with(member, best ?? this.set[member]);
        const score = this.model.score(set);
        if (member === 0) moved = false;
        if (score < this.score - 1e-12 * Math.abs(this.score))
          [this.set, this.score, moved] = [set, score, true];
        yield this.placed();
      }
      moved = this.tryFrom(this.set) || moved;
    }
  }
}

/**
 * Yields a first set, and then the best so far after each piece of work. Nothing where no point is
 * allowed, and fewer stores where the spacing leaves no room.
 */
export function placeStores(
  field: Field,
  query: Query,
  allowed: Intervals,
  count: number,
  spacing: Spacing,
): Generator<Placed, void> {
  // In tree order, a candidate's demands lie together in memory.
  const { sources } = sortSources(query.sources);
  return new SetSearch(field, { ...query, sources }, allowed, count, spacing).run();
}
