import { CHUNK } from '../kernel/header';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import { forEachPair, type Sorted, sortPositions, sortSources } from '../search/pairs';
import type { Query } from '../search/types';
import { largestCap } from './given';

/** A point that a search found worth trying, with what it would do for each demand that it reaches. */
export interface Candidate extends Position {
  demands: Int32Array;
  /** What it offers each of them. See `Objective.offer`. */
  values: Float64Array;
  /** The negative places' terms. */
  cost: number;
  /** What it earned at the latest prices. The least are dropped first. */
  profit: number;
}

/** About 36 MB. */
export const MOST_ENTRIES = 3e6;

/** Candidates, among which sets can be tried far faster than by searching the roads. */
export class Pool {
  candidates: Candidate[] = [];
  private readonly known = new Map<string, Candidate>();
  private readonly sorted: Sorted;
  private readonly reach: number;

  constructor(
    private readonly blocks: Blocks,
    private readonly query: Query,
  ) {
    this.sorted = sortSources(query.sources);
    this.reach = largestCap(query.sources);
  }

  get entries(): number {
    return this.candidates.reduce((sum, { demands }) => sum + demands.length + 1, 0);
  }

  /** The candidates at these positions, whose offsets are whole ticks. New ones join the pool. */
  add(positions: Position[]): Candidate[] {
    const fresh = new Map(positions.map((position) => [this.keyOf(position), position]));
    for (const key of fresh.keys()) if (this.known.has(key)) fresh.delete(key);
    const sorted = [...fresh.values()].sort((a, b) => a.edge - b.edge);
    for (let first = 0; first < sorted.length; first += CHUNK)
      this.measure(sorted.slice(first, first + CHUNK));
    return positions.map((position) => this.known.get(this.keyOf(position))!);
  }

  /** Drops the least profitable, until at most this many entries are left beside those of `kept`. */
  trim(entries: number, kept: Candidate[]): void {
    const staying = new Set(kept);
    let room = entries;
    for (const candidate of this.candidates.toSorted((a, b) => b.profit - a.profit)) {
      if ((room -= candidate.demands.length + 1) >= 0) staying.add(candidate);
      else if (!staying.has(candidate)) this.known.delete(this.keyOf(candidate));
    }
    this.candidates = this.candidates.filter((candidate) => staying.has(candidate));
  }

  /** A junction is the same point on each of its edges. */
  private keyOf({ edge, offset }: Position): string {
    const { edgeFrom, edgeTo, edgeLength } = this.blocks.network;
    if (offset === 0) return `${edgeFrom[edge]}`;
    return offset === edgeLength[edge] ? `${edgeTo[edge]}` : `${edge} ${offset}`;
  }

  private measure(positions: Position[]): void {
    const { objective, sources } = this.query;
    const { weight, cap } = sources;
    const pushAtCaps = weight.reduce((sum, size, at) => sum + Math.min(0, size) * cap[at], 0);
    const found = positions.map(() => ({
      demands: [] as number[],
      values: [] as number[],
      cost: pushAtCaps,
    }));
    forEachPair(
      this.blocks,
      sortPositions(positions),
      this.sorted,
      this.reach,
      (origin, at, distance) => {
        if (distance >= cap[at] || weight[at] === 0) return;
        const lists = found[origin];
        if (weight[at] < 0) return void (lists.cost += weight[at] * (distance - cap[at]));
        lists.demands.push(at);
        lists.values.push(objective.offer(sources, at, distance));
      },
    );
    positions.forEach(({ edge, offset }, at) => {
      const { demands, values, cost } = found[at];
      const candidate = {
        edge,
        offset,
        demands: new Int32Array(demands),
        values: new Float64Array(values),
        cost: cost / objective.scale,
        profit: Number.MAX_VALUE,
      };
      this.candidates.push(candidate);
      this.known.set(this.keyOf(candidate), candidate);
    });
  }
}
