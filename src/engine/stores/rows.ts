// The distances from stores to the demand, which every figure about today's stores is made from.
import { InputError } from '../errors';
import type { Position } from '../network/types';
import type { Blocks } from '../search/blocks';
import { forEachPair, type Sorted, sortPositions } from '../search/pairs';

/** The sources within reach of one store, and how many ticks away each is. */
export interface Row {
  sources: Int32Array;
  distances: Int32Array;
}

/** With all that is made from them, about 400 MB. */
const MOST_PAIRS = 12e6;

export function measureRows(
  blocks: Blocks,
  stores: Position[],
  demand: Sorted,
  reach: number,
): Row[] {
  const found = stores.map(() => ({ sources: [] as number[], distances: [] as number[] }));
  let pairs = 0;
  forEachPair(blocks, sortPositions(stores), demand, reach, (store, source, distance) => {
    if (++pairs > MOST_PAIRS) throw new InputError({ code: 'too-many-in-reach' });
    found[store].sources.push(source);
    found[store].distances.push(distance);
  });
  return found.map(({ sources, distances }) => ({
    sources: new Int32Array(sources),
    distances: new Int32Array(distances),
  }));
}

/** The same entries by source: those of source s run from first[s] up to first[s + 1]. */
export interface BySource {
  first: Int32Array;
  store: Int32Array;
  /** Its place in that store's row. */
  entry: Int32Array;
}

export function listBySource(rows: Pick<Row, 'sources'>[], count: number): BySource {
  const first = new Int32Array(count + 1);
  for (const { sources } of rows)
    for (let at = 0; at < sources.length; at++) first[sources[at] + 1]++;
  for (let source = 0; source < count; source++) first[source + 1] += first[source];
  const next = first.slice(0, count);
  const [store, entry] = [new Int32Array(first[count]), new Int32Array(first[count])];
  rows.forEach(({ sources }, index) => {
    for (let at = 0; at < sources.length; at++) {
      store[next[sources[at]]] = index;
      entry[next[sources[at]]++] = at;
    }
  });
  return { first, store, entry };
}

/** What is left of a store's pull at each of these distances. `decay` is the halvings for each tick. */
export function nearnessAt(distances: Int32Array, decay: number): Float64Array {
  const nearness = new Float64Array(distances.length);
  for (let at = 0; at < distances.length; at++)
    nearness[at] = Math.exp(-Math.LN2 * decay * distances[at]);
  return nearness;
}
