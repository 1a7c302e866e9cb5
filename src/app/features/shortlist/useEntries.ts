import { skipToken, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { RankedPremises } from '../../../engine/questions/types';
import { useCity } from '../../shared/city/useCity';
import { type Entry, joinRanking } from '../../shared/findings/premises/entries';
import { ask, type Request } from '../../shared/solver/bridge';
import { useSolution } from '../../shared/solver/queries';
import { identityOf } from '../../shared/state/identity';
import { useScenario } from '../../shared/state/workspace';

const PAUSE_MS = 150;
const RANKED_AT_ONCE = 10;

/** A long list waits for a pause in the edits, so that it never holds up a dragged slider. */
async function rank(request: Request): Promise<RankedPremises[]> {
  if (request.scenario.shortlist.length > RANKED_AT_ONCE)
    await new Promise((paused) => setTimeout(paused, PAUSE_MS));
  return ask(request, 'rankShortlist');
}

/** The open scenario's shortlist, ranked where there is a best site to rank it against. */
export function useEntries(): { entries: Entry[]; ranked: boolean; busy: boolean } {
  const city = useCity();
  const scenario = useScenario();
  const { shortlist } = scenario;
  const ranked = useSolution().data?.status === 'solved';
  const wanted = ranked && shortlist.length > 0;
  const { data, isFetching } = useQuery<RankedPremises[]>({
    queryKey: ['ranking', identityOf(city), identityOf(scenario), wanted],
    queryFn: wanted ? ({ signal }) => rank({ city, scenario, signal }) : skipToken,
    placeholderData: wanted ? (previous) => previous : undefined,
    retry: 1,
  });
  const entries = useMemo(() => joinRanking(shortlist, data ?? []), [shortlist, data]);
  return { entries, ranked, busy: isFetching };
}
