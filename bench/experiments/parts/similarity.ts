import type { City } from '../../../src/engine/city/types';
import type { Similarity } from '../../../src/engine/customers/input';
import { CustomerModel } from '../../../src/engine/customers/model';
import { customerCount } from '../../../src/engine/customers/types';
import { manhattan, restaurants } from '../../../test/support/real-customers';
import { drawChart } from '../report/chart';
import { type Findings, table } from '../report/page';
import { mean } from '../statistics';

const SEEDS = [1, 2, 3, 4];
const SIMILARITIES: Similarity[] = ['groups', 'average'];
const DATA: Record<string, (seed: number) => Promise<City>> = {
  'Manhattan 2012: habits': (seed) => manhattan('2012', { seed }),
  'Manhattan: profiles': (seed) => manhattan('profiled', { seed }),
  'Manhattan: profiles, habits': (seed) => manhattan('profiled', { seed, habits: true }),
  'Restaurants: profiles': (seed) => restaurants({ seed }),
};
const KINDS = ['Bar', 'Gym / Fitness Center', 'Coffee Shop', 'Movie Theater', 'Clothing Store'];
const MOST_ALIKE = 10;

/** How well each similarity tells real places apart, and whether its nearest places make sense. */
export async function compareSimilarities(): Promise<Findings> {
  const rows: (string | number)[][] = [];
  const scores: number[][] = [];
  for (const [name, build] of Object.entries(DATA)) {
    const tests = [];
    for (const seed of SEEDS) tests.push((await build(seed)).customers!.splitHalf!);
    const [{ places, fewestCustomers, blind }] = tests;
    const figures = [tests, tests.map((test) => test.blind ?? test)].flatMap((results) =>
      SIMILARITIES.map((similarity) => mean(results.map((result) => result[similarity]))),
    );
    const cells = figures.map((figure, at) => (at < 2 || blind ? figure.toFixed(3) : 'the same'));
    rows.push([name, `${places} with ${fewestCustomers}+ customers`, ...cells]);
    scores.push(figures);
  }
  const head = ['Data', 'Places', '`groups`', '`average`', '`groups`, blind', '`average`, blind'];
  return {
    blocks: { 'split-half': table(head, rows), alike: mostAlike(await manhattan('2012')) },
    charts: {
      'split-half': drawChart({
        title: 'How often a place’s own other half beats another place’s (chance is 0.5)',
        marks: 'bars',
        series: ['groups', 'average', 'groups, blind', 'average, blind'],
        panels: [
          {
            title: '',
            labels: Object.keys(DATA),
            values: scores[0].map((_, series) => scores.map((figures) => figures[series])),
          },
        ],
      }),
    },
  };
}

function mostAlike({ places, customers }: City): string {
  const model = new CustomerModel(customers);
  const known = [...places.keys()].filter((place) => customerCount(customers, place) >= 5);
  const rows = KINDS.map((kind) => {
    const shareOf = (list: number[]): number =>
      mean(list.map((at) => Number(places[at].category === kind)));
    const references = known.filter((at) => places[at].category === kind);
    const nearest = (reference: number, similarity: Similarity): number[] =>
      known
        .filter((place) => place !== reference)
        .map((place) => ({ place, likeness: model.likeness([reference], place, similarity)! }))
        .sort((a, b) => b.likeness - a.likeness)
        .slice(0, MOST_ALIKE)
        .map(({ place }) => place);
    const found = SIMILARITIES.map((similarity) =>
      shareOf(references.flatMap((at) => nearest(at, similarity))),
    );
    return [
      kind,
      references.length,
      ...[shareOf(known), ...found].map((share) => `${(100 * share).toFixed(0)}%`),
    ];
  });
  return table(['Kind of reference', 'References', 'By chance', '`groups`', '`average`'], rows);
}
