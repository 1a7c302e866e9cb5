import { isBusiness } from '../../../src/engine/categories/families';
import type { City } from '../../../src/engine/city/types';
import { median } from '../../../src/engine/customers/statistics';
import { Planner } from '../../../src/engine/plan/planner';
import { newScenario, withAdvice } from '../../../src/engine/trades/advice';
import { Learner } from '../../../src/engine/trades/learner';
import { timed } from '../../search/timing';
import { type Advisor, hideStores, type Outcome } from '../hidden-trades';
import { type Findings, machine, table } from '../report/page';
import { mean } from '../statistics';
import { type TownName, TOWNS } from '../towns';

const TESTED: TownName[] = ['Montevideo', 'Helsinki', 'Astana', 'Las Palmas', 'Lower Manhattan'];
const SPLITS = [11, 12, 13, 14, 15];
const TIMED_TRADES = ['Bakery', 'Pharmacy', 'Café', 'Supermarket', 'Clothes shop', 'Car repair'];

const everyBusiness: Advisor = ({ city }) => ({
  reach: 300,
  categories: [...new Set(city.places.map(({ category }) => category))]
    .filter(isBusiness)
    .map((category) => ({ category, influence: 1 })),
});

const learned: Advisor = (planner, trade) => new Learner(planner).learn(trade);

/** As in a town whose map has none of the trade. */
const lessonsAlone: Advisor = ({ city }, trade) => {
  const places = city.places.filter(({ category }) => category !== trade);
  return new Learner(new Planner({ ...city, places })).learn(trade);
};

function rowOf(town: City, name: string, advice: string, advisor: Advisor): string[] {
  const outcomes = SPLITS.map((seed) => hideStores(town, seed, advisor));
  const figures = (key: keyof Outcome): number[] => outcomes.map((outcome) => outcome[key]);
  const withRange = (key: keyof Outcome): string =>
    `${mean(figures(key)).toFixed(3)} (${Math.min(...figures(key)).toFixed(2)}–${Math.max(...figures(key)).toFixed(2)})`;
  const percent = (key: keyof Outcome): string => `${Math.round(100 * mean(figures(key)))}%`;
  return [
    name,
    advice,
    mean(figures('trades')).toFixed(0),
    withRange('streets'),
    mean(figures('shopfronts')).toFixed(3),
    withRange('others'),
    percent('differentSites'),
    percent('amongShops'),
  ];
}

/** Learning starts with no census, and the search with every distance changed. */
function costOf(town: City, planner: Planner, trade: string): string[] {
  const runs = Array.from({ length: 7 }, () => {
    const learning = timed(() => new Learner(planner).learn(trade));
    const scenario = withAdvice(newScenario(town), learning.value, town);
    planner.solve({ ...scenario, reach: scenario.reach! + 1 });
    return { learning: learning.ms, search: timed(() => planner.solve(scenario).solution).ms };
  });
  const [learning, search] = (['learning', 'search'] as const).map((key) =>
    median(runs.map((run) => run[key])),
  );
  return [trade, learning.toFixed(0), search.toFixed(1), (learning / search).toFixed(1)];
}

/** Whether what is learned about a trade finds stores that were hidden from it. */
export async function testTrades(): Promise<Findings> {
  const towns: Record<string, City> = {};
  for (const name of TESTED) towns[name] = await TOWNS[name]();
  const rows = Object.entries(towns).flatMap(([name, town]) => [
    rowOf(town, name, 'Every business positive', everyBusiness),
    rowOf(town, '', 'Learned', learned),
    // The lessons have seen the bundled cities' hidden stores.
    ...(['Montevideo', 'Astana'].includes(name)
      ? []
      : [rowOf(town, '', 'From other towns alone', lessonsAlone)]),
  ]);
  const planner = new Planner(towns.Montevideo);
  const costs = TIMED_TRADES.map((trade) => costOf(towns.Montevideo, planner, trade));
  return {
    blocks: {
      trades: table(
        [
          'Town',
          'Tags',
          'Trades',
          'Beats streets',
          'Beats shopfront streets',
          'Beats other stores',
          'Different sites',
          'Among shops',
        ],
        rows,
      ),
      'trades-cost': `${table(['Trade', 'Learning, ms', 'One search, ms', 'Learning, in searches'], costs)}\n\n${machine()}`,
    },
    charts: {},
  };
}
