import type { City } from '../../../../engine/city/types';
import type { Catchment, Firmness } from '../../../../engine/questions/types';
import { ownedBy } from '../../../../engine/stores/store';
import type { Findings } from '../../../shared/findings/findings';
import { ask } from '../../../shared/solver/bridge';

const MOST_CATCHMENTS = 5;

/** What a report tells beyond the findings. */
export interface Evidence {
  /** A set of stores has its bound instead. */
  firmness: Firmness | null;
  /** Of the first few sites. */
  catchments: Catchment[];
  /** The nearest first, to the best site or to any of the new stores. */
  rivals: { id: string; distance: number; rank: number }[];
}

async function findRivals(
  city: City,
  { scenario, solution, stores }: Findings,
): Promise<Evidence['rivals']> {
  const ids = ownedBy(stores, 'rival').map(({ id }) => id);
  const sites = solution.together ? solution.sites : solution.sites.slice(0, 1);
  const nearest = new Map<string, Evidence['rivals'][number]>();
  for (const { position, rank } of ids.length > 0 ? sites : []) {
    const distances = await ask({ city, scenario }, 'distancesTo', ids, position);
    for (const [at, id] of ids.entries()) {
      const distance = distances[at] ?? Infinity;
      if (distance < (nearest.get(id)?.distance ?? Infinity))
        nearest.set(id, { id, distance, rank });
    }
  }
  return [...nearest.values()].sort((a, b) => a.distance - b.distance);
}

/** `limits` are those of the catchments' bands. */
export async function gatherEvidence(
  city: City,
  findings: Findings,
  limits: number[],
): Promise<Evidence> {
  const { scenario, solution } = findings;
  const [firmness, rivals, ...catchments] = await Promise.all([
    solution.together ? null : ask({ city, scenario }, 'firmness'),
    findRivals(city, findings),
    ...solution.sites
      .slice(0, MOST_CATCHMENTS)
      .map(({ position }) => ask({ city, scenario }, 'catchment', position, limits)),
  ]);
  return { firmness, rivals, catchments };
}
