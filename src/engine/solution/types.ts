import type { GoalName } from '../goals';
import type { PlanNotice } from '../messages';
import type { Travel } from '../modes';
import type { Demand } from '../problem/demand';
import type { SearchStats, TraceStep } from '../search/types';
import type { Where } from '../lookups/address';
import type { PackedPlaces, WeighedPlace } from '../tags/packed';

/** A scored point on the network. Distances here and below are in the network's unit, or under a mode minutes. */
export interface Spot extends Where {
  score: number;
  /** How much worse than the best site: (score − best) / Σ|influence|, a distance, or under other goals in people. */
  gap: number;
  /** Under a reach: 1 at the best site, and 0 with no place within reach. Else null. */
  share: number | null;
  /** Under `cover` and `market`, the demand that a store here gains, beside any other new ones. */
  gain: number | null;
}

export interface Site extends Spot {
  rank: number;
  /** Whether estimated residents chose it. It then stands for its neighbourhood, and has no `address`. */
  approximate: boolean;
  /** The edge and offset in the road file, where that has edge ids. */
  inFile: { edge: string; offset: number } | null;
}

/** How several stores do as a set. */
export interface Together {
  /** What each site adds to those before it, by which the score falls. */
  adds: number[];
  /** Turns those into gaps. */
  divisor: number;
  /** The share by which the best possible set could be better. 0 where this one is proven best. */
  within: number;
  /** False while `improve` may find a better set or bound. */
  settled: boolean;
  /** The index of the site whose search the map shows, and whose place a tested point would take. */
  shown: number;
  /** Each site's index among the scenario's `pinned`, or null. */
  pinned: (number | null)[];
}

/** The stores that the search chose to close. */
export interface Closing {
  stores: { id: string; name: string; x: number; y: number }[];
  /** What closing them adds to the score, before any new store opens. */
  loss: number;
  /** The share by which the best choice of closures and new stores could be better. 0 where this one is proven best. */
  within: number;
  /** False while `improve` may find a better choice or bound. */
  settled: boolean;
}

/** As it crosses between threads. */
export interface PackedSolution {
  /** Under `closures-only`, stores close and none opens, so there is no site. */
  status: 'solved' | 'closures-only' | 'nothing-tagged' | 'no-site-allowed';
  /** The best and its runners-up; or several stores, each with the score that it would have alone. */
  sites: Site[];
  /** Of the new stores and the closures together, and what no allowed choice can go below. Null without either. */
  score: number | null;
  bound: number | null;
  together?: Together;
  /** With it, all else is about the town in which those stores have closed. */
  closing?: Closing;
  goal: GoalName;
  travel: Travel;
  demand: Demand;
  /** The gap of a site with nothing in reach, so that any gap can be put as a share. */
  gapOfNothing: number | null;
  /** Those tagged one by one: the positive places, then the negative ones. */
  weighed: PackedPlaces;
  /** How many more count by their category. */
  placesByCategory: number;
  notices: PlanNotice[];
  /** Solutions with the same number allow the same streets, in one city and mode. Null without rules. */
  allowedId: number | null;
  /** The root of the connected part that was searched. */
  root: number;
  /** The separation that applied. It is a distance in every mode. */
  separation: number;
  /** These describe the search for the best site. `searchMs` covers influences and every site. */
  stats: SearchStats & { searchMs: number };
  nodeFate: Uint8Array;
  edgeFate: Uint8Array;
  trace?: TraceStep[];
}

export interface Solution extends PackedSolution {
  /** `weighed` one by one, made when first asked for. */
  readonly places: WeighedPlace[];
}
