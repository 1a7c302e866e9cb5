import { runOf } from '../../src/app/pages/learn/lesson/run';
import { Planner } from '../../src/engine/plan/planner';

/** A search as Learn records it. */
export function recordRun(problem, options, planner = new Planner(problem.city)) {
  const solution = planner.solve(problem.scenario, { ...options, trace: true });
  return runOf(problem, options, solution, planner.totals(), 'metric');
}
