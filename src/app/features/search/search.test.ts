import { expect, it } from 'vitest';
import { vocabularyOf } from '../../../../test/support/vocabulary';
import { searchPlaces } from './search';

const city = {
  places: [
    ['Café Brasilero', 'Café'],
    ["McDonald's", 'Fast food', "McDonald's"],
    ['Automac', 'Fast food', "McDonald's"],
    ['Ta-Ta', 'Supermarket'],
    ['Straßenbäckerei', 'Bakery'],
    ['Қазақ Мейрамханасы', 'Restaurant'],
    ['Хан Шатыр', 'Shopping mall'],
    ['東京ラーメン', 'Restaurant'],
    ['Liceo', 'Bus stop'],
    ['Viejo Liceo', 'Driving school'],
    ['Otro Liceo', 'Driving school'],
    ['Liceo 7', 'School'],
    ['Barbería', 'Hairdresser'],
  ].map(([name, category, brand], index) => ({ id: String(index), name, category, brand })),
};

const vocabulary = vocabularyOf(city.places, ['en', 'es']);

const names = (words, own = []) =>
  searchPlaces(city, vocabulary, own, words).places.map(({ name }) => name);

it.each([
  ['CAFE bras', ['Café Brasilero']],
  ['brasilero café', ['Café Brasilero']],
  ['mcdonalds', ["McDonald's", 'Automac']],
  ['Mc Donald’s', ["McDonald's", 'Automac']],
  ['tata', ['Ta-Ta']],
  ['Khan Shatyr', ['Хан Шатыр']],
  ['kazak', ['Қазақ Мейрамханасы']],
  ['strassenbackerei', ['Straßenbäckerei']],
  ['bakeries', ['Straßenbäckerei']],
  ['panaderia', ['Straßenbäckerei']],
  ['ҚАЗАҚ', ['Қазақ Мейрамханасы']],
  ['ラーメン', ['東京ラーメン']],
  ['bars', []],
  ['silero', []],
  [' .*( ', []],
])('finds "%s"', (words, found) => {
  expect(names(words)).toEqual(found);
});

it('puts names that start with the words first, and bus stops last', () => {
  expect(names('liceo')).toEqual(['Liceo 7', 'Viejo Liceo', 'Otro Liceo', 'Liceo']);
});

it.each(['school', 'Schools'])('offers the very category first for "%s"', (words) => {
  expect(searchPlaces(city, vocabulary, [], words).groups.map(({ name }) => name)).toEqual([
    'School',
    'Driving school',
  ]);
});

it.each([
  ['coffee', ['Café']],
  ['Coffee shops', ['Café']],
  ['groceries', ['Supermarket']],
  ['barber', ['Hairdresser']],
  ['peluquería', ['Hairdresser']],
  ['supermarkt', ['Supermarket']],
])('offers the category that is also called "%s"', (words, categories) => {
  expect(searchPlaces(city, vocabulary, [], words).groups.map(({ name }) => name)).toEqual(
    categories,
  );
});

it('finds brands and the user’s own places', () => {
  expect(searchPlaces(city, vocabulary, [], 'mcd').groups).toEqual([
    { kind: 'brand', name: "McDonald's", ids: ['1', '2'] },
  ]);

  expect(names('depot', [{ id: 'own', name: 'Dépôt', x: 0, y: 0 }])).toEqual(['Dépôt']);
});
