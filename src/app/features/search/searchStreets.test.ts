import { expect, it } from 'vitest';
import { numbered, numberedTown } from '../../../../test/support/addresses';
import { cityOf, gridRoads } from '../../../../test/support/roads';
import { searchStreets } from './searchStreets';

const city = numberedTown([numbered('Avenida Itália', 2), numbered('Avenida General Flores')]);

it.each(['italia', 'Avenida Italia 1200', '1200 Avenida Italia', 'italia 12b'])(
  '“%s” finds its street',
  (words) => {
    expect(searchStreets(city, words).streets).toEqual(['Avenida Itália']);
  },
);

it('finds an address, and says why when it finds only the street', () => {
  expect(searchStreets(city, 'av italia 2')).toMatchObject({
    address: { status: 'found' },
    streets: [],
  });
  expect(searchStreets(city, 'italia 9').address.reason).toBe('unknown-number');
  expect(searchStreets({ ...city, addresses: null }, 'italia 2').address.reason).toBe(
    'no-house-numbers',
  );
  expect(searchStreets(city, 'Avda. Gral. Flores')).toMatchObject({
    address: null,
    streets: ['Avenida General Flores'],
  });
  expect(searchStreets(city, '7 eleven').address).toBeNull();
});

it.each([
  ['row 2 & column 1', [{ x: 100, y: 200, street: 'Row 2', crossStreet: 'Column 1' }]],
  ['Column 3 and Row 3', [{ x: 300, y: 300, street: 'Column 3', crossStreet: 'Row 3' }]],
  ['row 1 & row 2', []],
  ['row 1 & ', []],
])('“%s” finds where the two meet', (words, corners) => {
  expect(searchStreets(cityOf(gridRoads(4)), words).corners).toEqual(corners);
});
