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

it('offers the nearest name to a misspelt street, but not while the name is being typed', () => {
  expect(searchStreets(city, 'Av Itallia')).toMatchObject({
    streets: ['Avenida Itália'],
    isGuess: true,
  });
  expect(searchStreets(city, 'Av Itallia 2').address.candidates).toHaveLength(1);
  expect(searchStreets(city, 'avenida itali')).toMatchObject({
    streets: ['Avenida Itália'],
    address: null,
  });
});

it('finds coordinates, and says why a long street without a number has no position', () => {
  expect(searchStreets(city, '0.00010, 0.00200').address.at).toMatchObject({ x: 0.002, y: 0.0001 });
  expect(searchStreets(city, 'Av Italia s/n')).toMatchObject({
    streets: ['Avenida Itália'],
    address: { reason: 'long-street' },
  });
});
