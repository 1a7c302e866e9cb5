/** What else people call our categories, in American English too: the first word of each such name. */
const OTHER_WORDS: Record<string, string> = {
  Bar: 'pub',
  Bookshop: 'bookstore',
  Café: 'coffee',
  'Car park': 'parking',
  'Car repair': 'garage mechanic',
  'Cash machine': 'atm',
  Cinema: 'movie',
  Clinic: 'doctor',
  'Clothes shop': 'clothing fashion boutique',
  'Convenience store': 'grocery',
  Greengrocer: 'grocery',
  Gym: 'fitness',
  Hairdresser: 'barber',
  Jeweller: 'jewelry jewellery',
  Kindergarten: 'nursery daycare preschool',
  'Liquor store': 'wine',
  'Petrol station': 'gas fuel',
  Pharmacy: 'chemist drugstore',
  'Place of worship': 'church mosque synagogue temple',
  'Railway station': 'train metro subway',
  Supermarket: 'grocery',
  Theatre: 'theater',
  'Tyre shop': 'tire',
  University: 'college',
};

/** The categories that any of these lower-case words stands for. */
export const categoriesCalled = (words: string[]): string[] =>
  Object.keys(OTHER_WORDS).filter((category) =>
    OTHER_WORDS[category].split(' ').some((word) => words.includes(word)),
  );
