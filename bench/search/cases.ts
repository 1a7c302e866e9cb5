// These run unchanged in Node and in a browser's worker.
import { indexRoads } from '../../src/engine/city/index-roads';
import type { City } from '../../src/engine/city/types';
import type { Network, RoadSource } from '../../src/engine/network/types';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { Dijkstra } from './dijkstra';
import { spreadOf, timed, type Spread } from './timing';
import { Trial, type Setting } from './trial';

/** Our time, the time that it is compared with, and their ratio query by query. */
export interface Measure {
  ms: Spread;
  againstMs: Spread;
  ratio: Spread;
  /** The share of leaves pruned. */
  pruned?: Spread;
}

export function compare(runs: { ms: number; against: number; pruned?: number }[]): Measure {
  const pruned = runs.flatMap((run) => run.pruned ?? []);
  return {
    ...(pruned.length > 0 && { pruned: spreadOf(pruned) }),
    ms: spreadOf(runs.map(({ ms }) => ms)),
    againstMs: spreadOf(runs.map(({ against }) => against)),
    ratio: spreadOf(runs.map(({ ms, against }) => against / ms)),
  };
}

/** From a scenario to named sites, against the Dijkstra baseline. */
export function measureSearch(city: City, setting: Setting): Measure {
  const trial = new Trial(city, setting);
  const runs = trial.each((scenario) => {
    const { value: solution, ms } = timed(() => trial.planner.solve(scenario).solution);
    return { solution, ms, against: trial.baselineMs(solution) };
  });
  runs.forEach(({ solution }, at) => trial.check(trial.scenarios[at], solution));
  const pruned = runs.map(({ solution: { stats } }) => stats.leavesPruned / stats.leaves);
  return { ...compare(runs), pruned: spreadOf(pruned) };
}

function siteAndTint(trial: Trial, scenario: Scenario): { ms: number; check: () => number } {
  const { planner } = trial;
  const { value, ms } = timed(() => {
    const plan = planner.solve(scenario);
    return [plan.solution, plan.tint().gaps] as const;
  });
  const [solution, tint] = value;
  trial.checkTint(solution, tint, solution.places[0].position.edge);
  return {
    ms,
    check: () => {
      trial.check(scenario, solution);
      return trial.baselineMs(solution);
    },
  };
}

/** The best site and the score of every street, against the Dijkstra baseline. */
export function measureTint(city: City, setting: Setting): Measure {
  const trial = new Trial(city, setting);
  const runs = trial.each((scenario) => siteAndTint(trial, scenario));
  return compare(runs.map(({ ms, check }) => ({ ms, against: check() })));
}

/** The new site and tint after one place is untagged, tagged or re-weighted, against both from nothing. */
export function measureEdit(city: City, setting: Setting): Record<string, Measure> {
  const trial = new Trial(city, setting);
  const runs = trial.each((scenario) => {
    const middle = scenario.positive.length >> 1;
    const heavier = { ...scenario.positive[middle], influence: 400 };
    return [
      scenario,
      { ...scenario, positive: scenario.positive.toSpliced(middle, 1) },
      scenario,
      { ...scenario, positive: scenario.positive.with(middle, heavier) },
    ].map((edited) => siteAndTint(trial, edited));
  });
  for (const run of runs.flat()) run.check();
  const after = (step: number): Measure =>
    compare(runs.map((steps) => ({ ms: steps[step].ms, against: steps[0].ms })));
  return { untagged: after(1), tagged: after(2), 're-weighted': after(3) };
}

/** The network's roads as they were before contraction. */
function expand(network: Network): RoadSource {
  const { vertexCount, firstPoint, pointOffset, pointX, pointY } = network;
  const [x, y] = [0, 1].map(() => new Float64Array(vertexCount + pointX.length));
  const [from, to, length]: number[][] = [[], [], []];
  network.edgeFrom.forEach((start, edge) => {
    const last = firstPoint[edge + 1] - 1;
    for (let point = firstPoint[edge], node = start; ; point++) {
      [x[node], y[node]] = [pointX[point], pointY[point]];
      if (point === last) break;
      from.push(node);
      to.push((node = point + 1 === last ? network.edgeTo[edge] : vertexCount + point));
      length.push((pointOffset[point + 1] - pointOffset[point]) / network.ticksPerUnit);
    }
  });
  const { geographic, unit, ways } = network;
  const segments = { from: new Int32Array(from), to: new Int32Array(to) };
  const way = new Int32Array(from.length);
  return { geographic, unit, x, y, ...segments, length: new Float64Array(length), way, ways };
}

/** Contraction, partition and border distances. The ratio is in baseline Dijkstra runs. */
export function measureIndex({ network }: City, builds: number): Measure {
  const roads = expand(network);
  const dijkstra = new Dijkstra(network);
  const runs = Array.from({ length: builds + 1 }, () => {
    const { ms } = timed(() => indexRoads(roads));
    const single = Array.from({ length: 15 }, (_, at) => {
      const edge = Math.floor(((at + 0.5) / 15) * network.edgeLength.length);
      return timed(() => dijkstra.run({ edge, offset: 0 })).ms;
    });
    return { ms, against: spreadOf(single).median };
  }).slice(1);
  return { ...compare(runs), ratio: spreadOf(runs.map(({ ms, against }) => ms / against)) };
}
