import type { Solution } from '../../../engine/solution/types';
import type { PlanId } from '../../../engine/transport/requests';

/** Enough for a comparison beside the open scenario. */
export const MOST_PLANS = 4;

/** The page's record of the plans that the worker has, each with its latest solution. */
export class KeptPlans {
  /** The least recently used first. */
  private readonly solutions = new Map<PlanId, Solution>();

  /** Counts as a use. */
  get(id: PlanId): Solution | undefined {
    const solution = this.solutions.get(id);
    if (solution) this.set(id, solution);
    return solution;
  }

  set(id: PlanId, solution: Solution): void {
    this.solutions.delete(id);
    this.solutions.set(id, solution);
  }

  /** Forgets enough plans to leave room for one more, and returns them. Those that are `busy` all stay. */
  makeRoom(busy: PlanId[]): PlanId[] {
    const idle = [...this.solutions.keys()].filter((id) => !busy.includes(id));
    const released = idle.slice(0, Math.max(0, this.solutions.size + 1 - MOST_PLANS));
    for (const id of released) this.solutions.delete(id);
    return released;
  }
}
