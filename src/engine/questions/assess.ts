import { InputError } from '../errors';
import { distancesTo, shortestPaths, type Paths } from '../network/paths';
import type { Point, Position } from '../network/types';
import { addressOf, aliases } from '../lookups/address';
import type { IndexedCity } from '../lookups/indexed-city';
import { joinDoor } from '../lookups/on-streets';
import { reachInTicks } from '../problem/query';
import type { Solved } from '../solution/one-store';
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
  const { shown: query, solution, siteRules, gapScale } = solved;
  // Snapping a site's coordinates could land on another road that passes through the same point.
  const site = solution.sites.find(({ x, y }) => x === point.x && y === point.y);
  const joined = site ? { ...site.position, distance: 0 } : joinDoor(city, point);
  if (!joined) throw new InputError({ code: 'no-street-there' });
  const position = { edge: joined.edge, offset: joined.offset };
  const { edgeStart, edgeEnd } = city.tree;
  if (position.edge < edgeStart[query.root] || position.edge >= edgeEnd[query.root]) {
    throw new InputError({ code: 'no-road-there' });
  }
  const ticks = distancesTo(pathsFrom(position), query.sources);
  const [best] = (solved.restsFor?.(point) ?? [{ query, fixed: 0 }])
    .map(({ query: { objective, sources }, fixed }) => {
      const sum = ticks.reduce((total, far, at) => total + objective.term(sources, at, far), 0);
      return { fixed, score: fixed + sum / objective.scale };
    })
    .sort((a, b) => a.score - b.score);

  let source = 0;
  const distances = Array.from(solution.weighed.connected, (connected) =>
    connected ? ticks[source++] / ticksPerUnit : null,
  );
  // Any of several stores is as good as their set.
  const known = site && (solution.together ? gapScale.best : site.score);
  return {
    ...addressOf(city, position),
    ...gapScale.measure(known ?? best.score, best.fixed),
    joinDistance: joined.distance,
    ...siteRules.judge(aliases(city, position)),
    distances,
  };
}

/** Best first; then those that break a rule; then those that cannot be scored. */
export function rankShortlist(city: IndexedCity, solved: Solved): RankedPremises[] {
  const pathsFrom = (from: Position): Paths =>
    shortestPaths(city.graph(), [from], reachInTicks(city, solved.scenario));
  const ranked = solved.scenario.shortlist.map(({ id, name, rent, x, y }): RankedPremises => {
    const unscored = {
      id,
      name,
      rent,
      spot: null,
      brokenRules: [],
      unmetDefaults: [],
      onSkyline: false,
      forecast: null,
      rentShare: null,
    };
    try {
      const {
        brokenRules,
        unmetDefaults,
        joinDistance,
        distances: _,
        ...spot
      } = assess(city, solved, { x, y }, pathsFrom);
      if (joinDistance <= FARTHEST_PREMISES)
        return { ...unscored, spot, brokenRules, unmetDefaults };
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
