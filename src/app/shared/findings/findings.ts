import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { City } from '../../../engine/city/types';
import type { Dots, Line, Outcome } from '../../../engine/questions/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { hasNearEquals } from '../../../engine/solution/solution';
import type { Site, Solution } from '../../../engine/solution/types';
import type { Store } from '../../../engine/stores/store';
import { tintRange } from '../map/tintRange';
import { marksStreets } from '../scenario/describeRules';
import { ask, fetchResidents, fetchTravelled, type Request, solve } from '../solver/bridge';
import { identityOf } from '../state/identity';
import { type ChainFindings, gatherChain } from './chain';
import { type Effects, effectsToShow, gatherEffects, hasEffects } from './effects';
import { type Entry, joinRanking } from './premises/entries';
import { type Reasons, reasonsOf } from './reasons';

/** All that is known about one scenario, gathered at once so that no part is of an older edit. */
export interface Findings extends Reasons, ChainFindings {
  scenario: Scenario;
  solution: Solution;
  /** The city as the scenario travels it. `gaps` and `barred` are about its network. */
  searched: City;
  gaps: Float32Array;
  /** The gap at which their tint fades out. */
  tintRange: number;
  allowed: Line[] | null;
  barred?: Uint8Array;
  /** The road distance from the best site to each of the solution's places. */
  distances: (number | null)[];
  entries: Entry[];
  /** Ours and the rivals, as the search counted them. */
  stores: Store[];
  effects?: Effects;
  /** That of the effects with all its losses, or that of closures alone. */
  outcome?: Outcome;
  residents?: Dots;
  /** Only where one store rests on estimated residents. */
  aboutAsGood?: Site[];
}

export async function gatherFindings(request: Request): Promise<Findings> {
  const { scenario } = request;
  const solution = await solve(request);
  const searched = await fetchTravelled(request, scenario);
  const stores = await ask(request, 'stores');
  const [best] = solution.sites;
  const [gaps, allowed, barred, assessment, around, ranking, effects, residents, aboutAsGood] =
    await Promise.all([
      best ? ask(request, 'tint').then(({ gaps }) => gaps) : new Float32Array(),
      marksStreets(scenario.rules) ? ask(request, 'allowedLines') : null,
      solution.allowedId !== null ? ask(request, 'barredSegments') : undefined,
      best && ask(request, 'assess', { x: best.x, y: best.y }),
      best && ask(request, 'surroundings', best.position),
      best ? ask(request, 'rankShortlist') : [],
      hasEffects(solution) ? gatherEffects(request, solution) : undefined,
      scenario.residents > 0 ? fetchResidents(request) : undefined,
      hasNearEquals(solution) ? ask(request, 'aboutAsGood') : undefined,
    ]);
  const distances = assessment?.distances ?? solution.places.map(() => null);
  const chain = await gatherChain(request, solution);
  const outcome = effects?.outcome ?? (solution.closing && (await ask(request, 'outcome', [])));
  return {
    ...chain,
    scenario,
    solution,
    searched,
    gaps,
    tintRange: tintRange(searched.network, gaps, solution.gapOfNothing),
    allowed,
    barred,
    distances,
    stores,
    effects: effectsToShow(effects),
    outcome,
    residents,
    aboutAsGood,
    ...reasonsOf(request.city, solution, around, scenario.reach),
    entries: joinRanking(scenario.shortlist, ranking),
  };
}

export function useFindings(city: City, scenario: Scenario): UseQueryResult<Findings> {
  return useQuery({
    queryKey: ['findings', identityOf(city), identityOf(scenario)],
    queryFn: ({ signal }) => gatherFindings({ city, scenario, signal }),
    retry: 1,
    retryDelay: 0,
  });
}
