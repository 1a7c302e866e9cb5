import type { City } from '../city/types';
import { Planner } from './planner';
import type { Scenario } from '../scenario/scenario';
import { type PackedSolution, packSolution } from './transfer';

/** What the planner can say about the scenario that it solved last. */
export type Questions = Pick<
  Planner,
  | 'solve'
  | 'explainNode'
  | 'explainEdge'
  | 'tint'
  | 'shading'
  | 'allowedLines'
  | 'barredSegments'
  | 'assess'
  | 'surroundings'
  | 'route'
  | 'catchment'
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
  private scenario: Partial<Scenario> = {};

  constructor(readonly city: City) {
    this.planner = new Planner(city);
  }

  /** `changes` are against the scenario before. The fields that stay keep their identity, and their work. */
  solve(scenarioId: number, changes: Partial<Scenario>): PackedSolution {
    this.scenario = { ...this.scenario, ...changes };
    // A search that throws has already dropped the solution before it.
    this.solvedId = null;
    const solution = this.planner.solve(this.scenario as Scenario);
    this.solvedId = scenarioId;
    return packSolution(solution);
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
