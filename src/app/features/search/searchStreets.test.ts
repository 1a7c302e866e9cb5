import { expect, it } from 'vitest';
import { cityOf, gridRoads } from '../../../../test/support/roads';
import { searchStreets } from './searchStreets';

const city = { network: { ways: [{ name: 'Avenida Itália' }, { name: null }] } };

it.each(['italia', 'Avenida Italia 1200', '1200 Avenida Italia', 'italia 12b'])(
  '“%s” finds its street',
  (words) => {
    expect(searchStreets(city, words).streets).toEqual(['Avenida Itália']);
  },
);

it.each([
  ['row 2 & column 1', [{ x: 100, y: 200, street: 'Row 2', crossStreet: 'Column 1' }]],
  ['Column 3 and Row 3', [{ x: 300, y: 300, street: 'Column 3', crossStreet: 'Row 3' }]],
  ['row 1 & row 2', []],
  ['row 1 & ', []],
])('“%s” finds where the two meet', (words, corners) => {
  expect(searchStreets(cityOf(gridRoads(4)), words).corners).toEqual(corners);
});
