import type { Place } from '../city/types';
import type { InfluenceSource } from '../customers/input';
import type { GoalName } from '../goals/objective';
import type { Fault, PlanNotice, RuleName } from '../messages';
import type { Travel } from '../modes';
import type { Point, Position } from '../network/types';
import type { Term } from '../search/explain';
import type { SearchStats, TraceStep } from '../search/types';
import type { Where } from '../lookups/address';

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

/** A positive or negative place, as it entered the search. */
export interface WeighedPlace extends Point {
  id: string;
  name: string;
  /** Among the city's places, or null if the user added it. */
  index: number | null;
  category: string;
  position: Position;
  /** Signed. */
  influence: number;
  source: InfluenceSource;
  /** Whether it is on the part of the network that was searched. */
  connected: boolean;
}

/** The same as columns. */
export interface PackedPlaces {
  /** Among the city's places and then `own`. */
  index: Int32Array;
  influence: Float64Array;
  /** Indices into SOURCES. */
  source: Uint8Array;
  connected: Uint8Array;
  /** Those that the user added. It has gaps for any that are not tagged. */
  own: Place[];
}

/** The people whom figures count. */
export interface Crowd {
  /**
   * Residents who were counted, estimated and scaled to a typed total, or only estimated; or tagged
   * places alone. Of the last two, only shares mean anything.
   */
  kind: 'counted' | 'scaled' | 'estimated' | 'tagged';
  total: number;
  /** The influence of one of them, by which a score becomes people. */
  each: number;
}

/** Points on the map, with a column for each fact. */
export interface Dots {
  x: Float64Array;
  y: Float64Array;
  people: Float32Array;
}

/** What a store that is there already loses to the new ones. */
export interface Loss {
  id: string;
  ours: boolean;
  people: number;
  /** The index of the new store that is nearest to most of them. */
  site: number;
}

/** What some new stores do for the people of the solution's `crowd`. */
export interface Outcome {
  /** Newly within reach, or won; under `score`, the residents whose nearest store of ours is new. */
  gain: number;
  /** How many new stores it is of. */
  stores: number;
  /** From them to their nearest new store. */
  meanDistance: number;
  /** All within reach of a new store, served or not. */
  inReach: number;
  /** Under `cover`, those in the whole town who have no such store today. */
  unserved: number;
  /** Under `market`. The rest of the gain shopped at none of these stores. `fromOurs` is no gain. */
  fromRivals: number;
  fromOurs: number;
  /** The largest first. */
  losses: Loss[];
  /** Where the gain lives. Empty under `score`. */
  gained: Dots;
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

/** As it crosses between threads. */
export interface PackedSolution {
  status: 'solved' | 'nothing-tagged' | 'no-site-allowed';
  /** The best and its runners-up; or several stores, each with the score that it would have alone. */
  sites: Site[];
  /** Of the new stores together, and what no allowed choice can go below. Null without a site. */
  score: number | null;
  bound: number | null;
  together?: Together;
  goal: GoalName;
  travel: Travel;
  crowd: Crowd;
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

/** Any point, scored against the best site. */
export interface Assessment extends Spot {
  /** The straight distance from the point asked about to the street; metres where geographic. */
  joinDistance: number;
  /** The user's own rules that it breaks. */
  brokenRules: RuleName[];
  /** Why the search would pass it over all the same. */
  unmetDefaults: RuleName[];
  /** The road distance to each of the solution's `places`, ignoring the reach; null if there is no road. */
  distances: (number | null)[];
}

/** The places within reach of a site, with a column for each fact. */
export interface Surroundings {
  /** Those tagged one by one, by their indices among the solution's `places`. */
  tagged: { at: Int32Array; distance: Float64Array };
  /** These and the nearest of the trade have indices among the city's places. */
  byCategory: { index: Int32Array; influence: Float64Array; distance: Float64Array };
  nearestOfTrade: { index: number; distance: number } | null;
}

/** An explanation for people: each term has a name, and those that tell nothing are added up. */
export type Told<Explanation extends { terms: Term[] }> = Omit<Explanation, 'terms'> & {
  /** The places that were tagged one by one, in order, and then the others that matter most here. */
  terms: (Explanation['terms'][number] & {
    name: string | null;
    influence: number;
    /** The term where the place is out of reach. */
    outOfReach: number;
  })[];
  rest: { count: number; value: number };
};

/** What the scores of a search can be measured against. */
export interface Totals {
  /** Σ|influence|. */
  weight: number;
  /** The score of a point with nothing in reach. It means nothing without a reach. */
  outOfReach: number;
}

/** [x, y] pairs. */
export type Line = [number, number][];

export interface Route {
  /** In order. Only a drive has several, where a door is away from its roads and some are walked. */
  stages: { line: Line; walked: boolean }[];
  distance: number;
  /** The part of a drive's minutes that is walked. */
  walked: number;
}

export interface Catchment {
  /** Each has the streets and the residents beyond the limit before it, up to its own. */
  bands: { limit: number; lines: Line[]; residents: number }[];
  /** The positive and negative places inside the last. */
  placeIds: string[];
  town: Crowd;
}

export interface Suggestion {
  id: string;
  /** By road from the best site. */
  distance: number;
  /** How much its customers resemble the references', from 0 to 1; null without customer data. */
  likeness: number | null;
}

export interface Suggestions {
  similar: Suggestion[];
  competitors: Suggestion[];
}

/** Where the best site goes when every influence is scaled at random by up to ±`variation`. Moves are distances. */
export interface Firmness {
  variation: number;
  trials: (Point & { moved: number })[];
  medianMove: number;
  largestMove: number;
}

export interface RankedPremises {
  id: string;
  name: string;
  rent?: number;
  /** Null, with the cause in `problem`, where it cannot be scored. */
  spot: Spot | null;
  problem?: Fault;
  brokenRules: RuleName[];
  unmetDefaults: RuleName[];
  /** No other premises that keep the rules are both better placed and cheaper. */
  onSkyline: boolean;
}
