import type { City } from '../city/types';
import { CustomerModel } from '../customers/model';
import type { Kernel } from '../kernel/types';
import { distanceTo, shortestPaths, type Paths } from '../network/paths';
import type { Point, Position } from '../network/types';
import type { Regions } from '../regions/regions';
import { explainEdge, explainNode } from '../search/explain';
import type { EdgeExplanation, NodeExplanation } from '../search/explain';
import type { Scorers } from '../search/scorers';
import type { SearchOptions } from '../search/types';
import { barredSegments } from '../sites/barred-segments';
import { stretchesOn } from '../sites/intervals';
import type { Placing } from '../sets/placings';
import { indexTravel, type TravelIndex } from '../travel/index-travel';
import { BY_DISTANCE, type Mode, modeKey } from '../modes';
import { findAboutAsGood } from '../questions/about-as-good';
import { assess, rankShortlist } from '../questions/assess';
import { type Ground, groundOf } from './mode-tools';
import { indexCity, type IndexedCity } from '../lookups/indexed-city';
import { measureFirmness } from '../questions/firmness';
import type { Scenario } from '../scenario/scenario';
import { travelOver } from '../lookups/on-streets';
import { dotsOf, findTerritories, measureOutcome } from '../questions/outcome';
import { prepare, type Problem, type SearchTools, shoppingSteps } from '../problem/problem';
import { type Resolved, Resolver } from '../tags/resolve';
import { type Solved, solveOne } from '../solution/one-store';
import { suggest } from '../questions/suggest';
import { lookAround } from '../questions/surroundings';
import { tell, totalsOf } from '../questions/explanations';
import { describeSet, taskOf, withBound } from '../solution/several-stores';
import { unpackSolution } from '../solution/solution';
import { findCatchment, linesOf, routeAlong } from '../questions/trips';
import type * as Answer from '../questions/types';
import type { PackedSolution, Site, Solution } from '../solution/types';
import { widenUntilAnswered } from '../solution/widening';

/** Answers questions about one city. All but `solve` are about the scenario solved last. */
export class Planner implements SearchTools {
  readonly city: IndexedCity;
  readonly model: CustomerModel;
  readonly scorers: Scorers;
  private readonly grounds = new Map<string, Ground>();
  /** That of the scenario solved last. `city` and `scorers` are those of distance. */
  private ground: Ground;
  /** The search for several stores, and the score of the set that `last` describes. */
  private improving: { placing: Placing; options: SearchOptions; score: number } | undefined;
  private resolver: Resolver | undefined;
  private last: Solved | undefined;
  private paths: { from: Position; paths: Paths } | undefined;

  constructor(
    city: City,
    private readonly kernel?: Kernel['name'],
  ) {
    this.city = indexCity(city);
    this.model = new CustomerModel(city.customers);
    this.ground = groundOf(this.city, this.model, kernel);
    this.scorers = this.ground.scorers;
    this.grounds.set(modeKey(BY_DISTANCE), this.ground);
  }

  /** A mode is indexed when it is first used, unless an index that was made before is given. */
  groundFor(mode: Mode, index?: TravelIndex): Ground {
    const key = modeKey(mode);
    if (mode.travel !== 'distance' && !this.grounds.has(key)) {
      const city = travelOver(this.city, index ?? indexTravel(this.city, mode), mode.travel);
      this.grounds.set(key, groundOf(city, this.model, this.kernel));
    }
    return this.grounds.get(key)!;
  }

  solve(scenario: Scenario, options: SearchOptions = {}): Solution {
    this.resolver ??= new Resolver(this.city, this.city.placeIndex());
    this.start(this.resolver.resolve(scenario), options);
    return unpackSolution(this.improve(Infinity), this.ground.city);
  }

  /** As `solve`, but packed. With several stores it stops at a first set, which `improve` takes further. */
  start(scenario: Resolved, options: SearchOptions = {}): PackedSolution {
    const { ground: groundBefore, last } = this;
    this.last = this.improving = undefined;
    const ground = (this.ground = this.groundFor(scenario));
    const earlier = ground === groundBefore ? last : undefined;
    if (!earlier) this.paths = undefined;
    return widenUntilAnswered(shoppingSteps(ground.city, scenario), (shoppingMetres) => {
      const problem = prepare(ground, scenario, shoppingMetres, this.last ?? earlier);
      const isSet = scenario.stores > 1 && problem.query.sources.edge.length > 0;
      const placing = isSet ? ground.placings.for(taskOf(ground, problem)) : undefined;
      this.improving = undefined;
      if (placing?.best) this.describe(problem, options, placing);
      else this.last = solveOne(ground, problem, options);
      return this.solved.solution;
    });
  }

  /** Works on several stores for about this long. */
  improve(milliseconds: number): PackedSolution {
    if (!this.improving) return this.solved.solution;
    const { placing, options, score } = this.improving;
    placing.advance(milliseconds);
    if (placing.best!.score === score) this.last = withBound(this.solved, placing);
    else this.describe(this.solved, options, placing);
    return this.solved.solution;
  }

  /** The gap at each vertex. It is NaN on other parts, and below 0 where the rules bar a better site. */
  tint(): Float32Array {
    const { shown, yardstick } = this.solved;
    const { network, tree } = this.ground.city;
    const gaps = new Float32Array(network.vertexCount).fill(NaN);
    if (yardstick.best === undefined) return gaps;
    const { base, sums } = this.ground.scorers.scoreVertices(shown);
    const best = (yardstick.best - yardstick.fixed) * shown.goal.scale - base;
    const scale = yardstick.divisor > 0 ? 1 / (yardstick.divisor * shown.goal.scale) : 0;
    const start = tree.ownedEnd[tree.roots[tree.roots.indexOf(shown.root) - 1]] ?? 0;
    for (let vertex = start, end = tree.ownedEnd[shown.root]; vertex < end; vertex++) {
      gaps[vertex] = (sums[vertex] - best) * scale;
    }
    return gaps;
  }

  /** The tint with its scale, which must reach the map together. */
  shading(): { gaps: Float32Array; gapOfNothing: number | null } {
    return { gaps: this.tint(), gapOfNothing: this.solved.yardstick.gapOfNothing };
  }

  /** The signed influence of each place that counts by its category, by its id. */
  influencesByCategory(): [string, number][] {
    const { members, firstMember, sources } = this.solved.gathered;
    return Array.from(members, (index, at) => [
      this.city.places[index].id,
      sources.weight[firstMember + at],
    ]);
  }

  /** The streets that keep every rule, or null where there are no rules. */
  allowedLines(): Answer.Line[] | null {
    const { siteRules } = this.solved;
    if (siteRules.id === null) return null;
    const { city } = this.ground;
    return Array.from(city.network.edgeLength, (_, edge) =>
      linesOf(city, edge, stretchesOn(siteRules.allowed, edge)),
    ).flat();
  }

  /** Marks the segments on which no store may stand, by their first point. */
  barredSegments(): Uint8Array {
    return barredSegments(this.ground.city.network, this.solved.siteRules.allowed);
  }

  /** Throws an InputError where no road leads from the point to the tagged places. */
  assess(point: Point): Answer.Assessment {
    return assess(this.ground.city, this.solved, point, (position) => this.pathsFrom(position));
  }

  surroundings(position: Position): Answer.Surroundings {
    return lookAround(this.ground.city, this.solved, position);
  }

  /** The shortest way from a place, tagged or not, to a position. */
  route(placeId: string, position: Position): Answer.Route | null {
    const [start] = this.positionsOf([placeId]);
    return start ? routeAlong(this.ground.city, this.pathsFrom(position), start) : null;
  }

  /** From a position to each of these places, or null where no road leads there. */
  distancesTo(placeIds: string[], position: Position): (number | null)[] {
    const paths = this.pathsFrom(position);
    return this.positionsOf(placeIds).map((start) => {
      const ticks = start ? distanceTo(paths, start) : Infinity;
      return ticks === Infinity ? null : ticks / this.ground.city.network.ticksPerUnit;
    });
  }

  catchment(position: Position, limits: number[]): Answer.Catchment {
    const paths = this.pathsFrom(position);
    return findCatchment(this.ground.city, this.solved, position, paths, limits);
  }

  /** Where the town's people live, whatever the scenario. */
  residents(): Answer.Dots {
    const inhabitants = this.city.inhabitants();
    return dotsOf(this.city.network, inhabitants, inhabitants.people);
  }

  outcome(sites: Position[]): Answer.Outcome {
    return measureOutcome(this.ground, this.solved, sites);
  }

  /** The owners are indices into `sites`. */
  territories(sites: Position[]): Regions {
    return findTerritories(this.ground.city, this.ground.land(), this.solved, sites);
  }

  aboutAsGood(): Site[] {
    return findAboutAsGood(this.ground, this.solved);
  }

  suggest(): Answer.Suggestions {
    const [site] = this.solved.solution.sites;
    if (!site) return { similar: [], competitors: [] };
    return suggest(this.ground, this.solved, this.pathsFrom(site.position));
  }

  firmness(trials = 21): Answer.Firmness {
    const { solution, scenario } = this.solved;
    const site = solution.sites.at(solution.together?.shown ?? 0);
    if (!site) return { variation: scenario.variation, trials: [], medianMove: 0, largestMove: 0 };
    return measureFirmness(this.ground, this.solved, site.position, trials);
  }

  rankShortlist(): Answer.RankedPremises[] {
    return rankShortlist(this.ground.city, this.solved);
  }

  explainNode(node: number, bounds?: SearchOptions['bounds']): Answer.Told<NodeExplanation> | null {
    const explanation = explainNode(this.ground.scorers.holding(this.solved.shown), node, bounds);
    return explanation && tell(this.city, this.solved, explanation);
  }

  explainEdge(edge: number): Answer.Told<EdgeExplanation> | null {
    const explanation = explainEdge(this.ground.scorers.holding(this.solved.shown), edge);
    return explanation && tell(this.city, this.solved, explanation);
  }

  totals(): Answer.Totals {
    return totalsOf(this.solved.shown);
  }

  private get solved(): Solved {
    if (!this.last) throw new Error('No scenario has been solved.');
    return this.last;
  }

  private describe(problem: Problem, options: SearchOptions, placing: Placing): void {
    this.last = describeSet(this.ground, problem, options, placing);
    this.improving = { placing, options, score: placing.best!.score };
  }

  private positionsOf(placeIds: string[]): (Position | undefined)[] {
    const { city } = this.ground;
    const wanted = new Set(placeIds);
    const tagged = this.solved.gathered.places().filter(({ id }) => wanted.has(id));
    const positions = new Map(tagged.map(({ id, position }) => [id, position]));
    return placeIds.map((id) => positions.get(id) ?? city.places[city.placeIndex().get(id) ?? -1]);
  }

  private pathsFrom(from: Position): Paths {
    if (this.paths?.from.edge !== from.edge || this.paths.from.offset !== from.offset) {
      this.paths = { from, paths: shortestPaths(this.ground.city.graph(), [from]) };
    }
    return this.paths.paths;
  }
}
