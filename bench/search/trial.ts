import type { City } from '../../src/engine/city/types';
import type { Kernel } from '../../src/engine/kernel/types';
import { Planner } from '../../src/engine/plan/planner';
import type { Scenario } from '../../src/engine/scenario/scenario';
import type { Solution } from '../../src/engine/solution/types';
import { Dijkstra } from './dijkstra';
import { drawQueries } from './queries';
import { timed } from './timing';

export const QUERIES = 15;
export const WARM_UPS = 10;
/** The baseline is sampled: each query runs as many of its places as settle about this many vertices. */
const BASELINE_VERTICES = 1e6;
/** Past this many edges × places, a scan of every edge takes many seconds for each query. */
const LARGEST_SCAN = 5e7;

export interface Setting {
  places: number;
  positiveShare: number;
  top?: number;
  kernel?: Kernel['name'];
}

/** A warmed planner, the queries to time on it, and the means to check and compare its answers. */
export class Trial {
  readonly planner: Planner;
  readonly scenarios: Scenario[];
  private readonly warmUps: Scenario[];
  private readonly dijkstra: Dijkstra;
  private readonly city: City;

  constructor(base: City, { top = 1, kernel, ...draw }: Setting) {
    const { city, scenarios } = drawQueries(base, { ...draw, queries: WARM_UPS + QUERIES });
    const all = scenarios.map((scenario) => ({ ...scenario, top }));
    this.city = city;
    this.planner = new Planner(city, kernel);
    this.dijkstra = new Dijkstra(city.network);
    this.warmUps = all.slice(0, WARM_UPS);
    this.scenarios = all.slice(WARM_UPS);
  }

  /** Runs `measure` on other queries first, and keeps only what the real ones give. */
  each<T>(measure: (scenario: Scenario) => T): T[] {
    for (const scenario of this.warmUps) measure(scenario);
    return this.scenarios.map(measure);
  }

  /** Milliseconds for a Dijkstra from each place, summed into vertex scores. It scans no edges. */
  baselineMs({ places }: Solution): number {
    const { dijkstra } = this;
    const { vertexCount } = this.city.network;
    const sample = places.slice(0, Math.ceil(BASELINE_VERTICES / vertexCount));
    const scores = new Float64Array(vertexCount);
    const { ms } = timed(() => {
      for (const { position, influence } of sample) {
        dijkstra.run(position);
        addScaled(scores, dijkstra.distance, influence);
      }
    });
    return (ms * places.length) / sample.length;
  }

  /** Each site must have the score that Dijkstra gives it, and a slower search must find no better. */
  check(scenario: Scenario, { sites, places }: Solution): void {
    const { ticksPerUnit, edgeLength } = this.city.network;
    for (const site of sites) {
      // Sites can lie half-way between two ticks, which Dijkstra's integers cannot hold.
      const ends = [Math.floor(site.position.offset), Math.ceil(site.position.offset)];
      const [a, b] = ends.map((offset) => {
        const from = { ...site.position, offset };
        this.dijkstra.run(from);
        return places.map(({ position }) => this.dijkstra.between(from, position));
      });
      let score = 0;
      let size = 0;
      places.forEach(({ influence }, at) => {
        const ticks = Math.min(a[at], b[at]) + (site.position.offset % 1);
        const term = (influence * ticks) / ticksPerUnit;
        score += term;
        size += Math.abs(term);
      });
      expectClose(site.score, score, size);
      if (site.rank > 1) continue;
      const slower = this.planner.solve(
        { ...scenario, top: 1 },
        edgeLength.length * places.length <= LARGEST_SCAN
          ? { algorithm: 'baseline' }
          : { bounds: 'paper', order: 'depth-first' },
      ).solution;
      expectClose(site.score, slower.sites[0].score, size);
    }
  }

  /** A tint must agree with Dijkstra at one vertex, chosen by the caller. */
  checkTint({ sites, places }: Solution, tint: Float32Array, edge: number): void {
    const { edgeFrom, ticksPerUnit, span } = this.city.network;
    const from = { edge, offset: 0 };
    this.dijkstra.run(from);
    let score = 0;
    let weight = 0;
    for (const { position, influence } of places) {
      score += (influence * this.dijkstra.between(from, position)) / ticksPerUnit;
      weight += Math.abs(influence);
    }
    // The tint holds 32-bit floats.
    expectClose(tint[edgeFrom[edge]], (score - sites[0].score) / weight, span * 1e3);
  }
}

function addScaled(sums: Float64Array, values: Int32Array, factor: number): void {
  for (let at = 0; at < sums.length; at++) sums[at] += factor * values[at];
}

function expectClose(found: number, expected: number, size: number): void {
  if (Math.abs(found - expected) <= 1e-10 * size) return;
  throw new Error(`Wrong answer: ${found}, where the check gives ${expected}`);
}
