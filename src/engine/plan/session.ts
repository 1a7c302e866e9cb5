import type { City } from '../city/types';
import { Planner } from './planner';
import type { Scenario } from './scenario';
import type { Solution } from './types';

/** What the planner can say about the scenario that it solved last. */
export type Questions = Pick<
  Planner,
  | 'solve'
  | 'explainNode'
  | 'explainEdge'
  | 'tint'
  | 'allowedLines'
  | 'barredSegments'
  | 'assess'
  | 'route'
  | 'catchment'
  | 'suggest'
  | 'firmness'
  | 'rankShortlist'
>;

/**
 * A planner for a caller on another thread. A scenario arrives as a new copy each time, so the
 * caller gives it a number, and a question carries only that.
 */
export class PlanSession {
  private readonly planner: Planner;
  private solvedId: number | null = null;

  constructor(readonly city: City) {
    this.planner = new Planner(city);
  }

  solve(scenarioId: number, scenario: Scenario): Solution {
    // A search that throws has already dropped the solution before it.
    this.solvedId = null;
    const solution = this.planner.solve(scenario);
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
