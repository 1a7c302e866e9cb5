// Which goal suits a trade, and what a goal starts from.
import { isBusiness } from '../categories/families';
import type { City } from '../city/types';
import { type GoalName, goalOf, GOALS } from '../goals';
import { roundAsIfMetres } from '../lookups/indexed-city';
import type { Scenario } from '../scenario/scenario';
import { convertLength, type Travel, USUAL_MINUTES } from '../modes';
import { keepsApart } from './own-kind';
import { usualJobs, usualVisitors } from './visitors';

/** In metres. */
const HALF = 400;
const HALF_IN_MINUTES = { walk: 2, drive: 3 };

/**
 * A gap in the market misleads for a trade whose stores gather. `cover` may lead where nobody passes,
 * which suits a school, and no shop.
 */
export function suggestGoal({
  trade,
  learned,
}: Pick<Scenario, 'trade' | 'learned'>): GoalName | null {
  if (!trade || !learned) return null;
  if (!keepsApart({ trade, learned })) return 'score';
  return isBusiness(trade) ? 'market' : 'cover';
}

export const usualHalf = (city: City, travel: Travel): number =>
  travel === 'distance' ? roundAsIfMetres(city, HALF) : HALF_IN_MINUTES[travel];

/** A trade's tags were learned for one reach, so while they count, every mode keeps to about that distance. */
export function usualReach(
  city: City,
  { goal, travel, learned }: Pick<Scenario, 'goal' | 'travel' | 'learned'>,
): number {
  const { weighsPlaces, usualReach: metres } = GOALS[goal];
  if (!weighsPlaces && travel !== 'distance') return USUAL_MINUTES[travel];
  const distance = (weighsPlaces && learned?.reach) || roundAsIfMetres(city, metres);
  return convertLength(distance, 'distance', travel);
}

/** Brings all that the goal needs. A reach that the user chose stays. */
export function withGoal(scenario: Scenario, goal: GoalName, city: City): Scenario {
  const { reach, categories, positive, residents, half, travel, visitors } = scenario;
  if (goal === scenario.goal) return scenario;
  // Minutes are how far people go, whatever the goal.
  const isChosen =
    reach !== undefined && (travel !== 'distance' || reach !== usualReach(city, scenario));
  const { weighsPlaces, usesPull } = GOALS[goal];
  // Where places are weighed, a town's people would drown every tag.
  const drownsTags = weighsPlaces && categories.length + positive.length > 0;
  // Whoever has a share of visitors has also had the choice of where they go.
  const jobs = scenario.jobs ?? (usesPull && visitors === 0 ? usualJobs(city) : undefined);
  return {
    ...scenario,
    goal,
    reach: isChosen ? reach : usualReach(city, { ...scenario, goal }),
    residents: drownsTags ? 0 : goalOf(scenario).weighsPlaces ? 1 : residents,
    visitors: usesPull ? visitors || usualVisitors(city, scenario.trade) : visitors,
    ...(jobs !== undefined && { jobs }),
    half: usesPull ? (half ?? usualHalf(city, travel)) : half,
  };
}
