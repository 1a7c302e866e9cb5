import './errors';
import './zodConfig';
import { expose } from 'comlink';
import type { City } from '../src/engine/city/types';
import { PlanSession } from '../src/engine/plan/session';
import { type Regions, traceRegions } from '../src/engine/regions/regions';
import { hold } from './lock';

let session: PlanSession;

const api = {
  hold,
  open(city: City): void {
    session = new PlanSession(city);
  },
  solve: ((...given) => session.solve(...given)) satisfies PlanSession['solve'],
  ask: ((...given) => session.ask(...given)) satisfies PlanSession['ask'],
  regions: (): Regions => traceRegions(session.city.network, session.city.tree),
};

export type PlanApi = typeof api;

expose(api);
