import { clusteringAccuracy } from '../accuracy';
import { drawChart } from '../report/chart';
import { type Findings, table } from '../report/page';
import { mean } from '../statistics';

/** A tenth of Oldenburg's nodes, as in the paper. */
const PLACES = 610;
const PAPER = [96.73, 70.83];
const CASES = [
  { groupSize: 25, deviation: 0.05, starts: 1 },
  { groupSize: 25, deviation: 0.05, starts: 3 },
  { groupSize: 100, deviation: 0.05, starts: 1 },
  { groupSize: 100, deviation: 0.05, starts: 3 },
  { groupSize: 100, deviation: 0.1, starts: 3 },
];

/** Section 7.2.1: EM against k-means. */
export function compareClustering(): Findings {
  const results = CASES.map((settings) =>
    (['em', 'k-means'] as const).map(
      (clustering) => 100 * mean(clusteringAccuracy({ ...settings, clustering, places: PLACES })),
    ),
  );
  const percentages = (values: number[]): string[] => values.map((value) => `${value.toFixed(2)}%`);
  const rows = CASES.map(({ groupSize, deviation, starts }, at) => [
    'Bestcorner',
    groupSize,
    deviation,
    starts,
    ...percentages(results[at]),
  ]);
  const bars = (title: string, which: number[]) => ({
    title,
    labels: which.map((at) => `${CASES[at].starts} start${CASES[at].starts > 1 ? 's' : ''}`),
    values: [0, 1].map((method) => which.map((at) => results[at][method])),
  });
  return {
    blocks: {
      clustering: table(
        ['Source', 'Group size', 'σ', 'Starts', 'EM', 'k-means'],
        [...rows, ['The paper', 'not given', 'not given', 'not given', ...percentages(PAPER)]],
      ),
    },
    charts: {
      clustering: drawChart({
        title: 'Customers put in their planted group (%)',
        marks: 'bars',
        series: ['EM', 'k-means'],
        panels: [
          { title: 'The paper', labels: ['as published'], values: PAPER.map((value) => [value]) },
          bars('Groups of 25, σ = 0.05', [0, 1]),
          bars('Groups of 100, σ = 0.05', [2, 3]),
        ],
      }),
    },
  };
}
