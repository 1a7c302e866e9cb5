import { pickSources, type Sources } from '../objectives/sources';

/** Sources to add to a sum, in tree order. `signs` has the weights whose sign each counts by. */
export interface Difference {
  sources: Sources;
  signs: Float64Array;
  /** Σ|weight|, as a measure of the rounding that adding them brings. */
  turnover: number;
}

const joined = (a: Sources, b: Sources): Sources => {
  const join = <Column extends Int32Array | Float64Array>(
    first: Column,
    second: Column,
  ): Column => {
    const both = new (first.constructor as new (length: number) => Column)(
      first.length + second.length,
    );
    both.set(first);
    both.set(second, first.length);
    return both;
  };
  return {
    edge: join(a.edge, b.edge),
    offset: join(a.offset, b.offset),
    weight: join(a.weight, b.weight),
    cap: join(a.cap, b.cap),
    rest: join(a.rest, b.rest),
  };
};

/**
 * What turns the sum over one list of sources, in tree order, into that over another. Null where it
 * takes more than `most` of them.
 */
export function difference(before: Sources, after: Sources, most: number): Difference | null {
  const [old, fresh] = [before.edge.length, after.edge.length];
  const picks: number[] = [];
  const weights: number[] = [];
  const add = (pick: number, weight: number): void => {
    if (weight === 0) return;
    picks.push(pick);
    weights.push(weight);
  };
  const alike = (a: number, b: number): boolean =>
    before.edge[a] === after.edge[b] &&
    before.offset[a] === after.offset[b] &&
    before.cap[a] === after.cap[b] &&
    before.rest[a] === after.rest[b] &&
    before.weight[a] < 0 === after.weight[b] < 0;
  for (let a = 0, b = 0; a < old || b < fresh;) {
    if (picks.length > most) return null;
    if (a < old && b < fresh && alike(a, b)) {
      add(a, after.weight[b++] - before.weight[a++]);
    } else if (
      b === fresh ||
      (a < old &&
        (before.edge[a] < after.edge[b] || (before.edge[a] === after.edge[b] && !alike(a, b + 1))))
    ) {
      add(a, -before.weight[a++]);
    } else {
      add(old + b, after.weight[b++]);
    }
  }
  const picked = pickSources(picks.length > 0 ? joined(before, after) : before, picks);
  return {
    sources: { ...picked, weight: Float64Array.from(weights) },
    signs: picked.weight,
    turnover: weights.reduce((sum, weight) => sum + Math.abs(weight), 0),
  };
}

/** Sums are made afresh once this many times the weight has come and gone, to limit rounding. */
export const MOST_TURNOVER = 100;
