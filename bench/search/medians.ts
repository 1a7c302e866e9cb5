// Beasley's p-median instances, beside HiGHS on the model of ReVelle and Swain.
import loadHighs from 'highs';
import { Planner } from '../../src/engine/plan/planner';
import { orlibCase, orlibOptima } from '../../test/support/orlib';
import { table } from '../experiments/report/page';
import { figure, markMissed } from './tables';
import { timed } from './timing';

/** On larger ones HiGHS takes many minutes. */
const BESIDE_HIGHS = [
  'pmed1',
  'pmed2',
  'pmed3',
  'pmed4',
  'pmed5',
  'pmed6',
  'pmed7',
  'pmed8',
  'pmed9',
];

/** Floyd and Warshall's. */
function allDistances(count: number, edges: number[][]): Float64Array[] {
  const rows = Array.from({ length: count }, (_, at) =>
    new Float64Array(count).fill(Infinity).fill(0, at, at + 1),
  );
  for (const [a, b, length] of edges) rows[a][b] = rows[b][a] = Math.min(rows[a][b], length);
  for (let via = 0; via < count; via++)
    for (const row of rows)
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + rows[via][to]);
  return rows;
}

/** Only the openings are integers, since the assignments then come out whole by themselves. */
function textbookModel(distances: Float64Array[], stores: number): string {
  const all = [...distances.keys()];
  const pairs = all.flatMap((demand) => all.map((site) => [demand, site]));
  return [
    'Minimize',
    pairs.map(([i, j]) => `${distances[i][j]} x${i}_${j}`).join('\n+ '),
    'Subject To',
    ...all.map((i) => `${all.map((j) => `x${i}_${j}`).join(' + ')} = 1`),
    ...pairs.map(([i, j]) => `x${i}_${j} - y${j} <= 0`),
    `${all.map((j) => `y${j}`).join(' + ')} = ${stores}`,
    'Binary',
    ...all.map((j) => `y${j}`),
    'End',
  ].join('\n');
}

export async function benchmarkMedians(): Promise<string> {
  const highs = await loadHighs();
  const rows: string[][] = [];
  let [optimal, worstSet, worstBound, slowest] = [0, 0, 0, 0];
  for (const [name, optimum] of orlibOptima()) {
    const { value, ms } = timed(() => {
      const made = orlibCase(name);
      return { ...made, solution: new Planner(made.city).solve(made.scenario).solution };
    });
    const { city, scenario, edges, solution } = value;
    if (Math.round(solution.score!) === optimum) optimal++;
    worstSet = Math.max(worstSet, Math.round(solution.score!) / optimum - 1);
    worstBound = Math.max(worstBound, 1 - solution.bound! / optimum);
    slowest = Math.max(slowest, ms);
    if (!BESIDE_HIGHS.includes(name)) continue;
    const model = textbookModel(allDistances(city.places.length, edges), scenario.stores);
    const theirs = timed(() => highs.solve(model));
    if (Math.round(theirs.value.ObjectiveValue) !== optimum)
      throw new Error(`HiGHS missed the optimum of ${name}.`);
    const ratio = theirs.ms / ms;
    rows.push([
      name,
      String(city.places.length),
      String(scenario.stores),
      `${(100 * (1 - solution.bound! / optimum) + 1e-6).toFixed(2)}%`,
      figure(ms),
      figure(theirs.ms),
      figure(ratio) + (name === 'pmed6' ? ` (≥ 20${markMissed(ratio >= 20)})` : ''),
    ]);
  }
  const head = [
    'Instance',
    'Vertices',
    'Stores',
    'Our bound is below the optimum by',
    'Time, ms',
    'HiGHS, ms',
    'Ratio',
  ];
  return `${table(head, rows)}\n\nWe find the published optimum in ${optimal} of the ${orlibOptima().length} instances${worstSet > 0 ? `, and the rest are within ${figure(100 * worstSet)}%` : ''}. The weakest bound is ${figure(100 * worstBound)}% below the optimum, and the slowest instance takes ${figure(slowest / 1000)} s.`;
}
