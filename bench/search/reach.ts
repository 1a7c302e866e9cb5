// Searches under a reach. These run unchanged in Node and in a browser's worker.
import type { City } from '../../src/engine/city/types';
import { Planner } from '../../src/engine/plan/planner';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { newScenario, withAdvice } from '../../src/engine/trades/advice';
import { Learner } from '../../src/engine/trades/learner';
import { drawFromPool } from './queries';
import { ReachTrial } from './reach-trial';
import type { Row } from './targets';
import { QUERIES, WARM_UPS } from './trial';

/** Places, reach in metres, and how many times faster than the baseline Montevideo should be. */
const TARGETS = [
  [200, 1000, 1],
  [1000, 1000, 2],
  [10_000, 300, 1],
  [10_000, 1000, 5],
  [20_000, 3000, 15],
];
const RUNS = WARM_UPS + QUERIES;

/** DIMACS lengths are in decimetres. */
const unitsInMetre = ({ network }: City): number => (network.unit === 'metres' ? 1 : 10);

const count = (places: number): string => places.toLocaleString('en');
const distance = (metres: number): string =>
  metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
const labelOf = (places: number, metres: number): string =>
  `${count(places)} places, ${distance(metres)}`;

export function drawWithReach(
  base: City,
  places: number,
  metres: number,
  queries = RUNS,
): { city: City; scenarios: Scenario[] } {
  const { city, scenarios } = drawFromPool(base, { places, positiveShare: 0.8, queries });
  const reach = metres * unitsInMetre(base);
  return { city, scenarios: scenarios.map((scenario) => ({ ...scenario, reach })) };
}

function drawnRow(base: City, places: number, metres: number): Row {
  const { city, scenarios } = drawWithReach(base, places, metres);
  return { label: labelOf(places, metres), ...new ReachTrial(city).measure(scenarios) };
}

export function reachRows(name: string, city: City): Row[] {
  // Ten small queries are too little work for the compiler to optimise either side.
  drawnRow(city, 2000, 1000);
  return TARGETS.map(([places, metres, atLeast]) => {
    const row = drawnRow(city, places, metres);
    const target = name === 'Montevideo' ? { atLeast } : undefined;
    return { ...row, label: `${name}, ${row.label}`, target };
  });
}

/** Each step has ten times the places. */
export const growthRows = (city: City): Row[] =>
  [1000, 10_000, 100_000].map((places) => drawnRow(city, places, 1000));

function learn(city: City, trade: string): { scenario: Scenario; sizes: number[] } {
  const planner = new Planner(city);
  const scenario = withAdvice(newScenario(city), new Learner(planner).learn(trade), city);
  const sizes = scenario.categories.map(({ category }) => planner.city.placesOf(category).length);
  return { scenario, sizes };
}

const repeated = (scenario: Scenario): Scenario[] => Array.from({ length: RUNS }, () => scenario);

/** Trades as the app starts them, with their rules. The last is also tried at longer reaches. */
export function tradeRows(city: City): Row[] {
  const trial = new ReachTrial(city);
  return ['Pharmacy', 'Supermarket', 'Café'].flatMap((trade) => {
    const { scenario, sizes } = learn(city, trade);
    const places = sizes.reduce((a, b) => a + b);
    return [scenario.reach!, ...(trade === 'Café' ? [1000, 3000] : [])].map((reach) => ({
      label: `${trade}, ${labelOf(places, reach)}`,
      ...trial.measure(repeated({ ...scenario, reach })),
    }));
  });
}

export function editRows(city: City): Row[] {
  const { scenario: learned, sizes } = learn(city, 'Café');
  const trial = new ReachTrial(city);
  const bySize = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const row = (what: string, change: Partial<Scenario>): Row => ({
    label: `Café, ${distance(learned.reach!)}: ${what}`,
    ...trial.measureEdit(repeated(learned), (before) => ({ ...before, ...change })),
  });
  const doubled = (at: number): Row => {
    const tag = learned.categories[at];
    return row(`a category of ${count(sizes[at])}`, {
      categories: learned.categories.with(at, { ...tag, influence: 2 * tag.influence }),
    });
  };
  const rows = [
    doubled(bySize[0]),
    doubled(bySize[bySize.length >> 1]),
    row('one place', { negative: [{ id: city.places[0].id, influence: 5 }] }),
  ];
  const drawn = drawWithReach(city, 10_000, 1000);
  const untagged = new ReachTrial(drawn.city).measureEdit(drawn.scenarios, (before) => ({
    ...before,
    positive: before.positive.toSpliced(4000, 1),
  }));
  return [...rows, { label: `${labelOf(10_000, 1000)}: one place`, ...untagged }];
}
