import { skipToken, useQuery } from '@tanstack/react-query';
import type { City } from '../../../engine/city/types';
import { goalOf } from '../../../engine/goals';
import type { Assessment } from '../../../engine/questions/types';
import { emptyScenario } from '../../../engine/scenario/scenario';
import { chosenAmong } from '../../../engine/solution/solution';
import type { Findings } from '../../shared/findings/findings';
import { ask } from '../../shared/solver/bridge';
import { identityOf } from '../../shared/state/identity';

/** What two scenarios make of each other's best site. Each is missing where it has no meaning. */
export interface Crossing {
  crossed: (Assessment | undefined)[];
  /** Under `cover` and `market`: the people that each would gain with the other's sites. */
  gains: (number | undefined)[];
  /** By road. */
  apart?: number;
}

async function gainWith(
  city: City,
  { scenario, solution, effects, searched }: Findings,
  other: Findings,
): Promise<number | undefined> {
  if (!effects || !goalOf(scenario).countsPeople || other.solution.sites.length === 0)
    return undefined;
  // New stores that were chosen with some closures say little beside others.
  if (solution.closing || other.solution.closing) return undefined;
  // A position belongs to one mode's network. A site that this one cannot reach gains nobody.
  const sites = await Promise.all(
    chosenAmong(other.solution).map(({ position, x, y }) =>
      searched === other.searched
        ? position
        : ask({ city, scenario }, 'assess', { x, y }).then(
            (spot) => spot.position,
            () => [],
          ),
    ),
  );
  return (await ask({ city, scenario }, 'outcome', sites.flat())).gain;
}

async function compare(city: City, pair: Findings[]): Promise<Crossing> {
  const gains = await Promise.all(pair.map((own, side) => gainWith(city, own, pair[1 - side])));
  // One store of a set says nothing about the set.
  const sites = pair.map(({ solution }) => (solution.together ? undefined : solution.sites.at(0)));
  if (!sites[0] || !sites[1]) return { crossed: [undefined, undefined], gains };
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
  return { crossed: [ofB, ofA], gains, apart: between?.distances[0] ?? undefined };
}

export function useCrossing(city: City, pair: Findings[] | undefined): Crossing | undefined {
  return useQuery({
    queryKey: ['crossing', pair?.map(identityOf)],
    queryFn: pair ? () => compare(city, pair) : skipToken,
  }).data;
}
