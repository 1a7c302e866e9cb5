// Which way of travelling suits a trade, and what a change of it does to a scenario.
import { type Family, familyOf } from '../categories/families';
import type { City } from '../city/types';
import { goalOf } from '../goals';
import type { Scenario } from '../scenario/scenario';
import { convertLength, type TimedTravel, type Travel, USUAL_MINUTES } from '../modes';
import { caseless } from '../text/fold';
import { suggestGoal, usualHalf, usualReach, withGoal } from './goals';

/** People come to these with a car, or leave with more than they can carry. It is judgement, and not learned. */
const DRIVEN_FAMILIES: Family[] = ['motoring', 'home', 'lodging'];
const DRIVEN =
  /\b(supermarket|wholesaler?|mall|department store|appliance|electronics|hospital|cinema|stadium|bowling|car park)s?\b/;
const WALKED = /\b(florist|pet|driving school)s?\b/;

export function suggestTravel(trade: string): TimedTravel {
  const name = caseless(trade);
  const isDriven = DRIVEN.test(name) || DRIVEN_FAMILIES.includes(familyOf(trade));
  return isDriven && !WALKED.test(name) ? 'drive' : 'walk';
}

/** A usual length becomes the new mode's usual one. One that the user chose keeps to about the same distance. */
export function withTravel(scenario: Scenario, travel: Travel, city: City): Scenario {
  if (travel === scenario.travel) return scenario;
  const next = { ...scenario, travel };
  const convert = (
    length: number | undefined,
    usual: (of: Scenario) => number,
  ): number | undefined =>
    length === usual(scenario)
      ? usual(next)
      : length && convertLength(length, scenario.travel, travel);
  return {
    ...next,
    reach: convert(scenario.reach, (of) => usualReach(city, of)),
    half: convert(scenario.half, (of) => usualHalf(city, of.travel)),
  };
}

/** The trade for the people within the usual walk or drive, under the goal that suits it unless one was chosen. */
export function forPeopleNearby(scenario: Scenario, travel: TimedTravel, city: City): Scenario {
  const goal = (!goalOf(scenario).countsPeople && suggestGoal(scenario)) || scenario.goal;
  const next = withGoal(withTravel(scenario, travel, city), goal, city);
  return { ...next, reach: USUAL_MINUTES[travel], residents: next.residents || 1 };
}
