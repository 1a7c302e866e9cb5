// A review, a fit and closures, each as a multiple of one search of the same scenario.
import type { City } from '../../src/engine/city/types';
import { gaussian, median, shuffle } from '../../src/engine/customers/statistics';
import { finish } from '../../src/engine/lazy';
import { Planner } from '../../src/engine/plan/planner';
import { seededRandom } from '../../src/engine/random';
import { withCalibration } from '../../src/engine/sales/calibration';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { table } from '../experiments/report/page';
import { scenarioOf } from './goals';
import { against, figure } from './tables';
import { timed } from './timing';

const RUNS = 5;
const [MOST_FOR_REVIEW, MOST_FOR_FIT] = [3, 50];
const FORMATS = ['Small', 'Usual', 'Large'];

/** Some of the town's supermarkets are ours, with simulated sales, and the rest are rivals. */
function chainOf(planner: Planner, count: number, hasSizes: boolean): Scenario {
  const { city } = planner;
  const random = seededRandom(1);
  const stores = shuffle([...city.placesOf('Supermarket')], random).slice(0, count);
  const mine = stores.map((index, at) => ({
    id: city.places[index].id,
    ...(hasSizes && {
      size: Math.round(800 * Math.exp(0.5 * gaussian(random))),
      format: FORMATS[at % 3],
    }),
  }));
  const settings = {
    trade: 'Supermarket',
    namesakes: 'rivals',
    visitors: 0.3,
    population: 1.3e6,
    mine,
  } as const;
  const scenario = scenarioOf(city, 'market', 0, settings);
  const review = planner.review(planner.resolve(scenario));
  const salesOf = (at: number): number =>
    900 * review.stores[at].customers * Math.exp(0.25 * gaussian(random));
  return { ...scenario, mine: mine.map((store, at) => ({ ...store, sales: salesOf(at) })) };
}

export function benchmarkChain(city: City): string {
  const planner = new Planner(city);
  let run = 0;
  // As for the goals, a reach of its own keeps a run from reusing another's work.
  const fresh = (scenario: Scenario): Scenario => ({
    ...scenario,
    reach: scenario.reach! + ++run / 1000,
  });
  const msOf = (work: () => unknown): number =>
    median(Array.from({ length: RUNS }, () => timed(work).ms));
  const searchOf = (scenario: Scenario): number =>
    msOf(() => planner.solve(fresh(scenario)).tint());

  const costs = [false, true].map((hasSizes) => {
    const scenario = chainOf(planner, 200, hasSizes);
    const fit = (): Scenario =>
      withCalibration(scenario, finish(planner.calibrate(planner.resolve(scenario))));
    const [fitted, one] = [fit(), searchOf(scenario)];
    const reviews = [scenario, fitted].map((each) =>
      msOf(() => planner.review(planner.resolve(each))),
    );
    return [
      hasSizes ? 'With sizes and three formats' : 'All alike',
      figure(one),
      ...reviews.map((ms) => against(ms / one, MOST_FOR_REVIEW)),
      against(msOf(fit) / one, MOST_FOR_FIT),
    ];
  });

  const closures = [
    [20, 2, 0],
    [20, 10, 0],
    [200, 10, 0],
    [20, 1, 1],
    [20, 1, 2],
    [20, 2, 2],
    [200, 3, 3],
  ].map(([count, close, stores]) => {
    const scenario = chainOf(planner, count, true);
    const one = searchOf(scenario);
    const first = timed(() =>
      planner.start(planner.resolve(fresh({ ...scenario, close, stores }))),
    );
    const last = timed(() => first.value.improve(Infinity).solution);
    const { score, bound } = last.value;
    const people = [-score!, -bound!].map((gain) => figure(gain).replace('-', '−'));
    return [
      count,
      close,
      stores,
      figure(first.ms / one),
      figure((first.ms + last.ms) / one),
      ...people,
    ];
  });
  return [
    table(['200 stores', 'One search, ms', 'Review', 'Review after a fit', 'Fit'], costs),
    table(
      ['Our stores', 'Close', 'Open', 'First answer', 'Final answer', 'Customers gained', 'Bound'],
      closures,
    ),
  ].join('\n\n');
}
