import type { Review, Shifts } from '../../../engine/chain/types';
import { goalOf } from '../../../engine/goals';
import type { Forecast, Outlook } from '../../../engine/sales/types';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { chosenAmong } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import { ask, type Request } from '../solver/bridge';

/** What is known of the stores that are there already, and of sales. */
export interface ChainFindings {
  /** Only where stores pull, and some are ours or the scenario has a "what if". */
  review: Review | null;
  /** Who gains and loses by the closures and the new stores. Only with closures or a forecast. */
  shifts: Shifts | null;
  /** Of the new stores, or of the best site. */
  outlook: Outlook;
  /** For each site: a new store beside the others, and a runner-up as the only one. Empty without a basis. */
  forecasts: Forecast[];
}

export async function gatherChain(request: Request, solution: Solution): Promise<ChainFindings> {
  const { scenario } = request;
  const { sites, together, closing, demand } = solution;
  const chosen = chosenAmong(solution).map(({ position }) => position);
  const hasStores = scenario.mine.length > 0 || hasWhatIf(scenario);
  const [outlook, review] = await Promise.all([
    ask(request, 'outlook', chosen),
    goalOf(scenario).usesPull && hasStores && demand.total > 0 ? ask(request, 'review') : null,
  ]);
  const { takings } = outlook;
  const runnersUp = takings && !together ? sites.slice(1) : [];
  const [shifts, ...others] = await Promise.all([
    closing || (takings && sites[0]) ? ask(request, 'shifts', chosen) : null,
    ...runnersUp.map(({ position }) => ask(request, 'outlook', [position])),
  ]);
  const forecasts = [outlook, ...others].flatMap((each) => each.takings?.each ?? []);
  return { review, shifts, outlook, forecasts };
}
