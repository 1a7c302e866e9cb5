import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { readCityIndex } from '../../src/cli/city-index';
import { decodeCity } from '../../src/engine/city/format';
import { CustomerModel } from '../../src/engine/customers/model';
import { Planner } from '../../src/engine/plan/planner';
import { lessons } from '../../src/engine/trades/lessons.json';
import { ringContains } from '../../src/importers/osm/rings';
import { lessonsOf } from './lessons';

const open = (id) => decodeCity(readFileSync(`public/cities/${id}.city`));

beforeAll(() => {
  execFileSync(process.execPath, ['scripts/build.mjs', 'kernel', 'cities']);
});

it('lists Montevideo first', () => {
  const ids = readCityIndex('public/cities').map(({ id }) => id);
  expect(ids.slice(0, 2)).toEqual(['montevideo', 'astana']);
});

describe.each([
  ['montevideo', 4],
  ['astana', 2],
])('%s', (id, examples) => {
  it('credits its map, and calls its customers simulated', () => {
    const { meta, customers } = open(id);
    expect(meta).toMatchObject({ id, credits: [expect.stringContaining('OpenStreetMap')] });
    expect(new CustomerModel(customers).trust.simulated).toBe(true);
  });

  it('has examples whose best site is on a named street in view, with nothing to warn of', () => {
    const city = open(id);
    const planner = new Planner(city);
    const [west, south, east, north] = city.meta.view;
    expect(city.meta.examples).toHaveLength(examples);
    for (const example of city.meta.examples) {
      const { sites, notices, places, placesByCategory } = planner.solve(example).solution;
      const [{ x, y, street, crossStreet }] = sites;
      expect([example.name, sites.length, notices]).toEqual([example.name, 3, []]);
      expect([street, crossStreet]).toEqual([expect.any(String), expect.any(String)]);
      expect(x > west && x < east && y > south && y < north).toBe(true);
      const counted = places.filter(({ source }) => source === 'customers').length;
      expect(example.trade ? placesByCategory : counted).toBeGreaterThan(40);
    }
  });
});

it.each([
  ['montevideo', 'Bakery'],
  ['astana', 'Pharmacy'],
])('the lessons are what %s teaches about a %s', (town, trade) => {
  const kept = lessons.filter(
    (lesson) => lesson.town === town && lesson.trade === trade.toLowerCase(),
  );
  expect(kept, 'Run "npm run lessons"').toEqual(lessonsOf(open(town), (name) => name === trade));
  expect(kept).toHaveLength(1);
});

describe('Montevideo', () => {
  it('opens on a learned trade', () => {
    expect(open('montevideo').meta.examples[0]).toMatchObject({
      trade: 'Café',
      positive: [],
      learned: { stores: 66 },
    });
  });

  it('has its shops once each, its chains and its bus stops', () => {
    const { places } = open('montevideo');
    const stops = places.filter(({ category }) => category === 'Bus stop').length;
    expect(stops).toBeGreaterThan(3000);
    expect(places.length - stops).toBeGreaterThan(6000);
    expect(places.filter(({ brand }) => brand === "McDonald's")).toHaveLength(16);
  });

  it('has water in the bay and off the coast, and none in the town', () => {
    const { shapes } = open('montevideo').background;
    const { firstPoint, coordinates } = shapes.find(({ kind }) => kind === 'water');
    const rings = Array.from(firstPoint.subarray(1), (end, ring) =>
      Array.from(coordinates.subarray(2 * firstPoint[ring], 2 * end), (value) => value / 1e7),
    );
    const isWet = ([x, y]) => rings.some((ring) => ringContains(ring, x, y));
    const [bay, estuary] = [
      [-56.225, -34.89],
      [-56.1, -35],
    ];
    const [oldTown, puntaCarretas, north] = [
      [-56.206, -34.906],
      [-56.16, -34.92],
      [-56.17, -34.7],
    ];
    expect([bay, estuary].map(isWet)).toEqual([true, true]);
    expect([oldTown, puntaCarretas, north].map(isWet)).toEqual([false, false, false]);
  });
});
