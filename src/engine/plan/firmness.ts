import { pointAt } from '../network/geometry';
import { distanceTo, type Paths } from '../network/paths';
import { seededRandom } from '../random';
import { search } from '../search/search';
import type { SearchTools } from './problem';
import type { Solved } from './solve';
import type { Firmness } from './types';

/** Searches again with each influence scaled at random. Seeded, so that a report can be repeated. */
export function measureFirmness(
  { city, scorers }: SearchTools,
  { shown: query, gathered, siteRules, scenario: { variation } }: Solved,
  fromSite: Paths,
  trialCount: number,
): Firmness {
  const random = seededRandom(1);
  const draw = (): number => 1 + variation * (2 * random() - 1);
  const trials = Array.from({ length: trialCount }, () => {
    // A category has one influence to doubt. Scaling its places one by one would average out.
    const factors = new Map<string, number>();
    const factorOf = (at: number): number => {
      if (at < gathered.firstMember || at >= gathered.firstResident) return draw();
      const { category } = city.places[gathered.members[at - gathered.firstMember]];
      if (!factors.has(category)) factors.set(category, draw());
      return factors.get(category)!;
    };
    const weight = query.sources.weight.map((size, at) => size * factorOf(at));
    const scorer = scorers.load({ ...query, sources: { ...query.sources, weight } });
    const best = search(scorer, siteRules.allowed).best!;
    const moved = distanceTo(fromSite, best) / city.network.ticksPerUnit;
    return { ...pointAt(city.network, best), moved };
  });
  const moves = trials.map(({ moved }) => moved).sort((a, b) => a - b);
  return { variation, trials, medianMove: moves[trialCount >> 1], largestMove: moves.at(-1)! };
}
