import { expect, test } from 'vitest';
import { cityOf, gridRoads } from '../../../test/support/roads';
import { seededRandom } from '../random';
import { MOST_POINTS, Settler } from './settle';
import { spreadColumns } from './spread-columns';

test('points that are too many to keep are put together with their columns', () => {
  const city = cityOf(gridRoads(21));
  const settler = new Settler(city, 500);
  const random = seededRandom(1);
  const people = Array.from({ length: 1.2 * MOST_POINTS }, (_, row) => row % 4);
  const { edgeLength } = city.network;
  people.forEach((count, row) => {
    const edge = row % edgeLength.length;
    settler.addAt({ edge, offset: Math.floor(random() * edgeLength[edge]) }, count, [row]);
  });
  const { residents, shares, isGathered } = settler.finish();
  const [jobs, kids] = spreadColumns(
    [
      { name: 'jobs', kind: 'count', amounts: people.map(() => 2), known: people },
      { name: 'kids', kind: 'count', amounts: people.map((count) => count / 2), known: people },
    ],
    people,
    shares,
    residents.people.length,
  );
  expect(isGathered).toBe(true);
  expect(jobs.values.reduce((a, b) => a + b)).toBe(2 * people.length);
  expect(kids.values).toEqual(residents.people.map((count) => count / 2));
});
