import { Planner } from '../../src/engine/plan/planner';

// Stands in for `shared/solver/bridge`: the planner answers here, and not in a worker.
export const solve = async ({ city, scenario }) => new Planner(city).solve(scenario);
export const fetchTravelled = async ({ city }, mode) => new Planner(city).groundFor(mode).city;
export const fetchResidents = async ({ city }) => new Planner(city).residents();

export async function ask({ city, scenario }, question, ...details) {
  const planner = new Planner(city);
  planner.solve(scenario);
  return planner[question](...details);
}
