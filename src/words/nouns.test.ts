import { expect, it } from 'vitest';
import { countOf } from './nouns';

it.each([
  [1, 'Optician', 'an optician'],
  [1, 'University', 'a university'],
  [2, 'Pharmacy', 'two pharmacies'],
  [3, 'Place of worship', 'three places of worship'],
  [2, 'Car wash', 'two car washes'],
  [2, 'Fast food', 'two fast food places'],
  [2, 'Bowling alley', 'two bowling alleys'],
  [4, 'Schools', 'four schools'],
  [1200, 'ATM', '1,200 ATMs'],
  [2, '', 'two places'],
])('%d of “%s” are %s', (count, category, words) => {
  expect(countOf(count, category)).toBe(words);
});
