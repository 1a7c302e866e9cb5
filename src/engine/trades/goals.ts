// Which goal suits a trade, and what a goal starts from.
import { isBusiness } from '../categories/families';
import type { City } from '../city/types';
import type { GoalName } from '../goals/objective';
import { roundAsIfMetres } from '../lookups/indexed-city';
import type { Scenario } from '../scenario/scenario';
import { convertLength, type Travel, USUAL_MINUTES } from '../modes';
import { FIRST_REACH } from './advice';
import { keepsApart } from './own-kind';
import { usualVisitors } from './visitors';

/** In metres: a walk of seven minutes, and as far as a pull stays above that of shopping elsewhere. */
const REACHES = { score: FIRST_REACH, cover: 600, market: 1500 };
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

/** A trade's tags were learned for some ground, so under the paper's goal every mode keeps to that. */
export function usualReach(
  city: City,
  { goal, travel, learned }: Pick<Scenario, 'goal' | 'travel' | 'learned'>,
): number {
  if (goal !== 'score' && travel !== 'distance') return USUAL_MINUTES[travel];
  const distance = (goal === 'score' && learned?.reach) || roundAsIfMetres(city, REACHES[goal]);
  return convertLength(distance, 'distance', travel);
}

/** Brings all that the goal needs. A reach that the user chose stays. */
export function withGoal(scenario: Scenario, goal: GoalName, city: City): Scenario {
  const { reach, categories, positive, residents, half, travel, visitors } = scenario;
  if (goal === scenario.goal) return scenario;
  // Minutes are how far people go, whatever the goal.
  const isChosen =
    reach !== undefined && (travel !== 'distance' || reach !== usualReach(city, scenario));
  // Under the paper's goal, a town's people would drown every tag.
  const drownsTags = goal === 'score' && categories.length + positive.length > 0;
  return {
    ...scenario,
    goal,
    reach: isChosen ? reach : usualReach(city, { ...scenario, goal }),
    residents: drownsTags ? 0 : scenario.goal === 'score' ? 1 : residents,
    visitors: goal === 'market' ? visitors || usualVisitors(city, scenario.trade) : visitors,
    half: goal === 'market' ? (half ?? usualHalf(city, travel)) : half,
  };
}
