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

export function intersect(a: Intervals, b: Intervals): Intervals {
  return collectIntervals(a.first.length - 1, (edge) =>
    overlap(stretchesOn(a, edge), stretchesOn(b, edge)),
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
