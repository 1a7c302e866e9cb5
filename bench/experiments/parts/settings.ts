import { settingsFrom } from '../../../src/engine/customers/build';
import { Comparer } from '../../../src/engine/customers/comparer';
import type { CustomerOptions } from '../../../src/engine/customers/input';
import { shuffle } from '../../../src/engine/customers/statistics';
import { summarise } from '../../../src/engine/customers/summarise';
import { seededRandom } from '../../../src/engine/random';
import { timed } from '../../search/timing';
import { drawChart, type Panel } from '../report/chart';
import { type Findings, machine, table } from '../report/page';
import { mean } from '../statistics';
import { syntheticCustomers } from '../synthetic';

/** The paper's larger maps are not repeated: the generator ignores roads, so they only add places. */
const PLACES = 100;
const RANGE = [2, 3, 4, 5, 6];

interface Outcome {
  /** AvgEvalNS, and the same measure between halves of different places. */
  own: number;
  others: number;
  milliseconds: number;
}

/** Section 7.2.2: AvgEvalNS and its cost, over the numbers of groups k and of traits n. */
export function compareSettings(): Findings {
  const { profiles, customers } = syntheticCustomers({
    places: PLACES,
    groupSize: 100,
    deviation: 0.05,
  });
  const random = seededRandom(1);
  const halves = customers.flatMap((users) => {
    const middle = shuffle(users, random).length / 2;
    return [users.subarray(0, middle), users.subarray(middle)];
  });
  const measure = (options: CustomerOptions): Outcome => {
    const { value: matrix, ms: milliseconds } = timed(() => {
      const comparer = new Comparer(summarise(profiles, halves, settingsFrom(options)));
      return halves.map((_, a) => halves.map((_, b) => comparer.likeness(a, b, 'groups')));
    });
    // The halves are equal in size, so evalNS is the mean of the two likenesses.
    const own = mean(matrix.map((row, half) => row[half ^ 1]));
    const others = mean(matrix.flatMap((row, a) => row.filter((_, b) => a >> 1 !== b >> 1)));
    return { own, others, milliseconds };
  };
  measure({});
  const [variation, spread] = (['variation', 'spread'] as const).map((traitRule) =>
    RANGE.map((groups) => RANGE.map((traits) => measure({ groups, traits, traitRule }))),
  );

  const panel = (title: string, grid: Outcome[][], key: keyof Outcome): Panel => ({
    title,
    xTitle: 'traits, n',
    labels: RANGE,
    values: grid.map((row) => row.map((outcome) => outcome[key])),
  });
  const grid = (cell: (k: number, n: number) => string): string =>
    table(
      ['k', ...RANGE.map((n) => `n = ${n}`)],
      RANGE.map((groups, k) => [groups, ...RANGE.map((_, n) => cell(k, n))]),
    );
  const series = RANGE.map((k) => `k = ${k}`);
  return {
    blocks: {
      settings: grid(
        (k, n) => `${variation[k][n].own.toFixed(2)} / ${spread[k][n].own.toFixed(2)}`,
      ),
      cost: `${grid((k, n) => variation[k][n].milliseconds.toFixed(0))}\n\n${machine()}`,
    },
    charts: {
      settings: drawChart({
        title: 'AvgEvalNS, with four planted groups of four common characteristics',
        marks: 'lines',
        series,
        panels: [
          panel("The paper's trait rule", variation, 'own'),
          panel('The spread rule', spread, 'own'),
          panel('Spread rule, unrelated places', spread, 'others'),
        ],
      }),
      cost: drawChart({
        title: `Milliseconds to group ${halves.length} half-places and fill their matrix`,
        marks: 'lines',
        series,
        panels: [
          panel("The paper's trait rule", variation, 'milliseconds'),
          panel('The spread rule', spread, 'milliseconds'),
        ],
      }),
    },
  };
}
