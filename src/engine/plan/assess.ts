import { InputError } from '../errors';
import { distanceTo, shortestPaths, type Paths } from '../network/paths';
import type { Point, Position } from '../network/types';
import { addressOf, aliases } from './address';
import type { IndexedCity } from './indexed-city';
import { gapOf, shareOf, type Solved } from './solve';
import type { Assessment, RankedPremises } from './types';

/** Premises farther than this from any street are a mistake in the list. */
const FARTHEST_PREMISES = 500;

export function assess(
  city: IndexedCity,
  solved: Solved,
  point: Point,
  pathsFrom: (position: Position) => Paths,
): Assessment {
  const { ticksPerUnit } = city.network;
  const { query, solution, siteRules, totalWeight } = solved;
  // Snapping a site's coordinates could land on another road that passes through the same point.
  const site = solution.sites.find(({ x, y }) => x === point.x && y === point.y);
  const joined = site ? { ...site.position, distance: 0 } : city.snapper().snap(point);
  if (!joined) throw new InputError({ code: 'no-street-there' });
  const position = { edge: joined.edge, offset: joined.offset };
  const { edgeStart, edgeEnd } = city.tree;
  if (position.edge < edgeStart[query.root] || position.edge >= edgeEnd[query.root]) {
    throw new InputError({ code: 'no-road-there' });
  }
  const paths = pathsFrom(position);
  let sum = 0;
  const distances = solved.places.map((place) => {
    if (!place.connected) return null;
    const ticks = distanceTo(paths, place.position);
    sum += place.influence * Math.min(ticks, query.reach ?? Infinity);
    return ticks / ticksPerUnit;
  });
  const score = site?.score ?? sum / ticksPerUnit;
  return {
    ...addressOf(city, position),
    score,
    gap: gapOf(score, solution.sites[0]?.score, totalWeight),
    share: shareOf(score, solution.sites[0]?.score, query, ticksPerUnit),
    joinDistance: joined.distance,
    brokenRules: siteRules.brokenAt(aliases(city, position)),
    distances,
  };
}

/** Best first; then those that break a rule; then those that cannot be scored. */
export function rankShortlist(city: IndexedCity, solved: Solved): RankedPremises[] {
  const pathsFrom = (from: Position): Paths =>
    shortestPaths(city.graph(), [from], solved.query.reach);
  const ranked = solved.scenario.shortlist.map(({ id, name, rent, x, y }): RankedPremises => {
    const unscored = { id, name, rent, spot: null, brokenRules: [], onSkyline: false };
    try {
      const {
        brokenRules,
        joinDistance,
        distances: _,
        ...spot
      } = assess(city, solved, { x, y }, pathsFrom);
      if (joinDistance <= FARTHEST_PREMISES) return { ...unscored, spot, brokenRules };
      return { ...unscored, problem: { code: 'far-from-streets' } };
    } catch (error) {
      if (error instanceof InputError) return { ...unscored, problem: error.fault };
      throw error;
    }
  });
  const tier = ({ spot, brokenRules }: RankedPremises): number =>
    spot ? Math.min(1, brokenRules.length) : 2;
  ranked.sort(
    (a, b) =>
      tier(a) - tier(b) ||
      (a.spot?.score ?? 0) - (b.spot?.score ?? 0) ||
      (a.rent ?? Number.MAX_VALUE) - (b.rent ?? Number.MAX_VALUE),
  );
  let cheapest: { rent: number; score: number } | undefined;
  for (const premises of ranked) {
    const { rent, spot } = premises;
    if (!spot || tier(premises) > 0 || rent === undefined) continue;
    if (!cheapest || rent < cheapest.rent) cheapest = { rent, score: spot.score };
    premises.onSkyline = rent === cheapest.rent && spot.score === cheapest.score;
  }
  return ranked;
}
