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

/**
 * The everyday names that the schema lacks or gives to two trades. Its name for a school, in
 * most languages, is "school grounds". These are model-written.
 */
export const EVERYDAY_NAMES: Record<string, Record<string, string>> = {
  en: {
    School: 'primary school,secondary school,elementary school,high school',
    Supermarket: 'grocery store',
    'Petrol station': 'gas station',
  },
  ca: { School: 'escola', University: 'universitat' },
  cs: { School: 'škola', University: 'univerzita' },
  da: { School: 'skole', Pharmacy: 'apotek', Supermarket: 'supermarked' },
  de: {
    School: 'Schule,Schulen,Grundschule',
    University: 'Universität,Hochschule',
    Kindergarten: 'Kita,Kindertagesstätte',
    'Petrol station': 'Tankstelle',
    Hospital: 'Krankenhaus',
    'Place of worship': 'Kirche',
  },
  es: {
    School: 'escuela,colegio,liceo',
    University: 'universidad',
    Kindergarten: 'guardería,jardín de infantes',
    Café: 'cafetería',
    Kiosk: 'kiosco,quiosco',
    'Place of worship': 'iglesia',
  },
  fi: { School: 'koulu', University: 'yliopisto' },
  fr: {
    School: 'école,lycée',
    University: 'université',
    Kindergarten: 'crèche',
    Hospital: 'hôpital',
    'Hardware store': 'quincaillerie',
    'Place of worship': 'église',
  },
  id: { School: 'sekolah', University: 'universitas' },
  it: { School: 'scuole', University: 'università', 'Place of worship': 'chiesa' },
  ja: { School: '学校', University: '大学', Pharmacy: '薬局' },
  ko: { School: '학교', University: '대학교' },
  nl: { University: 'universiteit', 'Place of worship': 'kerk' },
  pl: { School: 'szkoła', University: 'uniwersytet', 'Place of worship': 'kościół' },
  pt: { University: 'universidade', 'Place of worship': 'igreja' },
  ru: { School: 'школа', University: 'университет', Kindergarten: 'детский сад' },
  sv: { School: 'skola', University: 'universitet' },
  tr: { School: 'okul', University: 'üniversite' },
};
