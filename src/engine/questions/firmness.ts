import { pointAt } from '../network/geometry';
import { distanceTo, shortestPaths } from '../network/paths';
import type { Position } from '../network/types';
import { seededRandom } from '../random';
import { search } from '../search/search';
import { onStreets, streetsOf } from '../lookups/on-streets';
import type { SearchTools } from '../problem/problem';
import type { Solved } from '../solution/one-store';
import type { Firmness } from './types';

/** Edges are in tree order, so a run of them lies together. */
const ROADS_IN_DISTRICT = 128;

/** Searches again with each influence scaled at random. Seeded, so that a report can be repeated. */
export function measureFirmness(
  { city, scorers }: SearchTools,
  { shown: query, gathered, siteRules, scenario: { variation } }: Solved,
  site: Position,
  trialCount: number,
): Firmness {
  const streets = streetsOf(city);
  const fromSite = shortestPaths(streets.graph(), [onStreets(city, site)]);
  const random = seededRandom(1);
  const draw = (): number => 1 + variation * (2 * random() - 1);
  const trials = Array.from({ length: trialCount }, () => {
    // A category has one influence to doubt, and a district one count. Scaled singly, they would average out.
    const factors = new Map<string | number, number>();
    const factorOf = (at: number): number => {
      if (at < gathered.firstMember) return draw();
      const group =
        at < gathered.firstResident
          ? city.places[gathered.members[at - gathered.firstMember]].category
          : Math.floor(query.sources.edge[at] / ROADS_IN_DISTRICT);
      if (!factors.has(group)) factors.set(group, draw());
      return factors.get(group)!;
    };
    const weight = query.sources.weight.map((size, at) => size * factorOf(at));
    const scorer = scorers.load({ ...query, sources: { ...query.sources, weight } });
    const best = search(scorer, siteRules.allowed).best!;
    const moved = distanceTo(fromSite, onStreets(city, best)) / streets.network.ticksPerUnit;
    return { ...pointAt(city.network, best), moved };
  });
  const moves = trials.map(({ moved }) => moved).sort((a, b) => a - b);
  return { variation, trials, medianMove: moves[trialCount >> 1], largestMove: moves.at(-1)! };
}
