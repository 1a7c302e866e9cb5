import { Planner } from '../../../src/engine/plan/planner';
import {
  FOLLIES,
  type Judged,
  judgeSites,
  QUESTIONS,
  shareRanked,
  startingScenarios,
  TRADES,
  unguarded,
} from '../foolish-sites';
import { type Findings, table } from '../report/page';
import { type TownName, TOWNS } from '../towns';

const TESTED: TownName[] = ['Montevideo', 'Astana', 'Las Palmas', 'Helsinki', 'Krems', 'Princeton'];

const counts = (judged: Judged[]): (string | number)[] => [
  `${judged.filter(({ follies }) => follies.length > 0).length} of ${judged.length}`,
  ...FOLLIES.map((folly) => judged.filter(({ follies }) => follies.includes(folly)).length),
];

/** Whether an owner who changes no setting gets a site that is worth a visit. */
export async function testSites(): Promise<Findings> {
  const results = Object.entries(QUESTIONS).map(([question, ask]) => ({
    question,
    ask,
    usual: [] as Judged[],
    bare: [] as Judged[],
  }));
  const ranked: string[] = [];
  for (const name of TESTED) {
    const planner = new Planner(await TOWNS[name]());
    const starts = startingScenarios(planner);
    for (const { ask, usual, bare } of results) {
      const scenarios = starts.map((start) => ask(start, planner.city));
      usual.push(...judgeSites(planner, scenarios));
      bare.push(...judgeSites(planner, scenarios.map(unguarded)));
    }
    const share = shareRanked(planner, starts[TRADES.indexOf('Bakery')]);
    ranked.push(`${(Math.floor(1000 * share) / 10).toFixed(1)}%`);
  }
  const rows = results.flatMap(({ question, usual, bare }) => [
    [question, 'On', ...counts(usual)],
    ['', 'Off', ...counts(bare)],
  ]);
  return {
    blocks: {
      sites: table(['Question', 'Defaults', 'Foolish', ...FOLLIES], rows),
      ranked: table(TESTED, [ranked]),
    },
    charts: {},
  };
}
