import type { Words } from '../../src/engine/categories/vocabulary';

/** Everyday English that the tagging schema lacks, or gives to a rarer kind of shop. */
export const EVERYDAY: Words = {
  Bookshop: [['bookstore'], []],
  Café: [['coffee shop', 'coffee'], []],
  'Car park': [['parking'], []],
  'Car repair': [['garage', 'mechanic'], []],
  Cinema: [[], ['movie']],
  'Clothes shop': [
    ['clothes', 'clothing'],
    ['fashion', 'boutique'],
  ],
  'Convenience store': [[], ['grocery']],
  Greengrocer: [[], ['grocery']],
  Gym: [['fitness'], []],
  Hairdresser: [['barber'], []],
  Jeweller: [[], ['jewelry', 'jewellery']],
  Kindergarten: [[], ['nursery', 'daycare', 'preschool']],
  'Liquor store': [[], ['wine']],
  'Petrol station': [[], ['gas', 'fuel']],
  Pharmacy: [['chemist'], ['drugstore']],
  'Railway station': [[], ['train', 'metro', 'subway']],
  Supermarket: [['grocery'], []],
  Theatre: [['theater'], []],
  'Tyre shop': [[], ['tire']],
};
