import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeCity } from '../src/engine/city/format';
import { customerCount } from '../src/engine/customers/types';
import { Planner } from '../src/engine/plan/planner';
import { parseScenario } from '../src/engine/plan/scenario';

// A made-up town with simulated customers, as version 1 wrote it. Never regenerate the file.
const city = decodeCity(readFileSync(new URL('fixtures/madeupton-v1.city', import.meta.url)));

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
    );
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
