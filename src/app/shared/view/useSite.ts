import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { straightDistance } from '../../../engine/network/geometry';
import type { Assessment, Catchment, Firmness, Route } from '../../../engine/questions/types';
import { chosenAmong, hasNearEquals } from '../../../engine/solution/solution';
import type { Site } from '../../../engine/solution/types';
import type { KnownPlace } from '../city/places';
import { useCity } from '../city/useCity';
import { type Effects, gatherEffects, hasEffects } from '../findings/effects';
import { standingIn, useAnswer, useSolution } from '../solver/queries';
import { identityOf } from '../state/identity';
import { useScenario } from '../state/workspace';
import { usePlanView } from './planView';

/** The site that the reasons are about: the best, or the runner-up or store that the user chose. */
export function useSite(): Site | undefined {
  const rank = usePlanView((view) => view.siteRank);
  const sites = useSolution().data?.sites;
  return sites?.[rank - 1] ?? sites?.[0];
}

/** To the site that the reasons are about, or of several stores to the nearest as the crow flies. */
export function useRouteFrom(place: KnownPlace | undefined): (Route & { store?: number }) | null {
  const { geographic } = useCity().network;
  const { sites = [], together } = useSolution().data ?? {};
  const away = ({ x, y }: Site): number => straightDistance(geographic, x, y, place!.x, place!.y);
  const chosen = useSite();
  const site = together && place ? sites.reduce((a, b) => (away(b) < away(a) ? b : a)) : chosen;
  const { data, isPlaceholderData } = useAnswer(
    'route',
    site && place ? [place.id, site.position] : null,
  );
  const store = together && site?.rank;
  return useMemo(
    () => (data && !isPlaceholderData ? { ...data, store } : null),
    [data, isPlaceholderData, store],
  );
}

export function useCatchment(): Catchment | undefined {
  const site = useSite();
  const limits = usePlanView((view) => view.catchment);
  return useAnswer('catchment', site && limits ? [site.position, limits] : null).data;
}

export function useFirmness(): UseQueryResult<Firmness> {
  return useAnswer('firmness', usePlanView((view) => view.showTrials) ? [] : null);
}

export function useAboutAsGood(): Site[] | undefined {
  const solution = useSolution().data;
  return useAnswer('aboutAsGood', solution && hasNearEquals(solution) ? [] : null).data;
}

export function useProbe(): UseQueryResult<Assessment> {
  const site = useSite();
  const probe = usePlanView((view) => view.probe);
  return useAnswer('assess', site && probe ? [probe] : null);
}

/** Of all the new stores, or of the one site that the reasons are about. The last stands in meanwhile. */
export function useEffects(): Effects | undefined {
  const city = useCity();
  const scenario = useScenario();
  const { data: solution, isPlaceholderData } = useSolution();
  const site = useSite();
  const rank = solution?.together ? 1 : site?.rank;
  const wanted = solution !== undefined && hasEffects(solution);
  const { data } = useQuery({
    queryKey: ['effects', wanted && identityOf(solution.sites), rank],
    enabled: wanted && !isPlaceholderData,
    queryFn: ({ signal }) => gatherEffects({ city, scenario, signal }, solution!, rank),
    ...standingIn<Effects>(scenario),
    retry: 1,
  });
  // What two stores won would be read as the answer for fifty.
  return wanted && data?.sites.length === chosenAmong(solution).length ? data : undefined;
}

/** Residents are on the map while they count, unless the user has said otherwise. */
export function useShowsResidents(): boolean {
  const counted = useScenario().residents > 0;
  return usePlanView((view) => view.showResidents) ?? counted;
}
