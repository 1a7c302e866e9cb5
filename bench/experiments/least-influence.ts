import type { Planner } from '../../src/engine/plan/planner';
import type { Scenario } from '../../src/engine/scenario/scenario';

/**
 * The least influence at which a place, added to the scenario as positive, is a best site.
 *
 * Each site that beats the place says how much more influence would draw level with it, so a few
 * searches reach the exact threshold from below (Dinkelbach's method).
 */
export function leastInfluence(planner: Planner, scenario: Scenario, id: string): number {
  for (let influence = 0; ;) {
    const positive = [{ id, influence }, ...scenario.positive];
    const plan = planner.solve({ ...scenario, positive });
    const { sites, places } = plan.solution;
    const [place] = places;
    const behind = plan.assess(place).score - sites[0].score;
    const step = behind / plan.route(id, sites[0].position)!.distance;
    if (!(step > 1e-6 && Number.isFinite(step))) return influence;
    influence += step;
  }
}
