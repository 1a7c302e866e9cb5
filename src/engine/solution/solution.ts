import type { City } from '../city/types';
import { areEqual } from '../columns';
import { type PackedPlaces, unpackPlaces } from '../tags/packed';
import type { PackedSolution, Site, Solution } from './types';

/** The new stores: all of a set, or else the site of this rank. */
export const chosenAmong = (
  { sites, together }: Pick<Solution, 'sites' | 'together'>,
  rank = 1,
): Site[] => (together ? sites : sites.slice(rank - 1, rank));

/** Whether it is one store that estimated residents chose, which comes with the streets that are about as good. */
export const hasNearEquals = ({ sites, together }: Pick<Solution, 'sites' | 'together'>): boolean =>
  !together && sites.length > 0 && sites[0].approximate;

/** Whether `improve` may still find a better set or bound. */
export const isImproving = (solution?: Solution): boolean =>
  (solution?.closing ?? solution?.together)?.settled === false;

/** What each of several stores adds. With no reach, there is no score before the first to take it from. */
export const addsOf = ({ together, gapOfNothing }: PackedSolution): (number | null)[] =>
  together!.adds.map((added, at) => (at === 0 && gapOfNothing === null ? null : added));

const areSame = (a: PackedPlaces, b: PackedPlaces): boolean =>
  (['index', 'influence', 'source', 'connected'] as const).every((column) =>
    areEqual(a[column], b[column]),
  ) && JSON.stringify(a.own) === JSON.stringify(b.own);

/** Places that are as they were in `earlier` keep their identity, so that nothing redraws them. */
export function unpackSolution(
  packed: PackedSolution,
  city: City,
  earlier?: PackedPlaces,
): Solution {
  const weighed = earlier && areSame(earlier, packed.weighed) ? earlier : packed.weighed;
  return {
    ...packed,
    weighed,
    get places() {
      return unpackPlaces(weighed, city);
    },
  };
}
