import { Planner } from '../../src/engine/plan/planner';

// Stands in for `shared/solver/bridge`: the planner answers here, and not in a worker.
export const solve = async ({ city, scenario }) => new Planner(city).solve(scenario).solution;
export const fetchTravelled = async ({ city }, mode) => new Planner(city).toolsFor(mode).city;
export const fetchResidents = async ({ city }) => new Planner(city).residents();
export const ask = async ({ city, scenario }, question, ...details) =>
  new Planner(city).solve(scenario)[question](...details);
