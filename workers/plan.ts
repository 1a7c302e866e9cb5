import './errors';
import './zodConfig';
import { expose } from 'comlink';
import type { City } from '../src/engine/city/types';
import type { Progress } from '../src/engine/messages';
import type { Dots } from '../src/engine/questions/types';
import { PlanSession } from '../src/engine/transport/session';
import type { Regions } from '../src/engine/regions/regions';
import type { Advice } from '../src/engine/trades/advice';
import { Learner } from '../src/engine/trades/learner';
import { indexTravel, type TravelIndex } from '../src/engine/travel/index-travel';
import type { Mode } from '../src/engine/modes';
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
  index: (mode: Mode, onProgress: Progress): TravelIndex => {
    const index = indexTravel(session.city, mode, onProgress);
    session.planner.groundFor(mode, index);
    return index;
  },
  adopt: (mode: Mode, index: TravelIndex): void => void session.planner.groundFor(mode, index),
  regions(mode: Mode): Regions {
    const { city, land } = session.planner.groundFor(mode);
    return land().byLeaf(city.tree);
  },
  residents: (): Dots => session.planner.residents(),
};

export type PlanApi = typeof api;

expose(api);
