import type { UseQueryResult } from '@tanstack/react-query';
import type { Assessment, Catchment, Firmness, Route, Site } from '../../../engine/plan/types';
import { useAnswer, useSolution } from '../solver/queries';
import { usePlanView } from './planView';

/** The site that the reasons are about: the best, or the runner-up that the user chose. */
export function useSite(): Site | undefined {
  const rank = usePlanView((view) => view.siteRank);
  const sites = useSolution().data?.sites;
  return sites?.[rank - 1] ?? sites?.[0];
}

export function useRouteFrom(placeId: string | null): Route | null {
  const site = useSite();
  const { data, isPlaceholderData } = useAnswer(
    'route',
    site && placeId !== null ? [placeId, site.position] : null,
  );
  return isPlaceholderData ? null : (data ?? null);
}

export function useCatchment(): Catchment | undefined {
  const site = useSite();
  const distance = usePlanView((view) => view.catchment);
  return useAnswer('catchment', site && distance !== null ? [site.position, distance] : null).data;
}

export function useFirmness(): UseQueryResult<Firmness> {
  return useAnswer('firmness', usePlanView((view) => view.showTrials) ? [] : null);
}

export function useProbe(): UseQueryResult<Assessment> {
  const site = useSite();
  const probe = usePlanView((view) => view.probe);
  return useAnswer('assess', site && probe ? [probe] : null);
}
