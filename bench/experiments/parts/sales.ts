import { gaussian, median, shuffle } from '../../../src/engine/customers/statistics';
import { seededRandom } from '../../../src/engine/random';
import type { OurStore } from '../../../src/engine/scenario/scenario';
import { calibrateWith, forecastHidden, type Hidden, scoreHidden, usableOf } from '../hidden-sales';
import { type Chain, REAL_CHAINS } from '../real-chains';
import { type Findings, table } from '../report/page';

const [FOLDS, DRAWS, SHUFFLES] = [5, 20, 40];
const FEW = [8, 12, 25];
const PLANTED = [
  { half: 200, elsewhere: 0.25, visitors: 0.2 },
  { half: 400, elsewhere: 4, visitors: 0.8 },
  { half: 700, elsewhere: 0.0625, visitors: 0.5 },
];
const NOISE = 0.3;

const percent = (share: number): string => `${Math.round(100 * share)}%`;
const times = <Result>(count: number, run: (seed: number) => Result): Result[] =>
  Array.from({ length: count }, (_, seed) => run(seed));
const drawn = (stores: OurStore[], seed: number): OurStore[] =>
  shuffle([...stores], seededRandom(100 + seed));

/** Each figure is the median over the runs. */
function figuresOf(runs: Hidden[][]): string[] {
  const scores = runs.map(scoreHidden);
  const middle = (name: keyof (typeof scores)[number]): number =>
    median(scores.map((score) => score[name]));
  const ratio = median(scores.map(({ error, plainError }) => error / plainError));
  const correlation = middle('correlation').toFixed(2).replace('-', '−');
  return [
    correlation,
    percent(middle('error')),
    percent(middle('plainError')),
    ratio.toFixed(2),
    percent(middle('inRange')),
  ];
}

const earnedOf = (runs: { earned: boolean }[]): string =>
  `${runs.filter(({ earned }) => earned).length} of ${runs.length}`;

function rowsOf(name: string, chain: Chain): (string | number)[][] {
  const usable = usableOf(chain);
  const folds = times(FOLDS, (fold) => {
    const hidden = drawn(usable, 0).filter((_, at) => at % FOLDS === fold);
    return forecastHidden(
      chain,
      usable.filter((store) => !hidden.includes(store)),
      hidden,
    );
  });
  const few = FEW.map((count) => {
    const runs = times(DRAWS, (seed) => {
      const stores = drawn(usable, seed);
      return forecastHidden(chain, stores.slice(0, count), stores.slice(count));
    });
    const earned = runs.filter((run) => run.earned).flatMap(({ stores }) => stores);
    const held = earned.length > 0 ? percent(scoreHidden(earned).inRange) : '';
    return [name, count, earnedOf(runs), ...figuresOf(runs.map(({ stores }) => stores)), held];
  });
  const earned = folds.filter((run) => run.earned).flatMap(({ stores }) => stores);
  const all = figuresOf([folds.flatMap(({ stores }) => stores)]);
  const held = earned.length > 0 ? percent(scoreHidden(earned).inRange) : '';
  return [[name, `4 in 5 of ${usable.length}`, earnedOf(folds), ...all, held], ...few];
}

/** Whether the fit forecasts real stores that it did not see. */
export async function testSales(): Promise<Findings> {
  const rows = [];
  for (const [name, load] of Object.entries(REAL_CHAINS)) rows.push(...rowsOf(name, await load()));
  const head = [
    'Chain',
    'Stores seen',
    'Fits that earn a forecast',
    'Rank correlation',
    'Median error',
    'Of the plain median',
    'Ratio',
    'In range',
    'In range, where earned',
  ];
  return { blocks: { sales: table(head, rows) }, charts: {} };
}

function shuffledRow(name: string, chain: Chain): (string | number)[] {
  const usable = usableOf(chain);
  const earnedWith = (count: number): string =>
    earnedOf(
      times(SHUFFLES, (seed) => {
        const [stores, others] = [
          drawn(usable, seed).slice(0, count),
          drawn(usable, SHUFFLES + seed),
        ];
        const mine = chain.scenario.mine.map((store) => ({
          ...store,
          sales: others[stores.indexOf(store)]?.sales,
        }));
        return calibrateWith(chain, mine).fit;
      }),
    );
  return [name, ...[8, 25, usable.length].map(earnedWith)];
}

function plantedRow(
  chain: Chain,
  planted: (typeof PLANTED)[number],
  seed: number,
): (string | number)[] {
  const { planner, scenario } = chain;
  const random = seededRandom(seed);
  const { stores } = planner.review(
    planner.resolve({ ...scenario, ...planted, reach: 4 * planted.half }),
  );
  const mine = scenario.mine.map(({ id }, at) => ({
    id,
    sales: 50 * stores[at].customers * Math.exp(NOISE * gaussian(random)),
  }));
  const { settings, fit } = calibrateWith(chain, mine);
  return [
    `${planted.half} m`,
    `${settings.half} m`,
    percent(planted.visitors),
    percent(settings.visitors),
    planted.elsewhere,
    `${settings.elsewhere} (${fit.elsewhere.map((end) => Number(end.toPrecision(3))).join(' to ')})`,
  ];
}

/** Whether the fit finds nothing where there is nothing, and the truth where that is known. */
export async function testFit(): Promise<Findings> {
  const shuffled = [];
  for (const [name, load] of Object.entries(REAL_CHAINS))
    shuffled.push(shuffledRow(name, await load()));
  const bikes = await REAL_CHAINS['Bike stations']();
  const planted = PLANTED.map((settings, seed) => plantedRow(bikes, settings, seed));
  const blocks = {
    shuffled: table(['Chain', '8 stores', '25 stores', 'All stores'], shuffled),
    planted: table(
      ['`half`', 'Found', '`visitors`', 'Found', '`elsewhere`', 'Found, and about as good'],
      planted,
    ),
  };
  return { blocks, charts: {} };
}
