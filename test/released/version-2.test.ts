// A made-up town with simulated customers, and a scenario for it that uses every field.
import { expect, test } from 'vitest';
import { readLink } from '../../src/app/features/share/link';
import { unpack } from '../../src/engine/city/container';
import { decodeCity } from '../../src/engine/city/format';
import { customerCount } from '../../src/engine/customers/types';
import { Planner } from '../../src/engine/plan/planner';
import { totalOf } from '../../src/engine/residents/estimate';
import { SCENARIO_VERSION } from '../../src/engine/scenario/scenario';
import { readScenario } from '../../src/importers/scenario/read-scenario';
import { fixture, fixtureText, packedLink } from '../support/fixtures';
import { answersTo } from './answers';

const city = decodeCity(fixture('newton-v2.city'));
/** What was the size of every store is now the usual size. */
const today = ({ size, ...scenario }) => ({
  ...scenario,
  version: SCENARIO_VERSION,
  ...(size !== 1 && { usualSize: size }),
});
/** Its two stores are 30 m apart, which the spacing of version 3 forbids unless it is told otherwise. */
const scoreOf = (scenario) => new Planner(city).solve({ ...scenario, spacing: 0 }).solution.score;
const STORED = JSON.parse(fixtureText('every-setting-v2.scenario.json'));

test('a city file of version 2 opens whole', () => {
  const { meta, ...rest } = unpack(fixture('newton-v2.city')).data;
  expect(city).toMatchObject({ ...rest, meta: { ...meta, examples: meta.examples.map(today) } });
  expect(city.meta).toMatchObject({
    name: 'Newton',
    system: 'EPSG:25832',
    retired: [
      { id: 'n207', now: 'n204' },
      { id: 'n208', name: 'Last Page' },
    ],
  });
  expect(city.network.box).toEqual([10, 50, 10.012, 50.008]);
  expect(city.network.ways).toEqual(
    expect.arrayContaining([
      { name: 'Street 5', kind: 'primary', speed: 70 },
      { name: 'Avenue 1', kind: 'residential', closed: true },
      { name: 'Avenue 9', kind: 'secondary', onFoot: 'private' },
    ]),
  );
  expect([...city.footways.x]).toEqual([10.006, 10.00675, 10.0075]);
  expect(Array.from(city.addresses.number).slice(2, 10)).toEqual([5, 15, 25, 35, 45, 55, 65, 75]);
  expect(totalOf(city.residents)).toBe(4635);
  expect(city.places.map((_, place) => customerCount(city.customers, place))).toEqual([
    30, 35, 40, 45, 50, 55, 60,
  ]);
});

test('its examples give the answers that they gave', () => {
  expect(answersTo(city)).toEqual([
    ['Avenue 3 at Street 3: 800.0', 'Avenue 2 at Street 4: 6541.9'],
    ['Avenue 6 at Street 6: -855.0'],
  ]);
});

test('a scenario file of version 2 opens whole, and gives the answer that it gave', async () => {
  const scenario = await readScenario(
    new File([fixture('every-setting-v2.scenario.json')], 's.json'),
  );
  expect(scenario).toMatchObject(today(STORED));
  expect(scoreOf(scenario)).toBeCloseTo(-1669.888, 3);
});

test('a link that carries scenarios of version 2 opens both, with its sender’s scores', async () => {
  const { scenarios, scores } = await readLink(packedLink('scenario-v2-in-v1.link.txt'));
  expect(scenarios).toMatchObject([today(STORED), { goal: 'cover', travel: 'walk' }]);
  expect(scenarios.map(scoreOf)).toEqual(scores.map((score) => expect.closeTo(score, 3)));
});
