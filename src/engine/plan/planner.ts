import type { City } from '../city/types';
import { CustomerModel } from '../customers/model';
import { createKernel } from '../kernel';
import type { Kernel } from '../kernel/types';
import { lazy } from '../lazy';
import { edgeLine } from '../network/geometry';
import { distanceTo, legsBack, shortestPaths, type Paths } from '../network/paths';
import type { Point, Position } from '../network/types';
import { explainEdge, explainNode } from '../search/explain';
import type { EdgeExplanation, NodeExplanation } from '../search/explain';
import { Rows } from '../search/rows';
import type { SearchOptions } from '../search/types';
import { VertexScores } from '../search/vertex-scores';
import { barredSegments } from '../sites/barred-segments';
import { within } from '../sites/by-distance';
import { stretchesOn, type Stretches } from '../sites/intervals';
import { assess, rankShortlist } from './assess';
import { indexCity, toTicks, type IndexedCity } from './indexed-city';
import { measureFirmness } from './firmness';
import type { Scenario } from './scenario';
import { solve, type Solved, type SearchTools } from './solve';
import { suggest } from './suggest';
import type * as Answer from './types';

/** Answers questions about one city. All but `solve` are about the scenario solved last. */
export class Planner implements SearchTools {
  readonly city: IndexedCity;
  readonly model: CustomerModel;
  readonly rows: Rows;
  readonly vertexScores: VertexScores;
  /** The tint and the firmness trials load other queries, so they have rows of their own. */
  private readonly spareRows: () => Rows;
  private last: Solved | undefined;
  private paths: { from: Position; paths: Paths } | undefined;

  constructor(city: City, kernel?: Kernel['name']) {
    this.city = indexCity(city);
    this.model = new CustomerModel(city.customers);
    this.rows = new Rows(city, createKernel(kernel));
    this.spareRows = lazy(() => new Rows(city, createKernel(kernel)));
    this.vertexScores = new VertexScores(city.network.vertexCount, this.spareRows);
  }

  solve(scenario: Scenario, options: SearchOptions = {}): Answer.Solution {
    const earlier = this.last?.siteRules;
    this.last = undefined;
    this.last = solve(this, scenario, options, earlier);
    return this.last.solution;
  }

  /** The gap at each vertex. It is NaN on other parts, and below 0 where the rules bar a better site. */
  tint(): Float32Array {
    const { query, solution, totalWeight } = this.solved;
    const { network, tree } = this.city;
    const gaps = new Float32Array(network.vertexCount).fill(NaN);
    if (solution.sites.length === 0) return gaps;
    const scores = this.vertexScores.of(query);
    const best = solution.sites[0].score * network.ticksPerUnit;
    const scale = totalWeight > 0 ? 1 / (totalWeight * network.ticksPerUnit) : 0;
    const start = tree.ownedEnd[tree.roots[tree.roots.indexOf(query.root) - 1]] ?? 0;
    for (let vertex = start, end = tree.ownedEnd[query.root]; vertex < end; vertex++) {
      gaps[vertex] = (scores[vertex] - best) * scale;
    }
    return gaps;
  }

  /** The streets that keep every rule, or null where there are no rules. */
  allowedLines(): Answer.Line[] | null {
    const { siteRules } = this.solved;
    if (!siteRules.hasRules) return null;
    return Array.from(this.city.network.edgeLength, (_, edge) =>
      this.linesOf(edge, stretchesOn(siteRules.allowed, edge)),
    ).flat();
  }

  /** Marks the segments on which no store may stand, by their first point. */
  barredSegments(): Uint8Array {
    return barredSegments(this.city.network, this.solved.siteRules.allowed);
  }

  /** Throws an InputError where no road leads from the point to the tagged places. */
  assess(point: Point): Answer.Assessment {
    return assess(this.city, this.solved, point, (position) => this.pathsFrom(position));
  }

  /** The shortest way from a place, tagged or not, to a position. */
  route(placeId: string, position: Position): Answer.Route | null {
    const { city } = this;
    const start =
      this.solved.places.find(({ id }) => id === placeId)?.position ??
      city.places[city.placeIndex().get(placeId) ?? -1];
    const paths = this.pathsFrom(position);
    const ticks = start ? distanceTo(paths, start) : Infinity;
    if (ticks === Infinity) return null;
    const line = legsBack(paths, start).flatMap(({ edge, from, to }) =>
      edgeLine(city.network, edge, from, to),
    );
    return { line, distance: ticks / city.network.ticksPerUnit };
  }

  catchment(position: Position, distance: number): Answer.Catchment {
    const radius = toTicks(this.city, distance);
    const paths = this.pathsFrom(position);
    const near = within(this.city.graph(), [position], radius);
    return {
      lines: [...near].flatMap(([edge, stretches]) => this.linesOf(edge, stretches)),
      placeIds: this.solved.places
        .filter((place) => distanceTo(paths, place.position) <= radius)
        .map(({ id }) => id),
    };
  }

  suggest(): Answer.Suggestions {
    const [site] = this.solved.solution.sites;
    if (!site) return { similar: [], competitors: [] };
    return suggest(this, this.solved, this.pathsFrom(site.position));
  }

  firmness(trials = 21): Answer.Firmness {
    const { solution, scenario } = this.solved;
    const [site] = solution.sites;
    if (!site) return { variation: scenario.variation, trials: [], medianMove: 0, largestMove: 0 };
    return measureFirmness(this.spareRows(), this.solved, this.pathsFrom(site.position), trials);
  }

  rankShortlist(): Answer.RankedPremises[] {
    return rankShortlist(this.city, this.solved);
  }

  /** The terms follow the solution's connected `places`. */
  explainNode(node: number, bounds?: SearchOptions['bounds']): NodeExplanation | null {
    return explainNode(this.rows, node, bounds);
  }

  explainEdge(edge: number): EdgeExplanation | null {
    return explainEdge(this.rows, edge);
  }

  private get solved(): Solved {
    if (!this.last) throw new Error('No scenario has been solved.');
    return this.last;
  }

  private pathsFrom(from: Position): Paths {
    if (this.paths?.from.edge !== from.edge || this.paths.from.offset !== from.offset) {
      this.paths = { from, paths: shortestPaths(this.city.graph(), [from]) };
    }
    return this.paths.paths;
  }

  private linesOf(edge: number, stretches: Stretches): Answer.Line[] {
    return Array.from({ length: stretches.length / 2 }, (_, at) =>
      edgeLine(this.city.network, edge, stretches[2 * at], stretches[2 * at + 1]),
    );
  }
}
