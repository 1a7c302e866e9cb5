import { skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import type { Solution } from '../../../engine/plan/types';
import type { Regions } from '../../../engine/regions/regions';
import { isBadInput } from '../../../words/say';
import { useCity } from '../city/useCity';
import { identityOf } from '../state/identity';
import { useScenario } from '../state/workspace';
import { type Answer, ask, type Details, fetchRegions, type Question, solve } from './bridge';

/** A dead worker is replaced once without troubling the user. */
const restartOnce = {
  retry: (failures: number, error: Error): boolean => failures < 1 && !isBadInput(error),
  retryDelay: 0,
  retryOnMount: false,
};

/**
 * The solution of any scenario of the open city; by default the open one. While an edit is being
 * solved, `data` is the solution before it and `isPlaceholderData` is true.
 */
export function useSolution(scenario?: Scenario): UseQueryResult<Solution> {
  const city = useCity();
  const open = useScenario();
  const asked = scenario ?? open;
  return useQuery({
    queryKey: ['solution', identityOf(city), identityOf(asked)],
    queryFn: ({ signal }) => solve({ city, scenario: asked, signal }),
    placeholderData: (previous) => previous,
    ...restartOnce,
  });
}

/**
 * The planner's answer to a question about a scenario; by default the open one. Null `details`
 * ask nothing. The answer before stands in while a new one is on its way.
 */
export function useAnswer<Name extends Question>(
  question: Name,
  details: Details<Name> | null,
  scenario?: Scenario,
): UseQueryResult<Answer<Name>> {
  const city = useCity();
  const open = useScenario();
  const asked = scenario ?? open;
  return useQuery<Answer<Name>>({
    queryKey: ['answer', identityOf(city), identityOf(asked), question, details],
    queryFn: details
      ? ({ signal }) => ask({ city, scenario: asked, signal }, question, ...details)
      : skipToken,
    placeholderData: details ? (previous) => previous as never : undefined,
    ...restartOnce,
  });
}

/** The outlines of the tree's leaves, traced once for each city. */
export function useRegions(city: City): Regions | undefined {
  return useQuery({
    queryKey: ['regions', identityOf(city)],
    queryFn: ({ signal }) => fetchRegions({ city, signal }),
    ...restartOnce,
  }).data;
}
