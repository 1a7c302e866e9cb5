import { expect, test } from 'vitest';
import { cityOf, roadsOf, scenarioOf, STREET } from '../../../test/support/roads';
import { said } from '../../../test/support/words';
import { addPlaces, buildCity } from '../city/build';
import { Planner } from '../plan/planner';
import { ALGORITHMS } from '../search/types';
import { pointAt } from './geometry';

const pairs = (...values) => values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1]]]));
const AB = pairs(0, 0, 100, 0);
const joinedAt = (city, index = 0) => pointAt(city.network, city.places[index]);
const unnamed = (at) => ({ id: 'p', name: 'p', category: '', at });

function expectBest(city, influences, site) {
  for (const algorithm of ALGORITHMS) {
    const { sites } = new Planner(city).solve(scenarioOf(influences), { algorithm }).solution;
    expect(sites[0]).toMatchObject(site);
  }
}

test('a negative place puts the site inside the longer of two parallel roads', () => {
  const roads = roadsOf(
    AB,
    [100, 300].map((length) => [0, 1, length]),
  );
  const site = { score: -200, inFile: { edge: '1', offset: 200 } };
  expectBest(cityOf(roads, { a: { node: '0' } }), { a: -1 }, site);
});

test('on a closed square, the site is the opposite corner', () => {
  const roads = roadsOf(pairs(0, 0, 100, 0, 100, 100, 0, 100), pairs(0, 1, 1, 2, 2, 3, 3, 0));
  expectBest(cityOf(roads, { a: { x: 100, y: 0 } }), { a: -1 }, { score: -200, x: 0, y: 100 });
});

test('places on one long road are measured by the short road beside it', () => {
  const roads = roadsOf(
    AB,
    [1000, 50].map((length) => [0, 1, length]),
  );
  const city = cityOf(roads, { a: { edge: '0', offset: 10 }, b: { edge: '0', offset: 990 } });
  expectBest(city, { a: 2, b: 1 }, { score: 70, inFile: { edge: '0', offset: 10 } });
});

test('of two separate roads with a place each, the longer is searched and the other named', () => {
  const roads = roadsOf(pairs(0, 0, 100, 0, 0, 900, 300, 900), pairs(0, 1, 2, 3));
  const city = cityOf(roads, { short: { node: '0' }, long: { node: '2' } });
  const { sites, notices } = new Planner(city).solve(scenarioOf({ short: 5, long: -1 })).solution;
  expect(sites[0]).toMatchObject({ score: -300, x: 300, y: 900 });
  expect(said(notices.find(({ code }) => code === 'disconnected'))).toMatch(/: short\.$/);
});

test('scraps are dropped and counted, an island is kept, and places join the real network', () => {
  const nodes = pairs(0, 0, 1000, 0, 50, 20, 55, 20, 0, 900, 200, 900);
  const roads = roadsOf(nodes, pairs(0, 1, 2, 3, 4, 5));
  expect(said(buildCity({ meta: {}, roads }).notices[0])).toMatch(/^Dropped 1 scrap /);
  const city = cityOf(roads, { a: { x: 50, y: 21 }, b: { node: '2' }, c: { x: 50, y: 890 } });
  expect([0, 1, 2].map((index) => joinedAt(city, index).y)).toEqual([0, 0, 900]);
});

test('a repeated coordinate and a line of length 0 still connect', () => {
  const roads = roadsOf(pairs(0, 0, 50, 0, 50, 0, 100, 0), pairs(0, 1, 1, 2, 2, 2, 2, 3));
  expectBest(cityOf(roads, { a: { x: 0, y: 1 } }), { a: -1 }, { score: -100, x: 100, y: 0 });
});

test.each([
  { kind: 'motorway', tunnel: true },
  { kind: 'motorway' },
  { kind: 'steps' },
  { link: true },
  { tunnel: true },
  { bridge: true },
])('no place joins, and no site stands on, a way with %o', (traits) => {
  const roads = roadsOf(pairs(0, 15, 100, 15, 100, -5, 0, -5), [
    [0, 1, 100],
    [1, 2, 20],
    [2, 3, 100, { ...STREET, ...traits }],
  ]);
  const city = cityOf(roads, { a: { x: 50, y: 0 } });
  expect(joinedAt(city)).toEqual({ x: 50, y: 15 });
  expectBest(city, { a: -1 }, { score: -70, x: 100, y: -5 });
});

test('a place 5.7 km from the roads is left out, unless the limit in metres is raised', () => {
  const city = cityOf(roadsOf(pairs(10, 60, 10, 60.01), [[0, 1]], { geographic: true }));
  const far = [unnamed({ x: 10.10254, y: 60.005 })];
  expect(said(addPlaces(city, far).skipped[0].fault)).toMatch(/5,700 m from the nearest street/);
  expect(addPlaces(city, far, { maxJoinDistance: 5800 }).city.places).toHaveLength(1);
});

test('a place between two roads joins the same one, whatever their order and direction', () => {
  const nodes = pairs(0, 0, 100, 0, 100, 20, 0, 20);
  const joins = [pairs(0, 1, 1, 2, 2, 3), pairs(2, 3, 1, 2, 0, 1), pairs(3, 2, 2, 1, 1, 0)].map(
    (segments) => joinedAt(cityOf(roadsOf(nodes, segments), { a: { x: 30, y: 10 } })).y,
  );
  expect(joins).toEqual([0, 0, 0]);
});

test('positions that contradict the road file are refused, and so are unusable lengths', () => {
  const city = cityOf(roadsOf(AB, [[0, 1]]));
  const inputs = [{ node: '9' }, { edge: '9', offset: 0 }, { edge: '0', offset: 101 }].map(unnamed);
  expect(addPlaces(city, inputs).skipped.map(({ fault }) => said(fault))).toEqual([
    'the roads have no node 9',
    'the roads have no edge 9',
    'the offset 101 is outside edge 0, whose length is 100',
  ]);
  for (const length of [-1, NaN, Infinity]) {
    expect(() => cityOf(roadsOf(AB, [[0, 1, length]]))).toRefuse(/Road 0 has a length/);
  }
});
