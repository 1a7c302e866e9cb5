import type { Point } from '../../../engine/network/types';
import type { Outcome } from '../../../engine/questions/types';
import { chosenAmong } from '../../../engine/solution/solution';
import type { Site, Solution } from '../../../engine/solution/types';
import type { Regions } from '../../../engine/regions/regions';
import type { Scenario } from '../../../engine/scenario/scenario';
import { ask, type Request } from '../solver/bridge';

/** What the new stores do for people, with what it was worked out from, so that no part is of another edit. */
export interface Effects extends Pick<Solution, 'goal' | 'demand'> {
  scenario: Scenario;
  /** All of a set, or else one. */
  sites: Site[];
  outcome: Outcome;
  territories: Regions;
}

/** One store among tagged places has reasons, and no people. */
export const hasEffects = ({ sites, together, demand }: Solution): boolean =>
  sites.length > 0 && (together !== undefined || demand.total > 0);

/** Whether they are of these very sites, and do not only stand in. */
export const isOf = (effects: Effects | undefined, { sites }: Solution): boolean =>
  effects !== undefined && sites.includes(effects.sites[0]);

export async function gatherEffects(
  request: Request,
  solution: Solution,
  rank = 1,
): Promise<Effects> {
  const { goal, demand } = solution;
  const sites = chosenAmong(solution, rank);
  const positions = sites.map(({ position }) => position);
  const [outcome, territories] = await Promise.all([
    ask(request, 'outcome', positions),
    ask(request, 'territories', positions),
  ]);
  return { scenario: request.scenario, goal, demand, sites, outcome, territories };
}

/** Beside closures, a store's loss to the new ones is only a part of its change, so it is not shown. */
export const effectsToShow = (effects: Effects | undefined): Effects | undefined =>
  effects && effects.scenario.close > 0
    ? { ...effects, outcome: { ...effects.outcome, losses: [] } }
    : effects;

/** What a view of the sites should hold. Without a reach their territories are the whole town. */
export function framing({ scenario, sites, territories: { x, y } }: Effects): Point[] {
  if (scenario.reach === undefined) return sites;
  return [...sites, ...Array.from(x, (east, at) => ({ x: east, y: y[at] }))];
}
