import { expect, it } from 'vitest';
import { readWords, vocabularyOf } from '../../../test/support/vocabulary';
import { familyOf, isBusiness } from './families';
import { languageOf, townLanguages } from './languages';

const places = ['Bakery', 'Bakery', 'Pharmacy', 'Café', 'Bar', 'Gimnasio', 'Kite maker', ''].map(
  (category) => ({ category }),
);
const vocabulary = vocabularyOf(places, ['en', 'es', 'ru', 'fi', 'de', 'ja', 'pt']);

it.each([
  ['panadería', 'Bakery', 'name'],
  ['PANADERIAS', 'Bakery', 'name'],
  ['Bäckerei', 'Bakery', 'name'],
  ['padaria', 'Bakery', 'name'],
  ['tahona', 'Bakery', 'synonym'],
  ['аптека', 'Pharmacy', 'name'],
  ['aptek', 'Pharmacy', 'start-of-name'],
  ['薬局', 'Pharmacy', 'name'],
  ['coffee shop', 'Café', 'name'],
  ['cafe', 'Café', 'name'],
  ['bar', 'Bar', 'name'],
  ['pharmcy', 'Pharmacy', 'misspelt'],
  ['pizzeria', 'Restaurant', 'synonym'],
  ['kite', 'Kite maker', 'start-of-name'],
  ['gym', 'Gimnasio', 'name'],
])('“%s” is a %s, by its %s', (text, category, fit) => {
  expect(vocabulary.find(text)[0]).toMatchObject({ category, fit });
});

it('counts the stores in town, and knows trades that it has none of', () => {
  expect(['bakery', 'florist'].map((text) => vocabulary.named(text).count)).toEqual([2, 0]);
});

it.each(['', ' .*( ', 'qqqqzzzz'])('finds nothing for “%s”', (text) => {
  expect(vocabulary.find(text)).toEqual([]);
});

it('takes no part of a word, and no misspelling, for a name', () => {
  expect(['pharm', 'pharmcy'].map((text) => vocabulary.named(text))).toEqual([
    undefined,
    undefined,
  ]);
});

it.each([
  [
    'es',
    { Pharmacy: 'Farmacia Sol', Bakery: 'Panadería La Espiga', Hairdresser: 'Peluquería Ana' },
  ],
  ['fi', { Pharmacy: 'Yliopiston Apteekki', Restaurant: 'Ravintola Savoy' }],
  [
    undefined,
    { Hospital: 'Bellevue Hospital', Bank: 'Bank of America', Restaurant: 'Restaurant Row' },
  ],
])('tells from the names of places that a town speaks %s', (language, names) => {
  const named = Object.entries(names).map(([category, name]) => ({ category, name }));
  expect(townLanguages(named, readWords('index'))[0]).toBe(language);
});

it('has one list for the regional forms of a language', () => {
  expect(['pt-BR', 'zh_TW', 'nb-NO', 'be@tarask'].map(languageOf)).toEqual([
    'pt',
    'zh',
    'no',
    'be',
  ]);
});

it.each([
  ['Petrol station', 'motoring', true],
  ['Railway station', 'transport', false],
  ['Car park', 'transport', false],
  ['Barber', 'services', true],
  ['Kite maker', 'other', true],
])('%s is of the family %s', (category, family, business) => {
  expect([familyOf(category), isBusiness(category)]).toEqual([family, business]);
});
