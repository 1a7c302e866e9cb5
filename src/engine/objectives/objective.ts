import type { Intervals } from '../sites/intervals';
import type { Sources } from './sources';

/** The sources that can matter on one edge, and how far each is from its two ends, up to its cap. */
export interface EdgeView {
  edge: number;
  length: number;
  sources: Sources;
  count: number;
  /** Indices into `sources`. */
  index: Int32Array;
  left: Int32Array;
  right: Int32Array;
  /** The scores of the two ends. Only `score` needs them. */
  leftScore: number;
  rightScore: number;
}

export interface BestPoint {
  score: number;
  offset: number;
  /** How many points were scored to find it. */
  points: number;
}

/**
 * A goal's arithmetic: a sum with one term for each source, where lowest is best. Each term only
 * rises, or only falls, with the distance. Theorems 2 and 5 need no more, so one search serves every goal.
 */
export interface Objective {
  /**
   * Whether a term is weight × distance, up to the cap, which allows our own bounds too. Any other
   * term is minus some people, and 0 from the cap on.
   */
  readonly isLinear: boolean;
  /** Whether the pulls of several stores on a source add up. Otherwise the nearest store alone counts. */
  readonly addsPulls: boolean;
  /** The kernel's code for these terms. */
  readonly kernelTerms: number;
  /** Multiplies the kernel's bounds, so that they hold despite its rounding. */
  readonly boundMargin: number;
  /** A site is proven within this share of the best. 0 where it is exact. */
  readonly tolerance: number;
  /** Divides the search's scores, which may count ticks, into the user's. */
  readonly scale: number;
  /** Halvings of a store's pull for each tick. */
  readonly decay: number;
  term(sources: Sources, index: number, distance: number): number;
  /** What a store nearer than the cap offers a source: its pull where pulls add up, or else the fall in the user's score. */
  offer(sources: Sources, index: number, distance: number): number;
  /** Changes a source to what a store nearer than its cap leaves for the next. Returns the people whom that store takes. */
  serve(sources: Sources, index: number, distance: number): number;
  /** The best allowed point of an edge. It may stop early on finding that none beats `toBeat`. */
  bestOn(view: EdgeView, allowed: Intervals, toBeat: number): BestPoint;
}

/** The distance from the `at`th source of a view to the nearest point from `start` to `end`. */
export function distanceWithin(view: EdgeView, at: number, start: number, end: number): number {
  const index = view.index[at];
  const byEnds = Math.min(view.left[at] + start, view.right[at] + view.length - end);
  if (view.sources.edge[index] !== view.edge) return byEnds;
  const own = view.sources.offset[index];
  return Math.min(byEnds, Math.max(0, start - own, own - end));
}

/** Theorem 5 takes each source at its own best point: the nearest, or for a negative one the farthest. */
export function favourableDistance(view: EdgeView, at: number): number {
  const { sources, length } = view;
  const index = view.index[at];
  const [left, right] = [view.left[at], view.right[at]];
  const onEdge = sources.edge[index] === view.edge;
  if (sources.weight[index] >= 0) return onEdge ? 0 : Math.min(left, right);
  const own = sources.offset[index];
  const round = onEdge ? Math.max(own + left, length - own + right) : left + right + length;
  return Math.min(sources.cap[index], round / 2);
}
