import { useQuery } from '@tanstack/react-query';
import type { Position } from '../../../engine/network/types';
import type { Solution } from '../../../engine/solution/types';
import { useCity } from '../../shared/city/useCity';
import { type Reasons, reasonsOf } from '../../shared/findings/reasons';
import { ask } from '../../shared/solver/bridge';
import { useSolution } from '../../shared/solver/queries';
import { identityOf } from '../../shared/state/identity';
import { useScenario } from '../../shared/state/workspace';

/** Distances belong to one solution's list of places, so the two are joined before either is shown. */
export function useReasons(solution: Solution, position: Position): Reasons | undefined {
  const city = useCity();
  const scenario = useScenario();
  return useQuery({
    queryKey: ['reasons', identityOf(solution.sites), position],
    enabled: !useSolution().isPlaceholderData,
    queryFn: async ({ signal }) => {
      const around = await ask({ city, scenario, signal }, 'surroundings', position);
      return reasonsOf(city, solution, around, scenario.reach);
    },
    placeholderData: (previous) => previous,
    retry: 1,
  }).data;
}
