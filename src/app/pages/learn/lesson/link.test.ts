import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchOptions } from '../../../../../test/support/arbitraries';
import { EDGE_LENGTHS, PAPER_PLACES, paperExample } from '../../../../engine/learn/example';
import { Planner } from '../../../../engine/plan/planner';
import { readLink, writeLink } from './link';

const position = fc.oneof(
  fc.integer({ min: 1, max: 9 }).map((node) => ({ node: String(node) })),
  fc.tuple(fc.nat(11), fc.nat(10)).map(([edge, tenths]) => ({
    edge: String(edge + 1),
    offset: (EDGE_LENGTHS[edge] * tenths) / 10,
  })),
);
const influence = fc.oneof(fc.constant(0), fc.integer({ min: -9999, max: 9999 }));
const places = fc.tuple(
  ...PAPER_PLACES.map(({ id }) => fc.record({ id: fc.constant(id), influence, at: position })),
);
const length = fc.integer({ min: 1, max: 9 }).map((halves) => halves / 2);
const USUAL_LESSON = { area: 5, reach: 4, half: 1.5 };
const links = fc
  .record({
    example: fc.boolean(),
    view: fc.constantFrom('search', 'race', 'goals', 'customers'),
    area: fc.integer({ min: 1, max: 6 }),
    reach: length,
    half: length,
    step: fc.oneof(fc.nat(1e6), fc.constant(Infinity)),
    clock: fc.oneof(fc.nat(1e6), fc.constant(0), fc.constant(Infinity)),
    options: searchOptions,
    places,
    scenario: fc.option(fc.string({ minLength: 1 })),
  })
  .map((link) => ({ ...link, ...(link.view === 'goals' ? { example: true } : USUAL_LESSON) }))
  .map((link) => ({ ...link, ...(link.view !== 'race' && { clock: Infinity }) }))
  .map((link) => ({ ...link, ...(link.example ? { scenario: null } : { places: PAPER_PLACES }) }));

test('a link reads back as it was written', () => {
  fc.assert(
    fc.property(links, (link) => {
      expect(readLink(writeLink(link))).toEqual({ link, problem: null });
    }),
  );
});

test('a version 1 link keeps its meaning', () => {
  const hash =
    '#/learn/example?v=1&view=race&step=7&algorithm=ap&bounds=tight&order=best-first&places=5@v1,240@e4:1.5,-9@v9';
  const { link } = readLink(hash);
  expect(link).toEqual({
    example: true,
    view: 'race',
    step: 7,
    clock: Infinity,
    ...USUAL_LESSON,
    options: { algorithm: 'ap', bounds: 'tight', order: 'best-first' },
    places: [
      { id: 'p1', influence: 5, at: { node: '1' } },
      { id: 'p2', influence: 240, at: { edge: '4', offset: 1.5 } },
      { id: 'p3', influence: -9, at: { node: '9' } },
    ],
    scenario: null,
  });
  expect(writeLink(link)).toBe(hash);
});

test.each([
  ['#/learn/example', { algorithm: 'aep', bounds: 'paper', order: 'depth-first' }],
  ['#/learn', { algorithm: 'aep', bounds: 'tight', order: 'best-first' }],
])('%s opens at the start, with its own defaults', (hash, options) => {
  const { link } = readLink(hash);
  expect(link).toMatchObject({ step: 0, view: 'search', options });
  expect(writeLink(link)).toBe(hash);
});

test('a link of the first release that names no subject is about Plan’s scenario', () => {
  for (const hash of ['#/learn', '#/learn?v=1&step=40', '#/learn?v=1&view=race'])
    expect(readLink(hash).link).toMatchObject({ example: false, scenario: null, clock: Infinity });
});

test.each([
  'v=one',
  'step=-1',
  'step=1.5',
  'step=',
  'clock=-1',
  'area=G0',
  'reach=5',
  'half=0',
  'half=1.2',
  `step=${'9'.repeat(400)}`,
  'view=constructor',
  'algorithm=AEP',
  'bounds=%E0%A4%A',
  'order=random',
  'places=1@v1,2@v2',
  'places=1@v1,2@v2,3@v10',
  'places=1@v1,2@v2,3@e13:0',
  'places=1@v1,2@v2,3@e12:1.5',
  'places=1@v1,2@v2,10000@v3',
])('%s is named as unreadable, and the default stands in', (query) => {
  expect(readLink(`#/learn/example?${query}`)).toEqual({
    link: readLink('#/learn/example').link,
    problem: `Part of this link could not be read, and was left out: ${query.split('=')[0]}.`,
  });
});

test('a newer link says so, and opens as far as it can', () => {
  const { link, problem } = readLink('#/learn/example?v=2&step=3&view=quiz');
  expect(link).toMatchObject({ step: 3, view: 'search' });
  expect(problem).toMatch(/from a newer Bestcorner/);
});

test('any places that a link can hold can be searched', () => {
  fc.assert(
    fc.property(places, (given) => {
      const { city, scenario } = paperExample(given);
      const solution = new Planner(city).solve(scenario).solution;
      expect(solution.status).toBe('solved');
      for (const { id, influence: weight } of solution.places)
        expect(weight).toBe(given.find((place) => place.id === id).influence);
    }),
  );
});
