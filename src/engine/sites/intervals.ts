import type { Position } from '../network/types';

/** Closed stretches of one edge, in order and apart: start, end, start, end… in ticks. */
export type Stretches = number[];

/** A set of points of the network. Edge e has the intervals first[e]..first[e + 1]. */
export interface Intervals {
  first: Int32Array;
  /** Each interval's start and end. A single point is an interval too. */
  ends: Float64Array;
}

export function collectIntervals(edgeCount: number, on: (edge: number) => Stretches): Intervals {
  const first = new Int32Array(edgeCount + 1);
  const ends: number[] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    for (const end of on(edge)) ends.push(end);
    first[edge + 1] = ends.length / 2;
  }
  return { first, ends: new Float64Array(ends) };
}

export function stretchesOn({ first, ends }: Intervals, edge: number): Stretches {
  const stretches: Stretches = [];
  for (let at = 2 * first[edge]; at < 2 * first[edge + 1]; at++) stretches.push(ends[at]);
  return stretches;
}

/** Adds a stretch that starts no earlier than the last one, merging the two if they touch. */
export function extend(stretches: Stretches, start: number, end: number): void {
  const last = stretches.length - 1;
  if (last > 0 && start <= stretches[last]) stretches[last] = Math.max(stretches[last], end);
  else stretches.push(start, end);
}

export function overlap(a: Stretches, b: Stretches): Stretches {
  const both: Stretches = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const start = Math.max(a[i], b[j]);
    const end = Math.min(a[i + 1], b[j + 1]);
    if (start <= end) both.push(start, end);
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return both;
}

/** Keeps of `left` only what `also` leaves too. An edge that either lacks is whole in it. */
export function narrowBy(left: Map<number, Stretches>, also: Map<number, Stretches>): void {
  for (const [edge, stretches] of also)
    left.set(edge, left.has(edge) ? overlap(left.get(edge)!, stretches) : stretches);
}

/** The points that lie in at least `count` of some stretches, which may overlap and be in any order. */
export function overlapOfSeveral(all: number[], count: number): Stretches {
  const [starts, ends] = [0, 1].map((side) =>
    all.filter((_, at) => at % 2 === side).sort((a, b) => a - b),
  );
  const held: Stretches = [];
  // Between the (k + count)th start and the (k + 1)th end, so many have begun and not ended.
  for (let at = 0; at + count <= starts.length; at++)
    if (starts[at + count - 1] <= ends[at]) extend(held, starts[at + count - 1], ends[at]);
  return held;
}

/** What is left of an edge without the inside of some [start, end] pairs, in the order of their starts. */
export function gapsBetween(pairs: [number, number][], length: number): Stretches {
  const stretches: Stretches = [];
  let free = 0;
  for (const [start, end] of [...pairs, [length, length]]) {
    const stop = Math.min(start, length);
    if (free <= stop) extend(stretches, free, stop);
    free = Math.max(free, end);
  }
  return stretches;
}

const NOTHING: Stretches = [];
const isEmptyOn = ({ first }: Intervals, edge: number): boolean => first[edge] === first[edge + 1];

export function intersect(a: Intervals, b: Intervals): Intervals {
  return collectIntervals(a.first.length - 1, (edge) =>
    isEmptyOn(a, edge) || isEmptyOn(b, edge)
      ? NOTHING
      : overlap(stretchesOn(a, edge), stretchesOn(b, edge)),
  );
}

export function unite(a: Intervals, b: Intervals): Intervals {
  return collectIntervals(a.first.length - 1, (edge) =>
    isEmptyOn(b, edge)
      ? stretchesOn(a, edge)
      : overlapOfSeveral([...stretchesOn(a, edge), ...stretchesOn(b, edge)], 1),
  );
}

/** Keeps only the given stretches on a few edges, copying the rest of the network in bulk. */
export function narrow(base: Intervals, kept: Map<number, Stretches>): Intervals {
  const edges = Int32Array.from(kept.keys()).sort();
  const narrowed = Array.from(edges, (edge) => overlap(stretchesOn(base, edge), kept.get(edge)!));
  const first = new Int32Array(base.first.length);
  const ends = new Float64Array(narrowed.reduce((sum, on) => sum + on.length, base.ends.length));
  let next = 0;
  const copyUpTo = (stop: number): void => {
    ends.set(base.ends.subarray(2 * base.first[next], 2 * base.first[stop]), 2 * first[next]);
    const shift = first[next] - base.first[next];
    for (let edge = next + 1; edge <= stop; edge++) first[edge] = base.first[edge] + shift;
  };
  edges.forEach((edge, index) => {
    copyUpTo(edge);
    ends.set(narrowed[index], 2 * first[edge]);
    first[(next = edge + 1)] = first[edge] + narrowed[index].length / 2;
  });
  copyUpTo(first.length - 1);
  return { first, ends };
}

export function contains({ first, ends }: Intervals, { edge, offset }: Position): boolean {
  for (let interval = first[edge]; interval < first[edge + 1]; interval++) {
    if (ends[2 * interval] <= offset && offset <= ends[2 * interval + 1]) return true;
  }
  return false;
}
