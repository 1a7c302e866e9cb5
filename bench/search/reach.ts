// Searches under a reach. These run unchanged in Node and in a browser's worker.
import type { City } from '../../src/engine/city/types';
import { treeOrder } from '../../src/engine/goals/sources';
import type { Position } from '../../src/engine/network/types';
import { Planner } from '../../src/engine/plan/planner';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { packSolution, unpackSolution } from '../../src/engine/plan/transfer';
import { compare, type Measure } from './cases';
import { Dijkstra } from './dijkstra';
import { drawQueries } from './queries';
import type { Row } from './targets';
import { timed } from './timing';

const WARM_UPS = 4;
const RUNS = 9;
/** The baseline repeats a long run fewer times, and reuses the last. */
const LONG_MS = 1000;

/** Places, reach in metres, and how many times faster than the baseline Montevideo should be. */
const TARGETS = [
  [200, 1000, 1],
  [1000, 1000, 2],
  [10_000, 300, 1],
  [10_000, 1000, 5],
  [20_000, 3000, 15],
];

type Weighed = Position & { weight: number };

/** The places and their influences, found without the planner. */
function weighed(city: City, { positive, negative, categories }: Scenario): Weighed[] {
  const own = new Map([
    ...positive.map(({ id, influence = 1 }) => [id, influence] as const),
    ...negative.map(({ id, influence = 1 }) => [id, -influence] as const),
  ]);
  const byCategory = new Map(categories.map(({ category, influence }) => [category, influence]));
  return city.places.flatMap(({ id, category, edge, offset }) => {
    const weight = own.get(id) ?? byCategory.get(category);
    return weight ? [{ edge, offset, weight }] : [];
  });
}

/** A planner beside the baseline, which checks its tint at every junction. */
export class ReachTrial {
  readonly planner: Planner;
  private readonly dijkstra: Dijkstra;
  private readonly scores: Float64Array;

  constructor(private readonly city: City) {
    this.planner = new Planner(city);
    this.dijkstra = new Dijkstra(city.network);
    this.scores = new Float64Array(city.network.vertexCount);
  }

  /** From the scenario to the named site and the tint, through a copy such as the page gets. */
  ours(scenario: Scenario): { ms: number; tint: Float32Array; score: number; pruned: number } {
    const { value, ms } = timed(() => {
      const sent = structuredClone(packSolution(this.planner.start(scenario)));
      return { solution: unpackSolution(sent, this.city), tint: this.planner.tint() };
    });
    const { score, stats } = value.solution;
    return { ms, tint: value.tint, score: score!, pruned: stats.leavesPruned / stats.leaves };
  }

  /** Makes the next search start from nothing. */
  forget(scenario: Scenario): void {
    const [{ id }] = this.city.places;
    this.planner.solve({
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
  against(scenario: Scenario, ours: ReturnType<ReachTrial['ours']>): number {
    const { scores, dijkstra } = this;
    const { ticksPerUnit } = this.city.network;
    const limit = Math.round(scenario.reach! * ticksPerUnit);
    const given = weighed(this.city, scenario);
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
      if (against < LONG_MS || (at >= WARM_UPS && at % 3 === 1))
        against = this.against(scenario, ours);
      return { ...ours, against };
    });
    return compare(runs.slice(WARM_UPS));
  }
}

export function measureReach(base: City, places: number, metres: number): Measure {
  const { city, scenarios } = drawQueries(base, {
    places,
    positiveShare: 0.8,
    queries: WARM_UPS + RUNS,
  });
  return new ReachTrial(city).measure(
    scenarios.map((scenario) => ({ ...scenario, reach: metres * unitsInMetre(base) })),
  );
}

/** DIMACS lengths are in decimetres. */
export const unitsInMetre = ({ network }: City): number => (network.unit === 'metres' ? 1 : 10);

export const reachLabel = (places: number, metres: number): string =>
  `${places.toLocaleString('en')} places, ${metres < 1000 ? `${metres} m` : `${metres / 1000} km`}`;

export function reachRows(name: string, city: City): Row[] {
  return TARGETS.map(([places, metres, atLeast]) => ({
    label: `${name}, ${reachLabel(places, metres)}`,
    ...measureReach(city, places, metres),
    ...(name === 'Montevideo' && { target: { atLeast } }),
  }));
}

/** A scenario of whole categories from nothing, and then edits of it against that. */
export function categoryRows(label: string, city: City, scenario: Scenario): Row[] {
  const trial = new ReachTrial(city);
  const repeats = Array.from({ length: WARM_UPS + RUNS }, () => scenario);
  const size = ({ category }: { category: string }): number =>
    trial.planner.city.placesOf(category).length;
  const bySize = scenario.categories.toSorted((a, b) => size(b) - size(a));
  const doubled = (tag: Scenario['categories'][number]): [string, Scenario] => [
    `a category of ${size(tag).toLocaleString('en')} changed`,
    {
      ...scenario,
      categories: scenario.categories.map((other) =>
        other === tag ? { ...tag, influence: 2 * tag.influence } : other,
      ),
    },
  ];
  const edits: [string, Scenario][] = [
    doubled(bySize[bySize.length >> 2]),
    doubled(bySize[0]),
    ['one place tagged', { ...scenario, negative: [{ id: city.places[0].id, influence: 5 }] }],
  ];
  return [
    { label, ...trial.measure(repeats) },
    ...edits.map(([what, edited]) => {
      const runs = repeats.map(() => {
        trial.forget(scenario);
        const against = trial.ours(scenario).ms;
        const ours = trial.ours(edited);
        trial.against(edited, ours);
        return { ...ours, against };
      });
      return { label: `…${what}, against from nothing`, ...compare(runs.slice(WARM_UPS)) };
    }),
  ];
}
