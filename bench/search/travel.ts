// Minutes against distance: a mode's index, and its search for as many places within reach.
import type { City } from '../../src/engine/city/types';
import { distancesWithin } from '../../src/engine/network/paths';
import type { IndexedCity } from '../../src/engine/lookups/indexed-city';
import { Planner } from '../../src/engine/plan/planner';
import { Resolver } from '../../src/engine/tags/resolve';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { newScenario } from '../../src/engine/trades/advice';
import { Learner } from '../../src/engine/trades/learner';
import { BY_DISTANCE, type Mode, type TimedTravel } from '../../src/engine/modes';
import { Dijkstra } from './dijkstra';
import { figure, markMissed } from './tables';
import { spreadOf, timed } from './timing';

const [WARM_UPS, RUNS, INDEX_RUNS] = [4, 15, 5];
const SITES = 60;
/** The targets: an index in Dijkstra runs, and a search in searches by distance. */
const [MOST_RUNS, MOST_TIMES] = [400, 2];
const TIMED: TimedTravel[] = ['walk', 'drive'];

const median = (values: number[]): number => spreadOf(values).median;
const modeOf = (travel: TimedTravel): Mode => ({ ...BY_DISTANCE, travel });

/** From some places to all the others, nearest first. */
function tripsIn(city: IndexedCity): Float64Array {
  const { places, network } = city;
  const stride = Math.ceil(places.length / SITES);
  const trips = places.flatMap((place, at) =>
    at % stride === 0
      ? [...distancesWithin(city.graph(), [place], Infinity, city.placePositions())]
      : [],
  );
  return Float64Array.from(trips, (ticks) => ticks / network.ticksPerUnit).sort();
}

/** The minutes within which a site has as many places as it has within so many metres. */
function minutesFor(planner: Planner, mode: Mode, metres: number): number {
  const count = tripsIn(planner.city).findLastIndex((trip) => trip <= metres);
  return tripsIn(planner.toolsFor(mode).city)[count];
}

function searchRatio(planner: Planner, scenario: Scenario, mode: Mode): number {
  const scale = minutesFor(planner, mode, scenario.reach!) / scenario.reach!;
  const resolver = new Resolver(planner.city, planner.city.placeIndex());
  // Two searches in a row, as edits come, of which the second is timed. No two have the same reach.
  const time = (own: Mode, unit: number, run: number): number =>
    [0, 1].map((step) => {
      const reach = unit * (scenario.reach! + (2 * run + step) / 100);
      const edit = resolver.resolve({ ...scenario, ...own, reach, half: unit * 400 });
      return timed(() => planner.start(edit).tint()).ms;
    })[1];
  const ratios = Array.from(
    { length: WARM_UPS + RUNS },
    (_, run) => time(mode, scale, run) / time(BY_DISTANCE, 1, run),
  );
  return median(ratios.slice(WARM_UPS));
}

/** In runs of Dijkstra's algorithm over the whole of the mode's own network. */
function indexCost(city: City, mode: Mode): { ms: number; runs: number } {
  const builds = Array.from({ length: INDEX_RUNS }, () => {
    const planner = new Planner(city);
    return timed(() => planner.toolsFor(mode).city);
  });
  const ms = median(builds.map((build) => build.ms));
  const { network, places } = builds[0].value;
  const dijkstra = new Dijkstra(network);
  const runs = Array.from(
    { length: 100 },
    (_, run) => timed(() => dijkstra.run(places[(run * 37) % places.length])).ms,
  );
  return { ms, runs: ms / median(runs.slice(20)) };
}

export const TRAVEL_COLUMNS = [
  'City and mode',
  'Relative number of edges',
  'Index, ms',
  `Index, in Dijkstra runs (≤ ${MOST_RUNS})`,
  ...['Search: a trade', '`cover`', '`market`'].map((name) => `${name} (≤ ${MOST_TIMES})`),
];

const atMost = (ratio: number, most: number): string => figure(ratio) + markMissed(ratio <= most);

export function travelRows(name: string, city: City): string[][] {
  const planner = new Planner(city);
  const people = { ...newScenario(city), residents: 1 };
  const scenarios: Scenario[] = [
    { ...newScenario(city), ...new Learner(planner).learn('Café') },
    { ...people, goal: 'cover', trade: 'Pharmacy', reach: 600 },
    { ...people, goal: 'market', trade: 'Supermarket', reach: 1500 },
  ];
  return TIMED.map((travel) => {
    const mode = modeOf(travel);
    const { ms, runs } = indexCost(city, mode);
    const edges =
      planner.toolsFor(mode).city.network.edgeFrom.length / city.network.edgeFrom.length;
    return [
      `${name}, ${travel}`,
      figure(edges),
      figure(ms),
      atMost(runs, MOST_RUNS),
      ...scenarios.map((scenario) => atMost(searchRatio(planner, scenario, mode), MOST_TIMES)),
    ];
  });
}
