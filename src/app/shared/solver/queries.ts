import {
  skipToken,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { City } from '../../../engine/city/types';
import type { Dots } from '../../../engine/questions/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { isImproving } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import type { Regions } from '../../../engine/regions/regions';
import { type Mode, modeKey } from '../../../engine/modes';
import type { Answer, Details, Question } from '../../../engine/transport/requests';
import { isBadInput } from '../../../words/say';
import { useCity } from '../city/useCity';
import { identityOf } from '../state/identity';
import { queryClient } from '../state/queryClient';
import { useScenario } from '../state/workspace';
import { ask, fetchRegions, fetchResidents, fetchTravelled, solve } from './bridge';
import { knownTravel } from './travelled';

/** A dead worker is replaced once without troubling the user. */
const restartOnce = {
  retry: (failures: number, error: Error): boolean => failures < 1 && !isBadInput(error),
  retryDelay: 0,
  retryOnMount: false,
};

/** The answer before stands in for the next, unless it is in another mode's unit, and on its roads. */
export function standingIn<Data>(
  mode: Mode,
): Pick<UseQueryOptions<Data>, 'meta' | 'placeholderData'> {
  const key = modeKey(mode);
  return {
    meta: { mode: key },
    placeholderData: (previous, query) => (query?.meta?.mode === key ? previous : undefined),
  };
}

/** The city as a mode travels it. `data` is missing until its index is ready. */
export function useTravelled(city: City, mode: Mode): UseQueryResult<City> {
  return useQuery({
    queryKey: ['travelled', identityOf(city), modeKey(mode)],
    queryFn: ({ signal }) => fetchTravelled({ city, signal }, mode),
    initialData: mode.travel === 'distance' ? city : knownTravel(city, mode)?.city,
    ...restartOnce,
  });
}

/**
 * The solution of the open scenario. While an edit is being solved, `data` is the solution before it
 * and `isPlaceholderData` is true. While several stores improve, `data` is the best set so far.
 */
export function useSolution(): UseQueryResult<Solution> {
  const city = useCity();
  const scenario = useScenario();
  return useQuery<Solution>({
    queryKey: ['solution', identityOf(city), identityOf(scenario)],
    queryFn: ({ client, queryKey, signal }) =>
      solve({ city, scenario, signal }, (better) => client.setQueryData(queryKey, better)),
    // A set that was left unfinished goes on when it is next looked at.
    staleTime: ({ state }) => (isImproving(state.data) ? 0 : Infinity),
    ...standingIn<Solution>(scenario),
    ...restartOnce,
  });
}

/**
 * A plan's answer to a question about a scenario; by default the open one. Null `details`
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
  const { data: solution } = useSolution();
  const set = !scenario && (solution?.together ?? solution?.closing) ? solution.score : null;
  return useQuery<Answer<Name>>({
    queryKey: ['answer', question, identityOf(city), identityOf(asked), details, set],
    queryFn: details
      ? ({ signal }) => ask({ city, scenario: asked, signal }, question, ...details)
      : skipToken,
    ...(details && standingIn<Answer<Name>>(asked)),
    ...restartOnce,
  });
}

/** Whether the pin or the tint of an edit is still to come. A first set of several stores is answer enough. */
export const isSolving = (): boolean =>
  queryClient.isFetching({ queryKey: ['solution'], predicate: ({ state }) => !state.data }) +
    queryClient.isFetching({ queryKey: ['answer', 'tint' satisfies Question] }) >
  0;

/** Where the open scenario allows a store. Edits that leave that alone do not fetch and draw it again. */
export function useAboutRules<Name extends 'allowedLines' | 'barredSegments'>(
  question: Name,
  wanted: boolean,
): Answer<Name> | undefined {
  const city = useCity();
  const scenario = useScenario();
  const { data: solution, isPlaceholderData } = useSolution();
  const id = wanted ? (solution?.allowedId ?? null) : null;
  const { data } = useQuery<Answer<Name>>({
    queryKey: ['allowed', identityOf(city), modeKey(scenario), question, id],
    enabled: id !== null && !isPlaceholderData,
    queryFn: ({ signal }) => ask({ city, scenario, signal }, question, ...([] as Details<Name>)),
    ...standingIn<Answer<Name>>(scenario),
    ...restartOnce,
  });
  return id === null ? undefined : data;
}

/** The outlines of the tree's leaves, traced once for each city. */
export function useRegions(city: City): Regions | undefined {
  return useQuery({
    queryKey: ['regions', identityOf(city)],
    queryFn: ({ signal }) => fetchRegions({ city, signal }),
    ...restartOnce,
  }).data;
}

/** Where the city's people live, while that is wanted. An estimate is not made before. */
export function useResidents(city: City, wanted: boolean): Dots | undefined {
  const { data } = useQuery({
    queryKey: ['residents', identityOf(city)],
    queryFn: wanted ? ({ signal }) => fetchResidents({ city, signal }) : skipToken,
    ...restartOnce,
  });
  return wanted ? data : undefined;
}
