// The answers to questions about a plan. Distances are in the network's unit, or under a mode minutes.
import type { Fault, RuleName } from '../messages';
import type { Point } from '../network/types';
import type { Demand } from '../problem/demand';
import type { Forecast, Range } from '../sales/types';
import type { Term } from '../search/explain';
import type { Spot } from '../solution/types';

/** How much worse than the best site every street is. The gaps and their scale must reach the map together. */
export interface Tint {
  /** At each vertex. It is NaN on other connected parts, and below 0 where the rules bar a better site. */
  gaps: Float32Array;
  gapOfNothing: number | null;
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

/** What some new stores do for the people of the solution's `demand`. */
export interface Outcome {
  /** Newly within reach, or won; under `score`, the residents whose nearest store of ours is new. */
  gain: number;
  /** Those whom the plan's closures lose, before any new store opens. `gain` counts any who are won back. */
  lost: number;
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
export type Named<Explanation extends { terms: Term[] }> = Omit<Explanation, 'terms'> & {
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
  town: Demand;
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
  /** Of a store here, as the only new one. Null where the scenario has no basis for one. */
  forecast: Forecast | null;
  /** The rent as a share of that, over one period. */
  rentShare: Range | null;
}
