import { goalOf } from '../goals';
import type { PlanNotice } from '../messages';
import { positionInFile } from '../network/file-ids';
import type { Point, Position } from '../network/types';
import { SearchRecord } from '../search/record';
import { search } from '../search/search';
import type { Query, SearchOptions, SearchResult } from '../search/types';
import { narrow } from '../sites/intervals';
import { gapsFor } from '../travel/support';
import { addressOf } from '../lookups/address';
import { warnAboutAnswer } from './answer-warnings';
import { demandOf, restsOnEstimate } from '../problem/demand';
import { warnAboutInputs } from './input-warnings';
import type { IndexedCity } from '../lookups/indexed-city';
import { apartFrom, onStreets, streetsOf } from '../lookups/on-streets';
import { firstCounted, type Problem, type SearchTools } from '../problem/problem';
import { chosenAmong } from './solution';
import type { PackedSolution, Site, Solution } from './types';
import type { Given } from '../sets/given';
import type { Store } from '../stores/store';
import { noticeMapEdge } from './map-edge';
import { noticeShops } from './widening';
import { GapScale } from './gap-scale';

/** A solution with all that later questions about it need. */
export interface Solved extends Problem {
  solution: PackedSolution;
  /** What the map and the tint are about: `query`, given any other new stores. */
  shown: Query;
  gapScale: GapScale;
  /** With several stores: the rest of the set, for each store that a point might replace. */
  restsFor?: (point: Point) => Given[];
  /** Where the search closes stores, `stores` and `query` are without them, and these are with them. */
  beforeClosing?: Store[];
}

export const siteAt = (
  city: IndexedCity,
  { edge, offset }: Position,
  approximate: boolean,
): Omit<Site, 'rank' | 'score' | 'gap' | 'share' | 'gain'> => ({
  inFile: positionInFile(streetsOf(city).network, onStreets(city, { edge, offset })),
  ...addressOf(city, { edge, offset }),
  approximate,
  ...(approximate && { address: null }),
});

function judge(
  city: IndexedCity,
  problem: Problem,
  found: Pick<Solution, 'sites' | 'together'>,
): { status: Solution['status']; notices: PlanNotice[] } {
  const { query, siteRules, scenario } = problem;
  const { sites } = found;
  if (query.sources.edge.length === 0)
    return { status: 'nothing-tagged', notices: [{ code: 'nothing-tagged' }] };
  if (scenario.stores === 0)
    return { status: 'closures-only', notices: warnAboutInputs(city, problem) };
  if (sites.length === 0) {
    const notice: PlanNotice =
      siteRules.allowed.ends.length > 0
        ? { code: 'allowed-cut-off' }
        : { code: 'no-site-allowed', ...siteRules.blame() };
    return { status: 'no-site-allowed', notices: [notice] };
  }
  const notices = warnAboutAnswer(city, problem, sites[0]);
  notices.push(...warnAboutInputs(city, problem), ...gapsFor(streetsOf(city), scenario.travel));
  const chosen = chosenAmong(found);
  notices.push(...noticeShops(city, problem, chosen), ...noticeMapEdge(city, problem, chosen));
  const unused = scenario.pinned.length - (found.together ? scenario.stores : 0);
  if (unused > 0) notices.push({ code: 'pins-unused', count: unused });
  if (sites.length < scenario.top)
    notices.push({ code: 'fewer-sites', found: sites.length, wanted: scenario.top });
  return { status: 'solved', notices };
}

/** Joins sites to the search that the map shows for them. */
export function solutionOf(
  city: IndexedCity,
  problem: Problem,
  found: Pick<Solution, 'sites' | 'score' | 'bound' | 'together'>,
  { stats, nodeFate, edgeFate, trace }: SearchResult,
  { gapOfNothing }: GapScale,
): PackedSolution {
  const { scenario, tagged, gathered, separation, started } = problem;
  // A rival has a size, and no influence.
  const usesInfluences = goalOf(scenario).weighsPlaces || tagged.positiveCount > 0;
  const people = gathered.sources.weight.subarray(firstCounted(problem));
  const { status, notices } = judge(city, problem, found);
  return {
    status,
    ...found,
    goal: scenario.goal,
    travel: scenario.travel,
    demand: demandOf(city, scenario, people),
    weighed: gathered.weighed,
    placesByCategory: gathered.members.length,
    notices: [
      ...problem.whatIf,
      ...(usesInfluences ? tagged.notices : []),
      ...gathered.notices,
      ...notices,
    ],
    allowedId: problem.siteRules.id,
    root: gathered.root,
    separation,
    gapOfNothing,
    stats: { ...stats, searchMs: performance.now() - started },
    nodeFate,
    edgeFate,
    ...(trace && { trace }),
  };
}

/** The best site for one store, and its runners-up. */
export function solveOne(
  { city, scorers }: SearchTools,
  problem: Problem,
  options: SearchOptions,
): Solved {
  const { scenario, query, siteRules, separation } = problem;
  const scorer = scorers.load(query, options.bounds);
  const first =
    query.sources.edge.length > 0
      ? search(scorer, siteRules.allowed, options)
      : new SearchRecord(city, query.objective.scale, options.trace ?? false).finish();
  const found: NonNullable<SearchResult['best']>[] = [];
  for (let { best } = first, { allowed } = siteRules; best && found.push(best) < scenario.top;) {
    allowed = narrow(allowed, apartFrom(city, best, separation));
    best = search(scorer, allowed, { ...options, trace: false }).best;
  }
  const score = first.best?.score ?? null;
  const gapScale = new GapScale(query, first.best?.score);
  const sites = found.map((best, at): Site => ({
    rank: at + 1,
    // Rounding, or the tolerance of `market`, can put a runner-up a hair ahead.
    ...gapScale.measure(Math.max(best.score, found[0].score)),
    score: best.score,
    ...siteAt(city, best, restsOnEstimate(city, scenario)),
  }));
  const bound = score === null ? null : score * (1 + query.objective.tolerance);
  const solution = solutionOf(city, problem, { sites, score, bound }, first, gapScale);
  return { ...problem, solution, shown: query, gapScale };
}
