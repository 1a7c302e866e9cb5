import { skipToken, useQuery } from '@tanstack/react-query';
import type { City } from '../../../engine/city/types';
import { emptyScenario } from '../../../engine/scenario/scenario';
import type { Assessment } from '../../../engine/plan/types';
import type { Findings } from '../../shared/findings/findings';
import { ask } from '../../shared/solver/bridge';
import { identityOf } from '../../shared/state/identity';

/** What two scenarios make of each other's best site. Each is missing where it has no meaning. */
export interface Crossing {
  crossed: (Assessment | undefined)[];
  /** By road. */
  apart?: number;
}

async function compare(city: City, pair: Findings[]): Promise<Crossing> {
  const sites = pair.map(({ solution }) => solution.sites.at(0));
  if (!sites[0] || !sites[1]) return { crossed: [undefined, undefined] };
  const [a, b] = sites.map((site) => ({ x: site!.x, y: site!.y }));
  // The road distance between two points is the distance from one to a place at the other.
  const trip = {
    ...emptyScenario(),
    ownPlaces: [{ id: 'a', name: 'A', ...a }],
    positive: [{ id: 'a' }],
  };
  const [ofB, ofA, between] = await Promise.all(
    [pair[0].scenario, pair[1].scenario, trip].map((scenario, index) =>
      // It fails where no road joins the two.
      ask({ city, scenario }, 'assess', index === 1 ? a : b).catch(() => undefined),
    ),
  );
  return { crossed: [ofB, ofA], apart: between?.distances[0] ?? undefined };
}

export function useCrossing(city: City, pair: Findings[] | undefined): Crossing | undefined {
  return useQuery({
    queryKey: ['crossing', pair?.map(identityOf)],
    queryFn: pair ? () => compare(city, pair) : skipToken,
  }).data;
}
