import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeCity, encodeCity } from '../src/engine/city/format';
import { Planner } from '../src/engine/plan/planner';
import { ALGORITHMS } from '../src/engine/search/types';
import { buildFromFiles } from '../src/importers/build/build';
import { readScenario } from '../src/importers/scenario/read-scenario';
import { hasShared, sharedPath } from './support/shared';
import { sharedFile } from './support/tables';

const PAPER = ['answers/paper-example/roads.cedge', 'answers/paper-example/roads.cnode'];
const ROADS = {
  'paper-example': PAPER,
  oldenburg: ['data/networks/OL.cedge', 'data/networks/OL.cnode'],
  california: ['data/networks/cal.cedge', 'data/networks/cal.cnode'],
  maine: ['data/networks/USA-road-d.ME.gr.gz', 'data/networks/USA-road-d.ME.co.gz'],
};

const answerFile = (folder, name) => sharedFile('answers', folder, name);
const expectedOf = (folder) =>
  JSON.parse(readFileSync(sharedPath('answers', folder, 'expected.json'), 'utf8'));

async function plannerFor(folder, [roads, nodes], rest = {}) {
  const { city, report } = await buildFromFiles({
    roads: { file: sharedFile(roads), nodes: sharedFile(nodes) },
    places: [{ file: answerFile(folder, 'places.csv') }],
    ...rest,
  });
  expect(report.tables.flatMap(({ skipped }) => skipped)).toEqual([]);
  return new Planner(decodeCity(encodeCity(city)));
}

/** A score agrees within a millionth of the sum of |influence| × distance at the optimum. */
function expectAnswer(planner, scenario, expected, label) {
  for (const algorithm of ALGORITHMS) {
    const plan = planner.solve(scenario, { algorithm });
    const { sites, places } = plan.solution;
    const { distances } = plan.assess(sites[0]);
    const scale = places.reduce(
      (sum, { influence }, index) =>
        sum + Math.abs(influence) * Math.min(distances[index], scenario.reach ?? Infinity),
      0,
    );
    expect(Math.abs(sites[0].score - expected.score), `${label} ${algorithm}`).toBeLessThanOrEqual(
      1e-6 * scale,
    );
  }
}

describe.skipIf(!hasShared('the known answers'))(
  'known answers, from files through a city file',
  () => {
    it('every goal agrees, for one store exactly and for several within 1%', async () => {
      const planner = await plannerFor('goals', [
        'answers/goals/roads.cedge',
        'answers/goals/roads.cnode',
      ]);
      for (const [name, { score: known, atMost }] of Object.entries(expectedOf('goals'))) {
        const scenario = await readScenario(answerFile('goals', name));
        const { score, bound } = planner.solve(scenario).solution;
        const slack =
          Math.abs(known ?? atMost) * (scenario.stores > 1 ? 0.01 : atMost ? 0.001 : 1e-6);
        expect(score, name).toBeLessThanOrEqual((known ?? atMost) + slack);
        expect(bound, name).toBeLessThanOrEqual((known ?? atMost) + 1e-6);
        if (known) expect(score, name).toBeGreaterThanOrEqual(known - 1e-6 * Math.abs(known));
      }
    });

    it.each(Object.entries(ROADS))(
      '%s agrees under all three algorithms',
      async (folder, roads) => {
        const planner = await plannerFor(folder, roads);
        const cases = Object.entries(expectedOf(folder));
        expect(cases.length).toBeGreaterThan(0);
        for (const [name, expected] of cases) {
          expectAnswer(planner, await readScenario(answerFile(folder, name)), expected, name);
        }
      },
    );

    it.each(['spread', 'variation'])('customers agree under the %s rule', async (traitRule) => {
      const planner = await plannerFor('customers', PAPER, {
        checkins: { file: answerFile('customers', 'checkins.csv') },
        profiles: { file: answerFile('customers', 'profiles.csv') },
        customers: { groups: 2, traits: 3, traitRule },
      });
      const expected = expectedOf('customers')[traitRule];
      const scenario = await readScenario(answerFile('customers', 'scenario.json'));
      expectAnswer(planner, scenario, expected, traitRule);
      expect(planner.solve(scenario).solution.sites[0].score).toBeCloseTo(expected.score, 4);
      const influences = (changes) =>
        planner
          .solve({ ...scenario, ...changes })
          .solution.places.map(({ influence }) => influence);
      const closeTo = (values) => values.map((value) => expect.closeTo(value, 9));
      expect(influences({})).toEqual(closeTo(Object.values(expected.influences)));
      const all = ['p1', 'p2', 'p3'];
      all.forEach((id, row) => {
        const changes = {
          positive: all.map((each) => ({ id: each })),
          negative: [],
          reference: [id],
        };
        expect(influences(changes)).toEqual(closeTo(expected.similarity[row]));
        const explained = all.map((_, place) => planner.model.explain(row, place).groups.score);
        expect(explained).toEqual(closeTo(expected.similarity[row]));
      });
    });
  },
);
