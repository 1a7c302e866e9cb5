import { forecastPremises, outlookOf, shiftsOfSites } from '../chain/outlook';
import { reviewStores } from '../chain/review';
import { findStrongholds, findTradeArea } from '../chain/trade-area';
import type { Review, Shifts, TradeArea } from '../chain/types';
import { goalOf } from '../goals';
import { distanceTo } from '../network/paths';
import type { Point, Position } from '../network/types';
import type { Problem } from '../problem/problem';
import { findAboutAsGood } from '../questions/about-as-good';
import { assess, rankShortlist } from '../questions/assess';
import { nameTerms, totalsOf } from '../questions/explanations';
import { measureFirmness } from '../questions/firmness';
import { findTerritories, measureOutcome } from '../questions/outcome';
import { type Profile, profileAround } from '../questions/profile';
import { suggest } from '../questions/suggest';
import { lookAround } from '../questions/surroundings';
import { tintOf } from '../questions/tint';
import { findCatchment, linesOf, positionsOf, routeAlong } from '../questions/trips';
import type * as Answer from '../questions/types';
import type { Regions } from '../regions/regions';
import {
  type EdgeExplanation,
  explainEdge,
  explainNode,
  type NodeExplanation,
} from '../search/explain';
import type { SearchOptions } from '../search/types';
import type { Placing } from '../sets/placings';
import { barredSegments } from '../sites/barred-segments';
import { stretchesOn } from '../sites/intervals';
import type { Outlook } from '../sales/types';
import { describeClosing, withClosingBound } from '../solution/closing';
import { type Solved, solveOne } from '../solution/one-store';
import { describeSet, withBound } from '../solution/several-stores';
import { unpackSolution } from '../solution/solution';
import type { PackedSolution, Site, Solution } from '../solution/types';
import type { Store } from '../stores/store';
import type { Resolved } from '../tags/resolve';
import type { ModeTools } from './mode-tools';

/** The search for several stores, and the score that its best set had when a plan was made of it. */
interface SetSearch {
  problem: Problem;
  placing: Placing;
  score: number;
}

/** The answer to one scenario, and all that can be asked about it. It never changes, whatever is solved later. */
export class Plan {
  readonly solution: Solution;

  private constructor(
    private readonly tools: ModeTools,
    private readonly solved: Solved,
    private readonly options: SearchOptions,
    private readonly set?: SetSearch,
  ) {
    this.solution = unpackSolution(solved.solution, tools.city);
  }

  /** Of the best set that `placing` has so far. Without one, it searches for one store. */
  static of(tools: ModeTools, problem: Problem, options: SearchOptions, placing?: Placing): Plan {
    if (!placing?.best) return new Plan(tools, solveOne(tools, problem, options), options);
    const set = { problem, placing, score: placing.best.score };
    const describe = placing.task.closing ? describeClosing : describeSet;
    return new Plan(tools, describe(tools, problem, options, placing), options, set);
  }

  get scenario(): Resolved {
    return this.solved.scenario;
  }

  /** The solution as it crosses between threads. */
  get packed(): PackedSolution {
    return this.solved.solution;
  }

  /** Works on several stores for about this long, and gives a plan whose set and bound are no worse. */
  improve(milliseconds: number): Plan {
    const { tools, options, set } = this;
    if (!set) return this;
    // The search's time leaves out the pauses between its steps.
    const started = performance.now() - this.solution.stats.searchMs;
    const { problem, placing, score } = set;
    placing.advance(milliseconds);
    if (placing.best!.score !== score)
      return Plan.of(tools, { ...problem, started }, options, placing);
    const tighten = placing.task.closing ? withClosingBound : withBound;
    return new Plan(tools, tighten({ ...this.solved, started }, placing), options, set);
  }

  /** The same search by another algorithm or other bounds, with every decision recorded. */
  trace(options: SearchOptions): Solution {
    const problem = { ...(this.set?.problem ?? this.solved), started: performance.now() };
    return Plan.of(this.tools, problem, { ...options, trace: true }, this.set?.placing).solution;
  }

  tint(): Answer.Tint {
    return tintOf(this.tools, this.solved);
  }

  /** Ours and the rivals, as the search counted them. */
  stores(): Store[] {
    return this.solved.stores;
  }

  /** The signed influence of each place that counts by its category, by its id. */
  influencesByCategory(): [string, number][] {
    const { members, firstMember, sources } = this.solved.gathered;
    return Array.from(members, (index, at) => [
      this.tools.city.places[index].id,
      sources.weight[firstMember + at],
    ]);
  }

  /** The streets that keep every rule, or null where there are no rules. */
  allowedLines(): Answer.Line[] | null {
    const { siteRules } = this.solved;
    if (siteRules.id === null) return null;
    const { city } = this.tools;
    return Array.from(city.network.edgeLength, (_, edge) =>
      linesOf(city, edge, stretchesOn(siteRules.allowed, edge)),
    ).flat();
  }

  /** Marks the segments on which no store may stand, by their first point. */
  barredSegments(): Uint8Array {
    return barredSegments(this.tools.city.network, this.solved.siteRules.allowed);
  }

  /** Throws an InputError where no road leads from the point to the tagged places. */
  assess(point: Point): Answer.Assessment {
    return assess(this.tools.city, this.solved, point, this.tools.pathsFrom);
  }

  rankShortlist(): Answer.RankedPremises[] {
    return forecastPremises(this.tools, this.solved, rankShortlist(this.tools.city, this.solved));
  }

  surroundings(position: Position): Answer.Surroundings {
    return lookAround(this.tools.city, this.solved, position);
  }

  /** The shortest way from a place, tagged or not, to a position. */
  route(placeId: string, position: Position): Answer.Route | null {
    const { city, pathsFrom } = this.tools;
    const [start] = positionsOf(city, this.solved, [placeId]);
    return start ? routeAlong(city, pathsFrom(position), start) : null;
  }

  /** From a position to each of these places, or null where no road leads there. */
  distancesTo(placeIds: string[], position: Position): (number | null)[] {
    const { city, pathsFrom } = this.tools;
    const paths = pathsFrom(position);
    // A store stands where the "what if" has it, and may be no place of the city.
    const stores = new Map(this.solved.stores.map((store) => [store.id, store]));
    return positionsOf(city, this.solved, placeIds).map((place, at) => {
      const start = stores.get(placeIds[at]) ?? place;
      const ticks = start ? distanceTo(paths, start) : Infinity;
      return ticks === Infinity ? null : ticks / city.network.ticksPerUnit;
    });
  }

  catchment(position: Position, limits: number[]): Answer.Catchment {
    const { city, pathsFrom } = this.tools;
    return findCatchment(city, this.solved, position, pathsFrom(position), limits);
  }

  /** Of the residents within the limit of any of the positions. Null where the city has no columns. */
  profile(positions: Position[], limit = this.solved.scenario.reach): Profile | null {
    return profileAround(this.tools.city, positions, limit);
  }

  outcome(sites: Position[]): Answer.Outcome {
    return measureOutcome(this.tools, this.solved, sites);
  }

  /** The owners are indices into `sites`. */
  territories(sites: Position[]): Regions {
    return findTerritories(this.tools.city, this.tools.land(), this.solved, sites);
  }

  /** Today's stores. This and the next three are null under a goal whose stores do not pull. */
  review(): Review | null {
    return this.hasCustomers ? reviewStores(this.tools, this.solved) : null;
  }

  tradeArea(storeId: string): TradeArea | null {
    return this.hasCustomers ? findTradeArea(this.tools, this.solved, storeId) : null;
  }

  /** The land on which each of today's stores pulls hardest. The owners are indices into `ids`. */
  strongholds(): { regions: Regions; ids: string[] } | null {
    if (!this.hasCustomers) return null;
    const regions = findStrongholds(this.tools, this.tools.land(), this.solved);
    return { regions, ids: this.solved.today.map(({ id }) => id) };
  }

  /** Who gains and loses by the plan's closures, and by new stores at these positions. */
  shifts(sites: Position[]): Shifts | null {
    return this.hasCustomers ? shiftsOfSites(this.tools, this.solved, sites) : null;
  }

  /** What new stores at these positions would sell, or why that is not known. */
  outlook(sites: Position[]): Outlook {
    return outlookOf(this.tools, this.solved, sites);
  }

  private get hasCustomers(): boolean {
    return goalOf(this.solved.scenario).usesPull;
  }

  aboutAsGood(): Site[] {
    return findAboutAsGood(this.tools, this.solved);
  }

  suggest(): Answer.Suggestions {
    const [site] = this.solution.sites;
    if (!site) return { similar: [], competitors: [] };
    return suggest(this.tools, this.solved, this.tools.pathsFrom(site.position));
  }

  firmness(trials = 21): Answer.Firmness {
    const { solution, scenario } = this.solved;
    const site = solution.sites.at(solution.together?.shown ?? 0);
    if (!site) return { variation: scenario.variation, trials: [], medianMove: 0, largestMove: 0 };
    return measureFirmness(this.tools, this.solved, site.position, trials);
  }

  explainNode(
    node: number,
    bounds?: SearchOptions['bounds'],
  ): Answer.Named<NodeExplanation> | null {
    const { city, scorers } = this.tools;
    const explanation = explainNode(scorers.holding(this.solved.shown), node, bounds);
    return explanation && nameTerms(city, this.solved, explanation);
  }

  explainEdge(edge: number): Answer.Named<EdgeExplanation> | null {
    const { city, scorers } = this.tools;
    const explanation = explainEdge(scorers.holding(this.solved.shown), edge);
    return explanation && nameTerms(city, this.solved, explanation);
  }

  totals(): Answer.Totals {
    return totalsOf(this.solved.shown);
  }
}
