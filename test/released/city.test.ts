import { expect, test } from 'vitest';
import { unpack } from '../../src/engine/city/container';
import { decodeCity } from '../../src/engine/city/format';
import { parseSiteList } from '../../src/engine/city/site-list';
import { customerCount } from '../../src/engine/customers/types';
import { Planner } from '../../src/engine/plan/planner';
import { parseScenario, SCENARIO_VERSION } from '../../src/engine/scenario/scenario';
import { fixture, fixtureText } from '../support/fixtures';
import { answersTo } from './answers';

// A made-up town with simulated customers.
const city = decodeCity(fixture('madeupton-v1.city'));

test('a city file of version 1 opens whole', () => {
  expect(city.meta.name).toBe('Madeupton');
  expect(city.network.edgeLength).toHaveLength(140);
  expect(city.places.map(({ id, name, category }) => [id, name, category])).toEqual([
    ['n200', 'École du Parc', 'School'],
    ['n201', 'Odeon', 'Cinema'],
    ['n202', 'Burger Barn', 'Fast food'],
    ['n203', 'Café Sol', 'Café'],
    ['n204', 'Roxy', 'Cinema'],
  ]);
  const customers = city.places.map((_, place) => customerCount(city.customers, place));
  expect(customers.reduce((sum, count) => sum + count)).toBe(410);
  expect(city.background.shapes.map(({ kind }) => kind)).toEqual(['park']);
  expect(city.background.labels.map(({ name }) => name)).toEqual(['Old Town']);
});

test('it gives the answers that it gave then', () => {
  const tags = { positive: ['n200', 'n201', 'n203'], negative: ['n202'], reference: ['n202'] };
  const answers = ['groups', 'average'].map((similarity) => {
    const { sites, places } = new Planner(city).solve(
      parseScenario({ version: 1, ...tags, similarity }),
    ).solution;
    const [{ street, crossStreet, score }] = sites;
    const influences = places.map(({ influence }) => influence.toFixed(3));
    return `${street} at ${crossStreet}: ${score.toFixed(1)} from ${influences.join(' ')}`;
  });
  expect(answers).toMatchInlineSnapshot(`
    [
      "Avenue 8 at Street 3: 32047.8 from 73.564 81.313 71.786 -80.000",
      "Avenue 7 at Street 2: 10416.7 from 76.475 68.858 4.093 -80.000",
    ]
  `);
});

test('no field of version 1 is lost', () => {
  expect(city).toMatchObject(unpack(fixture('madeupton-v1.city')).data);
});

test('the example scenarios of a city of version 1 open, and give the answers that they gave', () => {
  const town = decodeCity(fixture('exampleton-v1.city'));
  const { examples } = unpack(fixture('exampleton-v1.city')).data.meta;
  expect(town.meta.examples).toMatchObject(
    examples.map((example) => ({ ...example, version: SCENARIO_VERSION })),
  );
  expect(answersTo(town)).toEqual([
    ['Avenue 7 at Street 2: 32422.4', 'Avenue 7 at Street 7: 49095.8'],
    ['Street 2 at Avenue 2: 1200.0'],
  ]);
});

test("a site's list of cities of version 1 opens whole", () => {
  expect(parseSiteList(fixtureText('site-cities-v1.json'))).toEqual([
    { id: 'exampleton', name: 'Exampleton', file: 'exampleton-v1.city', bytes: 8100 },
    { id: 'montevideo', name: 'Montevideo', file: 'montevideo.city', bytes: 3752162 },
    { id: 'astana', name: 'Astana', file: 'astana.city', bytes: 2706644 },
  ]);
});

test.each(['walk', 'drive'])('it can %s on what it has, and says what it lacks', (travel) => {
  const solve = (more) =>
    new Planner(city).solve(parseScenario({ version: 2, positive: ['n200', 'n201'], ...more }))
      .solution;
  const { score, notices } = solve({ travel });
  expect(notices).toContainEqual({ code: 'city-before-minutes', travel });
  if (travel === 'walk') expect(score).toBeCloseTo(solve().score / 80, 4);
  else expect(score).toBeLessThan(solve().score / 400);
});

test('a scenario of version 1 that names a way of travelling still means distances', () => {
  expect(parseScenario({ version: 1, travel: 'walk', traffic: 'heavy' })).toMatchObject({
    travel: 'distance',
    traffic: 1,
  });
});
