import './errors';
import './zodConfig';
import { expose } from 'comlink';
import type { City } from '../src/engine/city/types';
import { Planner } from '../src/engine/plan/planner';
import type { Scenario } from '../src/engine/plan/scenario';
import type { Solution } from '../src/engine/plan/types';
import { hold } from './lock';
import { type Regions, traceRegions } from '../src/engine/regions/regions';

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

let city: City;
let planner: Planner;

const api = {
  hold,
  open(opened: City): void {
    city = opened;
    planner = new Planner(city);
  },
  solve: (scenario: Scenario): Solution => planner.solve(scenario),
  ask: (question: keyof Questions, details: unknown[]): unknown =>
    Reflect.apply(planner[question], planner, details),
  regions: (): Regions => traceRegions(city.network, city.tree),
};

export type PlanApi = typeof api;

expose(api);
