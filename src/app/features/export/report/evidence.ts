import type { City } from '../../../../engine/city/types';
import type { Profile } from '../../../../engine/questions/profile';
import type { Catchment, Firmness } from '../../../../engine/questions/types';
import { chosenAmong } from '../../../../engine/solution/solution';
import { ownedBy } from '../../../../engine/stores/store';
import type { Findings } from '../../../shared/findings/findings';
import { ask } from '../../../shared/solver/bridge';

const MOST_CATCHMENTS = 5;

/** What a report tells beyond the findings. */
export interface Evidence {
  /** A set of stores, or a plan with closures, has its bound instead. */
  firmness: Firmness | null;
  /** Of the first few sites. */
  catchments: Catchment[];
  /** The nearest first, to the best site or to any of the new stores. */
  rivals: { id: string; distance: number; rank: number }[];
  /** Of those within `profileLimit` of the new stores, or where none opens of those that close. */
  profile: Profile | null;
  profileLimit: number;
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
  const { scenario, solution, review } = findings;
  const closed = new Set(solution.closing?.stores.map(({ id }) => id));
  const around = solution.sites[0]
    ? chosenAmong(solution)
    : (review?.stores ?? []).filter(({ id }) => closed.has(id));
  const [positions, profileLimit] = [around.map(({ position }) => position), limits.at(-1)!];
  const [profile, firmness, rivals, ...catchments] = await Promise.all([
    positions.length > 0 ? ask({ city, scenario }, 'profile', positions, profileLimit) : null,
    solution.together || solution.closing ? null : ask({ city, scenario }, 'firmness'),
    findRivals(city, findings),
    ...solution.sites
      .slice(0, MOST_CATCHMENTS)
      .map(({ position }) => ask({ city, scenario }, 'catchment', position, limits)),
  ]);
  return { firmness, rivals, catchments, profile, profileLimit };
}
