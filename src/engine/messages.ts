// All that the engine has to tell, as codes and values. `src/words` has a sentence for each code.
import type { GoalName, Need } from './goals';
import type { TimedTravel, Unit } from './modes';

/** Plain data, so that it can cross from a worker to the page. */
export interface Message {
  code: string;
}

/** A distance in a message. The edge chooses between metres and miles. */
export interface Length {
  value: number;
  unit: Unit;
}

/** One of a scenario's rules. `key` is its field in `Rules`, with the index where that is a list. */
export type RuleName =
  | { code: 'searchAreas' | 'keepOut' | 'roadKinds' | 'shopfronts' | 'townArea'; key: string }
  | { code: 'amongShops' | 'shoppingStreets' | 'rivalGap'; key: string; distance: Length }
  | { code: 'zones'; key: string; maxRent?: number; byUse: boolean }
  | { code: 'within' | 'away'; key: string; distance: Length; category: string; places: number };

export type StoredFormat = 'scenario' | 'city' | 'link';

/** Why work cannot go on. */
export type Fault =
  | { code: 'newer-version'; format: StoredFormat; version: number }
  | { code: 'not-a-city' }
  | { code: 'city-too-large' }
  | { code: 'city-cut-short'; bytes?: { found: number; expected: number } }
  | { code: 'city-damaged'; part: 'checksum' | 'header' | 'contents' }
  | { code: 'city-field-invalid'; path: string }
  | {
      code: 'city-inconsistent';
      part: 'roads' | 'tree' | 'places' | 'residents' | 'addresses' | 'background';
    }
  | { code: 'no-roads' }
  | { code: 'road-unusable'; id?: string; number: number }
  | { code: 'roads-tangled' }
  | { code: 'count-out-of-range'; of: 'groups' | 'traits'; value: number; most: number }
  | { code: 'scenario-field-invalid'; path: string; problem: FieldProblem }
  | { code: 'tagged-both-ways' | 'tagged-twice'; id: string }
  | { code: 'category-twice'; category: string }
  | {
      code: 'residents-column-unknown';
      field: 'segment' | 'jobs';
      column: string;
      columns: string[];
    }
  | { code: 'segment-empty' }
  | { code: 'top-with-stores'; stores: number; top: number }
  | { code: 'nothing-to-choose' | 'too-many-in-reach' }
  | { code: 'too-few-to-close'; wanted: number; closable: number; ours: number }
  /** `leftOut` of ours have no sales that a fit can use. */
  | { code: 'too-few-to-fit'; stores: number; leftOut: LeftOut[] }
  | { code: 'goal-needs'; goal: GoalName; what: Need }
  | { code: 'travel-unsupported'; travel: TimedTravel; why: 'plane' | 'own-unit' | 'no-roads' }
  | { code: 'unknown-place'; id: string; city: string }
  | { code: 'own-place-off-street'; name: string }
  | { code: 'too-many-tagged' | 'no-street-there' | 'no-road-there' | 'far-from-streets' };

/** Why a store of ours is no part of a fit. */
export type Flaw = 'missing' | 'zero' | 'negative' | 'part-year' | 'outside' | 'no-customers';

export interface LeftOut {
  id: string;
  name: string;
  flaw: Flaw;
}

export type FieldProblem =
  | { expected: 'place-id' | 'not-negative' }
  /** The schema library's own account. */
  | { detail: string };

/** Why a place did not join the roads. */
export type JoinFault =
  | { code: 'no-street-to-join' | 'across-water' }
  | { code: 'beyond-join-limit'; distance: Length; limit: Length }
  | { code: 'not-in-roads'; kind: 'node' | 'edge'; id: string }
  | { code: 'offset-outside-edge'; offset: number; edge: string; length: number };

/** How often each similarity paired up the halves of a place's customers rightly. */
type Pairings = Record<'groups' | 'average', number>;

/** How far the customer data can tell places apart. */
export interface Trust {
  level: 'good' | 'fair' | 'weak' | 'untested' | 'none';
  simulated: boolean;
  splitHalf:
    (Pairings & { places: number; fewestCustomers: number; blind: Pairings | null }) | null;
  /** The one that `level` judges: the better of the two. */
  similarity: keyof Pairings;
}

/** Something the user should know about a city that was built. */
export type BuildNotice =
  | { code: 'scraps-dropped'; count: number; share: number }
  | { code: 'separate-parts'; count: number }
  | { code: 'no-customers' | 'one-shop' }
  | { code: 'few-customers'; count: number; of: number }
  | { code: 'split-half'; trust: Trust }
  | { code: 'columns-dropped'; names: string[] }
  | { code: 'thin-profiles'; columns: number }
  | { code: 'habits' | 'no-attributes'; hasProfiles: boolean };

export type WhyEqual = 'no-checkins' | 'one-shop' | 'no-reference' | 'few-at-references' | 'few';

/** Something the user should know about a solution. */
export interface RetiredNotice {
  code: 'places-closed' | 'places-merged';
  names: string[];
}

export type PlanNotice =
  | RetiredNotice
  | { code: 'nothing-tagged' | 'no-influence' | 'negatives-outweigh' | 'checkins-at-one-shop' }
  | { code: 'equal-influences'; why: WhyEqual }
  | { code: 'references-ignored' | 'influences-estimated'; names: string[] }
  | { code: 'disconnected'; places: { id: string; name: string }[] }
  | { code: 'named-like-ours'; places: { id: string; name: string }[]; countAs: 'ours' | 'rivals' }
  | { code: 'what-if'; closed: string[]; changed: string[]; opened: string[] }
  | { code: 'too-few-businesses' }
  /** Without a distance, to all the streets. */
  | { code: 'search-widened'; distance?: Length }
  | { code: 'allowed-cut-off' }
  | { code: 'only-negatives'; hasReach: boolean }
  | { code: 'suggest-reach'; oddity: Oddity }
  | { code: 'off-shopping-streets'; store?: number }
  | { code: 'no-site-allowed'; rules: RuleName[]; together: boolean }
  | { code: 'empty-categories'; names: string[] }
  | { code: 'residents-disconnected'; people: number | null; share: number }
  | { code: 'residents-estimated'; population?: number }
  | { code: 'pins-unused' | 'members-disconnected'; count: number }
  | { code: 'pinned-breaks-rules'; rules: RuleName[] }
  | { code: 'nothing-to-win' | 'nothing-in-reach' | 'residents-coarse' | 'reach-beyond-map' }
  | { code: 'roads-all-alike' | 'city-before-minutes'; travel: TimedTravel }
  | { code: 'no-rivals'; trade?: string }
  | { code: 'only-tagged-rivals'; trade: string }
  | { code: 'fewer-stores-useful' | 'fewer-stores-allowed'; found: number; wanted: number }
  | { code: 'fewer-sites'; found: number; wanted: number };

export type Oddity = { is: 'next-to-negative'; name: string } | { is: 'at-rim' | 'far-from-all' };

export interface Stage {
  code:
    | 'joining-roads'
    | 'dividing-map'
    | 'measuring-distances'
    | 'describing-customers'
    | 'grouping-customers'
    | 'testing-customers';
}

/** Reports the stage that a long job is in, and how much of that stage is done, from 0 to 1. */
export type Progress<Known extends Message = Stage> = (stage: Known, fraction: number) => void;
