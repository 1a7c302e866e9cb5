import { pointAt } from '../network/geometry';
import { distanceTo, type Paths } from '../network/paths';
import { seededRandom } from '../random';
import type { Rows } from '../search/rows';
import { search } from '../search/search';
import type { Solved } from './solve';
import type { Firmness } from './types';

/** Searches again with each influence scaled at random. Seeded, so that a report can be repeated. */
export function measureFirmness(
  rows: Rows,
  { query, siteRules, scenario: { variation } }: Solved,
  fromSite: Paths,
  trialCount: number,
): Firmness {
  const random = seededRandom(1);
  const trials = Array.from({ length: trialCount }, () => {
    const sources = query.sources.map(({ edge, offset, weight }) => ({
      edge,
      offset,
      weight: weight * (1 + variation * (2 * random() - 1)),
    }));
    rows.load({ ...query, sources });
    const best = search(rows, siteRules.allowed).best!;
    const moved = distanceTo(fromSite, best) / rows.network.ticksPerUnit;
    return { ...pointAt(rows.network, best), moved };
  });
  const moves = trials.map(({ moved }) => moved).sort((a, b) => a - b);
  return { variation, trials, medianMove: moves[trialCount >> 1], largestMove: moves.at(-1)! };
}
