// Everything that the page can ask of the planning worker, and what it gets back.
import type { City } from '../city/types';
import type { Progress } from '../messages';
import type { Mode } from '../modes';
import type { Plan } from '../plan/plan';
import type { Dots } from '../questions/types';
import type { Regions } from '../regions/regions';
import type { Calibration } from '../sales/types';
import type { PackedSolution } from '../solution/types';
import type { Resolved } from '../tags/resolve';
import type { Advice } from '../trades/advice';
import type { TravelIndex } from '../travel/types';

/** Milliseconds that `improve` works at a time. It ends the step that it is in, which can take longer. */
export const IMPROVING_MS = 200;

/** The methods of a plan that the page may call. */
export const QUESTIONS = [
  'aboutAsGood',
  'allowedLines',
  'assess',
  'barredSegments',
  'catchment',
  'distancesTo',
  'explainEdge',
  'explainNode',
  'firmness',
  'outcome',
  'outlook',
  'profile',
  'rankShortlist',
  'review',
  'route',
  'shifts',
  'stores',
  'strongholds',
  'suggest',
  'surroundings',
  'territories',
  'tint',
  'totals',
  'trace',
  'tradeArea',
] as const satisfies (keyof Plan)[];

export type Question = (typeof QUESTIONS)[number];
export type Details<Name extends Question> = Parameters<Plan[Name]>;
export type Answer<Name extends Question> = ReturnType<Plan[Name]>;

/** The page numbers the plans, and says when each may go. So it never asks about one that is gone. */
export type PlanId = number;

export type QuestionRequests = {
  [Name in Question]: (plan: PlanId, ...details: Details<Name>) => Answer<Name>;
};

export interface Requests extends QuestionRequests {
  /** It comes first, and once. */
  open(city: City): void;
  /** Drops the `released` plans, and makes one of the scenario that was sent last, with these changes. */
  solve(plan: PlanId, changes: Partial<Resolved>, released: PlanId[]): PackedSolution;
  /** Takes several stores further. The id then stands for the improved plan. */
  improve(plan: PlanId): PackedSolution;
  /** Does a little more, and gives the share that is done or the result. */
  learn(trade: string): IteratorResult<number, Advice>;
  /** The same for fitting a plan's scenario to its sales. */
  calibrate(plan: PlanId): IteratorResult<number, Calibration>;
  /** Makes a mode's index. `adopt` takes one that was made before. */
  index(mode: Mode, onProgress: Progress): TravelIndex;
  adopt(mode: Mode, index: TravelIndex): void;
  /** The outlines of the leaves of a mode's tree. */
  regions(mode: Mode): Regions;
  residents(): Dots;
}
