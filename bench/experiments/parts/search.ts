import { loadNetwork } from '../../search/networks';
import { type Query, race, type Result, SEARCHES } from '../race';
import { drawChart } from '../report/chart';
import { type Findings, machine, table } from '../report/page';

const NETWORKS = [
  { name: 'Oldenburg', sizes: [100, 200, 300, 400, 500], queries: 15, baselineQueries: 5 },
  { name: 'California', sizes: [200, 400, 600, 800, 1000], queries: 15, baselineQueries: 5 },
  { name: 'Maine', sizes: [200, 400, 600, 800, 1000], queries: 11, baselineQueries: 1 },
] as const;
const FACTORS = ['poiNum', 'pRatio', 'poiCentralDegree'] as const;
const CHART_NAMES = {
  poiNum: 'places',
  pRatio: 'positive-share',
  poiCentralDegree: 'concentration',
};

interface Sweep {
  network: string;
  factor: keyof Query;
  labels: number[];
  /** For each label, a result for each search. */
  results: Result[][];
}

const show = (value: number): string => Number(value.toPrecision(2)).toLocaleString('en');

/** A table gives the two ends of a sweep, and its chart the steps between. */
const ends = (values: (string | number)[]): string => `${values[0]} → ${values.at(-1)}`;

/** Section 7.3: the three searches, as one setting varies at a time. */
export async function compareSearches(): Promise<Findings> {
  const sweeps: Sweep[] = [];
  const work: string[][] = [];
  for (const { name, sizes, queries, baselineQueries } of NETWORKS) {
    const city = await loadNetwork(name);
    const usual: Query = { poiNum: sizes[2], pRatio: 80, poiCentralDegree: 0 };
    // The first run only lets the compiler warm up.
    if (sweeps.length === 0) race(city, usual, queries, baselineQueries);
    const atUsual = race(city, usual, queries, baselineQueries);
    work.push([name, ...atUsual.map(({ examined }) => `${show(100 * examined)}%`)]);
    const values = {
      poiNum: [...sizes],
      pRatio: [60, 70, 80, 90, 100],
      poiCentralDegree: [0, 1, 2],
    };
    for (const factor of FACTORS) {
      const results = values[factor].map((value) =>
        value === usual[factor]
          ? atUsual
          : race(city, { ...usual, [factor]: value }, queries, baselineQueries),
      );
      sweeps.push({ network: name, factor, labels: values[factor], results });
    }
  }

  const series = Object.keys(SEARCHES);
  const findings: Findings = {
    blocks: { 'search-work': `${table(['Edges examined', ...series], work)}\n\n${machine()}` },
    charts: {},
  };
  for (const factor of FACTORS) {
    const chosen = sweeps.filter((sweep) => sweep.factor === factor);
    const name = CHART_NAMES[factor];
    findings.blocks[name] = table(
      ['Network', factor, ...series],
      chosen.map(({ network, labels, results }) => [
        network,
        ends(labels),
        ...series.map((_, which) => ends(results.map((row) => show(row[which].milliseconds)))),
      ]),
    );
    findings.charts[name] = drawChart({
      title: `Milliseconds for a query, by ${factor} (logarithmic scale)`,
      marks: 'lines',
      logarithmic: true,
      series,
      panels: chosen.map(({ network, labels, results }) => ({
        title: network,
        xTitle: factor === 'pRatio' ? 'pRatio (%)' : factor,
        labels,
        values: series.map((_, which) => results.map((row) => row[which].milliseconds)),
      })),
    });
  }
  return findings;
}
