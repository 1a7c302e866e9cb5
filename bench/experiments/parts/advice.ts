import { median } from '../../../src/engine/customers/statistics';
import { Planner } from '../../../src/engine/plan/planner';
import { manhattan } from '../../../test/support/real-customers';
import { hideEachStore, type Verdict, WEIGHTINGS } from '../hidden-stores';
import { drawChart } from '../report/chart';
import { type Findings, table } from '../report/page';
import { rankCorrelation } from '../../../src/engine/customers/statistics';
import { mean } from '../statistics';

/** The six commonest kinds of business among the city's venues. */
const KINDS = [
  'Bar',
  'Coffee Shop',
  'Gym / Fitness Center',
  'Food & Drink Shop',
  'American Restaurant',
  'Deli / Bodega',
];
const REACHES = [
  { name: 'no reach', reach: undefined },
  { name: '1 km reach', reach: 1000 },
];

const correlation = (verdicts: Verdict[], key: 'goodness' | 'percentile'): number =>
  rankCorrelation(
    verdicts.map((verdict) => verdict[key]),
    verdicts.map(({ customers }) => customers),
  );

/** Whether real stores on sites that score well have more customers. */
export async function testAdvice(): Promise<Findings> {
  const planner = new Planner(await manhattan('2012'));
  const results = REACHES.map(({ name, reach }) =>
    WEIGHTINGS.map((weighting) => {
      const kinds = KINDS.map((kind) => hideEachStore(planner, kind, weighting, reach));
      const byKind = kinds.map((verdicts) => correlation(verdicts, 'goodness'));
      return {
        name,
        weighting,
        stores: kinds.map(({ length }) => length),
        byKind,
        byScore: mean(byKind),
        byRank: mean(kinds.map((verdicts) => correlation(verdicts, 'percentile'))),
        percentile: 100 * median(kinds.flat().map(({ percentile }) => percentile)),
      };
    }),
  );
  const all = results.flat();
  const panel = (title: string, key: 'byScore' | 'byRank') => ({
    title,
    labels: [...WEIGHTINGS],
    values: results.map((row) => row.map((result) => result[key])),
  });
  const cells = (kind: number): string[] =>
    WEIGHTINGS.map((_, at) => results.map((row) => row[at].byKind[kind].toFixed(2)).join(' / '));
  return {
    blocks: {
      advice: table(
        [
          'Influences',
          'Reach',
          'Correlation by score',
          'Correlation by percentile',
          'Median percentile',
        ],
        all.map(({ weighting, name, byScore, byRank, percentile }) => [
          weighting,
          name,
          byScore.toFixed(2),
          byRank.toFixed(2),
          percentile.toFixed(0),
        ]),
      ),
      'advice-kinds': table(
        ['Kind', 'Stores', ...WEIGHTINGS],
        KINDS.map((kind, at) => [kind, all[0].stores[at], ...cells(at)]),
      ),
    },
    charts: {
      advice: drawChart({
        title: "Rank correlation between a hidden store's site and its real customers",
        marks: 'bars',
        series: REACHES.map(({ name }) => name),
        panels: [
          panel('By its score, −LS', 'byScore'),
          panel('By its percentile among junctions', 'byRank'),
        ],
      }),
    },
  };
}
