import type { City } from '../city/types';
import { Planner } from '../plan/planner';
import type { Resolved } from '../tags/resolve';
import type { PackedSolution } from '../solution/types';

/** Milliseconds that a caller lets `improve` work at a time. It ends the step that it is in, which can take longer. */
export const IMPROVING_MS = 200;

/** What the planner can say about the scenario that it solved last. */
export type Questions = Pick<
  Planner,
  | 'solve'
  | 'explainNode'
  | 'explainEdge'
  | 'totals'
  | 'shading'
  | 'allowedLines'
  | 'barredSegments'
  | 'assess'
  | 'surroundings'
  | 'route'
  | 'distancesTo'
  | 'catchment'
  | 'outcome'
  | 'territories'
  | 'improve'
  | 'aboutAsGood'
  | 'suggest'
  | 'firmness'
  | 'rankShortlist'
>;

/**
 * A planner for a caller on another thread. The caller gives each scenario a number, and a question
 * carries only that.
 */
export class PlanSession {
  readonly planner: Planner;
  private solvedId: number | null = null;
  private scenario: Partial<Resolved> = {};

  constructor(readonly city: City) {
    this.planner = new Planner(city);
  }

  /** `changes` are against the scenario before. Several stores stop at a first set: ask to `improve` it. */
  solve(scenarioId: number, changes: Partial<Resolved>): PackedSolution {
    this.scenario = { ...this.scenario, ...changes };
    // A search that throws has already dropped the solution before it.
    this.solvedId = null;
    const solution = this.planner.start(this.scenario as Resolved);
    this.solvedId = scenarioId;
    return solution;
  }

  /** Null where that scenario has to be solved first. */
  ask(
    scenarioId: number,
    question: keyof Questions,
    details: unknown[],
  ): { answer: unknown } | null {
    if (scenarioId !== this.solvedId) return null;
    return { answer: Reflect.apply(this.planner[question], this.planner, details) };
  }
}
