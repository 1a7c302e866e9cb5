import { reasonsOf } from '../../src/app/shared/findings/reasons';
import type { City } from '../../src/engine/city/types';
import { treeOrder } from '../../src/engine/objectives/sources';
import type { Position } from '../../src/engine/network/types';
import { indexCity, type IndexedCity } from '../../src/engine/lookups/indexed-city';
import { type Resolved, Resolver } from '../../src/engine/tags/resolve';
import { changedFields } from '../../src/engine/transport/changes';
import { createServer } from '../../src/engine/transport/server';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { unpackSolution } from '../../src/engine/solution/solution';
import type { PackedSolution } from '../../src/engine/solution/types';
import { compare, type Measure } from './cases';
import { Dijkstra } from './dijkstra';
import { timed } from './timing';
import { WARM_UPS } from './trial';

/** The baseline repeats a long run fewer times, and reuses the last. */
const LONG_MS = 1000;

interface Run {
  ms: number;
  tint: Float32Array;
  score: number;
  pruned: number;
}

type Weighed = Position & { weight: number };

/** The places and their influences, found without the planner. */
function weighed(city: IndexedCity, scenario: Scenario): Weighed[] {
  const { positive, negative, categories, discountClusters } = scenario;
  const own = new Map([
    ...positive.map(({ id, influence = 1 }) => [id, influence] as const),
    ...negative.map(({ id, influence = 1 }) => [id, -influence] as const),
  ]);
  const byCategory = new Map(categories.map(({ category, influence }) => [category, influence]));
  return city.places.flatMap(({ id, category, edge, offset }, at) => {
    const discount = discountClusters ? city.clusters().weight[at] : 1;
    const weight = own.get(id) ?? discount * (byCategory.get(category) ?? 0);
    return weight ? [{ edge, offset, weight }] : [];
  });
}

/** A planner beside the baseline, which checks its tint at every junction. */
export class ReachTrial {
  private readonly server = createServer();
  private readonly indexed: IndexedCity;
  private readonly resolver: Resolver;
  private sent: Partial<Resolved> = {};
  private readonly dijkstra: Dijkstra;
  private readonly scores: Float64Array;

  constructor(private readonly city: City) {
    this.server.open(city);
    this.indexed = indexCity(city);
    this.resolver = new Resolver(city, this.indexed.placeIndex());
    this.dijkstra = new Dijkstra(city.network);
    this.scores = new Float64Array(city.network.vertexCount);
  }

  /** From the page's scenario to the named site, the tint and the reasons, with each copy between the threads. */
  private ours(scenario: Scenario): Run {
    const { city, server } = this;
    const { value, ms } = timed(() => {
      const solution = unpackSolution(structuredClone(this.solve(scenario)), city);
      const { gaps: tint } = structuredClone(server.tint(0));
      const around = structuredClone(server.surroundings(0, solution.sites[0].position));
      return { solution, tint, reasons: reasonsOf(city, solution, around, scenario.reach) };
    });
    const { score, stats } = value.solution;
    return { ms, tint: value.tint, score: score!, pruned: stats.leavesPruned / stats.leaves };
  }

  /** Makes the next search start from nothing. */
  private forget(scenario: Scenario): void {
    const [{ id }] = this.city.places;
    this.solve({
      ...scenario,
      goal: 'score',
      stores: 1,
      residents: 0,
      categories: [],
      negative: [],
      positive: [{ id }],
    });
  }

  /** It takes the places in tree order, which suits the cache, and scores junctions only. */
  private against(scenario: Scenario, ours: Run): number {
    const { scores, dijkstra } = this;
    const { ticksPerUnit } = this.city.network;
    const limit = Math.round(scenario.reach! * ticksPerUnit);
    const given = weighed(this.indexed, scenario);
    const places = Array.from(
      treeOrder(Int32Array.from(given, ({ edge }) => edge)),
      (at) => given[at],
    );
    const { ms } = timed(() => {
      scores.fill(0);
      for (const place of places) dijkstra.addWithin(scores, place, place.weight, limit);
    });
    const sum = places.reduce((total, { weight }) => total + weight, 0);
    const size = places.reduce((total, { weight }) => total + Math.abs(weight), 0);
    const expected = scores.map(
      (score) => ((score + sum * limit) / ticksPerUnit - ours.score) / size,
    );
    const largest = expected.reduce((a, b) => Math.max(a, b), 0);
    // The tint holds 32-bit floats, and NaN on other connected parts.
    if (expected.some((gap, vertex) => Math.abs(gap - ours.tint[vertex]) > 1e-6 * largest)) {
      throw new Error('The tint differs from that of Dijkstra.');
    }
    return ms;
  }

  /** From nothing, for each scenario after the first few. */
  measure(scenarios: Scenario[]): Measure {
    let against = 0;
    const runs = scenarios.map((scenario, at) => {
      this.forget(scenario);
      const ours = this.ours(scenario);
      if (against < LONG_MS || (at >= WARM_UPS && at % 5 === 0))
        against = this.against(scenario, ours);
      return { ...ours, against };
    });
    return compare(runs.slice(WARM_UPS));
  }

  /** An edit, against the scenario before it from nothing. */
  measureEdit(scenarios: Scenario[], edit: (scenario: Scenario) => Scenario): Measure {
    const runs = scenarios.map((scenario) => {
      this.forget(scenario);
      const against = this.ours(scenario).ms;
      const edited = edit(scenario);
      const ours = this.ours(edited);
      this.against(edited, ours);
      return { ...ours, against };
    });
    return compare(runs.slice(WARM_UPS));
  }

  private solve(scenario: Scenario): PackedSolution {
    const resolved = this.resolver.resolve(scenario);
    const changes = structuredClone(changedFields(this.sent, resolved));
    this.sent = resolved;
    return this.server.solve(0, changes, []);
  }
}
