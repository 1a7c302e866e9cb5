import { runOf } from '../../src/app/pages/learn/lesson/run';
import { Planner } from '../../src/engine/plan/planner';

/** A search as Learn records it. */
export function recordRun(problem, options, planner = new Planner(problem.city)) {
  const plan = planner.solve(problem.scenario, { ...options, trace: true });
  const { solution } = plan;
  return runOf(problem, options, solution, plan.totals(), 'metric');
}
