import type { City } from '../city/types';
import type { Plan } from '../plan/plan';
import { Planner } from '../plan/planner';
import type { Calibration } from '../sales/types';
import type { Resolved } from '../tags/resolve';
import { Learner } from '../trades/learner';
import { indexTravel } from '../travel/index-travel';
import {
  IMPROVING_MS,
  type PlanId,
  type QuestionRequests,
  QUESTIONS,
  type Requests,
} from './requests';

/** The worker's side: it answers every request about one city. */
export function createServer(): Requests {
  let opened: { city: City; planner: Planner; learner: Learner };
  let scenario: Partial<Resolved> = {};
  let fitting: { scenario: Resolved; work: Generator<number, Calibration> } | undefined;
  const plans = new Map<PlanId, Plan>();

  function planOf(id: PlanId): Plan {
    const plan = plans.get(id);
    if (!plan) throw new Error(`There is no plan ${id}.`);
    return plan;
  }

  const questions = QUESTIONS.map((name) => [
    name,
    (id: PlanId, ...details: never[]) => Reflect.apply(planOf(id)[name], planOf(id), details),
  ]);

  return {
    ...(Object.fromEntries(questions) as QuestionRequests),
    open(city) {
      const planner = new Planner(city);
      opened = { city, planner, learner: new Learner(planner) };
    },
    solve(id, changes, released) {
      for (const other of released) plans.delete(other);
      scenario = { ...scenario, ...changes };
      plans.set(id, opened.planner.start(scenario as Resolved));
      return planOf(id).packed;
    },
    improve(id) {
      plans.set(id, planOf(id).improve(IMPROVING_MS));
      return planOf(id).packed;
    },
    learn: (trade) => opened.learner.step(trade),
    calibrate(id) {
      const { scenario: fitted } = planOf(id);
      if (fitting?.scenario !== fitted)
        fitting = { scenario: fitted, work: opened.planner.calibrate(fitted) };
      const inHand = fitting;
      // A fit that has ended or failed starts afresh when it is next asked for.
      fitting = undefined;
      const step = inHand.work.next();
      if (!step.done) fitting = inHand;
      return step;
    },
    index(mode, onProgress) {
      const index = indexTravel(opened.city, mode, onProgress);
      opened.planner.toolsFor(mode, index);
      return index;
    },
    adopt: (mode, index) => void opened.planner.toolsFor(mode, index),
    regions(mode) {
      const { city, land } = opened.planner.toolsFor(mode);
      return land().byLeaf(city.tree);
    },
    residents: () => opened.planner.residents(),
  };
}
