// Which stores to close, with no new ones: branch and bound. A store's loss only grows as others
// close, so a set loses at least the sum of what each member would lose now.
import type { Closables, OpenStores } from './open-stores';

export interface Closures {
  closed: number[];
  loss: number;
  /** No so many stores lose less. */
  bound: number;
}

/** Up to this many stores, the search always goes on until its answer is proven. */
export const ALWAYS_PROVEN = 20;
/** Work is counted in pairs of a store and a source, never in time, so that every run agrees. */
const [MOST_WORK, WORK_IN_A_STEP] = [4e8, 1e7];
const ROUNDING = 1e-12;

const sumOf = (ranked: { loss: number }[]): number =>
  ranked.reduce((sum, { loss }) => sum + loss, 0);

/** Yields a first set, and then the best so far from time to time. */
export function* leastLoss(
  stores: OpenStores,
  { rows }: Closables,
  count: number,
  mostWork = rows.length <= ALWAYS_PROVEN ? Infinity : MOST_WORK,
): Generator<Closures, void> {
  const path: number[] = [];
  let best = { closed: path, loss: Infinity };
  let [work, pauseAt, firstBound, unexplored] = [0, 0, 0, Infinity];
  const mayBeat = (bound: number): boolean => bound < best.loss * (1 - ROUNDING);

  function* visit(candidates: number[], lost: number): Generator<Closures, void> {
    const wanted = count - path.length;
    const ranked = candidates
      .map((store) => ({ store, loss: stores.lossOf(store) }))
      .sort((a, b) => a.loss - b.loss);
    for (const store of candidates) work += rows[store].sources.length + 20;
    if (path.length === 0) firstBound = sumOf(ranked.slice(0, wanted));
    // Each branch closes one store, and keeps open all that rank before it.
    for (let at = 0; at + wanted <= ranked.length; at++) {
      const { store, loss } = ranked[at];
      const bound = lost + sumOf(ranked.slice(at, at + wanted));
      if (!mayBeat(bound)) return;
      if (wanted === 1) return void (best = { closed: [...path, store], loss: bound });
      if (work > mostWork && best.loss < Infinity)
        return void (unexplored = Math.min(unexplored, bound));
      const butLast = bound - ranked[at + wanted - 1].loss;
      const hopeful = ranked.slice(at + 1).filter((other) => mayBeat(butLast + other.loss));
      path.push(store);
      stores.setOpen(store, false);
      yield* visit(
        hopeful.map((other) => other.store),
        lost + loss,
      );
      stores.setOpen(store, true);
      path.pop();
      if (work < pauseAt) continue;
      pauseAt = work + WORK_IN_A_STEP;
      yield { ...best, bound: Math.min(firstBound, best.loss) };
    }
  }

  yield* visit([...rows.keys()], 0);
  yield { ...best, bound: Math.min(best.loss, Math.max(firstBound, unexplored)) };
}
