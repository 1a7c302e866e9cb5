import type { CustomerModel } from '../customers/model';
import { positionInFile } from '../network/file-ids';
import { SearchRecord } from '../search/record';
import type { Rows } from '../search/rows';
import { search } from '../search/search';
import type { Query, SearchOptions, SearchResult } from '../search/types';
import type { VertexScores } from '../search/vertex-scores';
import { awayFrom } from '../sites/by-distance';
import { narrow } from '../sites/intervals';
import { addressOf } from './address';
import { advise } from './advice';
import { asIfMetres, toTicks, type IndexedCity } from './indexed-city';
import { SiteRules } from './rules';
import type { Scenario } from './scenario';
import { weighPlaces, type Tagged } from './tagged';
import type { Site, Solution } from './types';

const DEFAULT_SEPARATION_METRES = 500;
const ROUNDING = 1e-9;
/** With fewer places, a search from nothing is faster than updating every vertex's score first. */
export const PLACES_WORTH_UPDATING = 256;

/** What a planner keeps from one search to the next. */
export interface SearchTools {
  city: IndexedCity;
  model: CustomerModel;
  rows: Rows;
  vertexScores: VertexScores;
}

/** A solution with all that later questions about it need. */
export interface Solved extends Tagged {
  scenario: Scenario;
  solution: Solution;
  siteRules: SiteRules;
  /** Σ|influence| of the places searched. */
  totalWeight: number;
}

/** Without a site there is nothing to compare with, and the gap is 0. */
export const gapOf = (score: number, best: number | undefined, totalWeight: number): number =>
  best === undefined || totalWeight === 0 ? 0 : (score - best) / totalWeight;

/** Null too where the best site is no better than one with nothing in reach. */
export function shareOf(
  score: number,
  best: number | undefined,
  { reach, sources }: Query,
  ticksPerUnit: number,
): number | null {
  if (reach === undefined || best === undefined) return null;
  let beyondReach = 0;
  let size = 0;
  for (const { weight } of sources) {
    beyondReach += (weight * reach) / ticksPerUnit;
    size += (Math.abs(weight) * reach) / ticksPerUnit;
  }
  const advantage = beyondReach - best;
  return advantage > ROUNDING * size ? (beyondReach - score) / advantage : null;
}

export function solve(
  { city, model, rows, vertexScores }: SearchTools,
  scenario: Scenario,
  options: SearchOptions,
  earlier?: SiteRules,
): Solved {
  const siteRules = new SiteRules(city, scenario.rules, earlier);
  const started = performance.now();
  const tagged = weighPlaces(city, model, scenario);
  const { places, query } = tagged;
  const notices = [...tagged.notices];
  const separation = scenario.separation ?? asIfMetres(city, DEFAULT_SEPARATION_METRES);
  // Under a reach the bounds need rows anyway, so knowing the scores would save nothing.
  const manyPlaces = query.sources.length >= PLACES_WORTH_UPDATING && query.reach === undefined;
  rows.load(query, manyPlaces ? vertexScores.afterEdit(query) : undefined);
  const { totalWeight } = rows.lanes;

  const first =
    places.length > 0
      ? search(rows, siteRules.allowed, options)
      : new SearchRecord(city, options.trace ?? false).finish();
  const found: NonNullable<SearchResult['best']>[] = [];
  for (let { best } = first, { allowed } = siteRules; best && found.push(best) < scenario.top;) {
    // Even with no separation, the next site is another point.
    const radius = Math.max(1, toTicks(city, separation));
    allowed = narrow(allowed, awayFrom(city.graph(), [best], radius));
    best = search(rows, allowed, { ...options, trace: false }).best;
  }
  const searchMs = performance.now() - started;

  const sites = found.map(({ score, ...position }, at): Site => {
    const gap = Math.max(0, gapOf(score, found[0].score, totalWeight));
    const inFile = positionInFile(city.network, position);
    const share = shareOf(score, found[0].score, query, city.network.ticksPerUnit);
    return { rank: at + 1, score, gap, share, inFile, ...addressOf(city, position) };
  });
  let status: Solution['status'] = 'solved';
  if (places.length === 0) {
    status = 'nothing-tagged';
    notices.push({ code: status });
  } else if (sites.length === 0) {
    status = 'no-site-allowed';
    notices.push({ code: status, ...siteRules.blame(query.root) });
  } else {
    const searched = places.filter(({ connected }) => connected);
    notices.push(...advise(city.network, scenario, searched, sites[0]));
    if (sites.length < scenario.top) {
      notices.push({ code: 'fewer-sites', found: sites.length, wanted: scenario.top });
    }
  }
  const { nodeFate, edgeFate, trace } = first;
  const stats = { ...first.stats, searchMs };
  const solution = { status, sites, places, notices, separation, stats };
  return {
    ...tagged,
    scenario,
    siteRules,
    totalWeight,
    solution: { ...solution, nodeFate, edgeFate, ...(trace && { trace }) },
  };
}
