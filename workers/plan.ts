import './errors';
import './zodConfig';
import { expose } from 'comlink';
import type { City } from '../src/engine/city/types';
import { PlanSession } from '../src/engine/plan/session';
import type { Dots } from '../src/engine/plan/types';
import type { Regions } from '../src/engine/regions/regions';
import type { Advice } from '../src/engine/trades/advice';
import { Learner } from '../src/engine/trades/learner';
import { hold } from './lock';

let session: PlanSession;
let learner: Learner;

const api = {
  hold,
  open(city: City): void {
    session = new PlanSession(city);
    learner = new Learner(session.planner);
  },
  solve: ((...given) => session.solve(...given)) satisfies PlanSession['solve'],
  ask: ((...given) => session.ask(...given)) satisfies PlanSession['ask'],
  learn: (trade: string): IteratorResult<number, Advice> => learner.step(trade),
  regions: (): Regions => session.planner.land().byLeaf(session.city.tree),
  residents: (): Dots => session.planner.residents(),
};

export type PlanApi = typeof api;

expose(api);
