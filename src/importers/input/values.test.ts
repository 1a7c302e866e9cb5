import { describe, expect, it } from 'vitest';
import { cleanText, columnKey, columnWords, fileStem, isMissing, parseNumber } from '.';

describe('parseNumber', () => {
  it.each([
    ['1.5E-03', 0.0015],
    ['1,5E-03', 0.0015],
    ['-34,6037', -34.6037],
    ['0,125', 0.125],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1.234.567', 1_234_567],
    ['1\u00a0234,5', 1234.5],
    ["1'234", 1234],
    ['12,34,567', 1_234_567],
    ['−3', -3],
    ['(3.5)', -3.5],
    ['3.5-', -3.5],
    ['－３４．６', -34.6],
    ['€ 950', 950],
  ])('reads %s under either decimal mark', (text, value) => {
    expect([parseNumber(text, '.'), parseNumber(text, ',')]).toEqual([value, value]);
  });

  it('lets the decimal mark settle a thousand against one', () => {
    expect(['1,200', '1.200'].map((text) => parseNumber(text, '.'))).toEqual([1200, 1.2]);
    expect(['1,200', '1.200'].map((text) => parseNumber(text, ','))).toEqual([1.2, 1200]);
  });

  it.each(['', '-', '0x10', 'Infinity', '1e999', '12 km', 'about 3', '1,2,3', '1.2.2024', '18-24'])(
    'does not take "%s" for a number',
    (text) => {
      expect(parseNumber(text)).toBeNaN();
    },
  );
});

it('knows the marks of a missing value, and that zero and "none" are values', () => {
  expect(
    ['?', 'NULL', 'N/A', '', 'NaN', '#DIV/0!', '0', 'none'].filter((text) => !isMissing(text)),
  ).toEqual(['0', 'none']);
});

it('tidies text without touching markup or formulas', () => {
  expect(cleanText('\u001b[32mCafe\u0301\u00a0 Uno\u001b[0m\0')).toBe('Café Uno');
  expect(cleanText('=1+1 <img onerror=x>')).toBe('=1+1 <img onerror=x>');
});

it('compares column names without case, accents, punctuation or units', () => {
  expect(['Place_ID', 'Categoría', 'Latitude (°N)'].map(columnKey)).toEqual([
    'placeid',
    'categoria',
    'latitude',
  ]);
});

it('names a file without its folder and extensions', () => {
  expect(['data/las-palmas.osm.pbf', 'C:\\x\\St. Louis.CSV'].map(fileStem)).toEqual([
    'las-palmas',
    'St. Louis',
  ]);
});

it('folds the names of columns as it folds any other text', () => {
  expect(['Straße', 'STRASSE', 'Straße （m）'].map(columnKey)).toEqual(Array(3).fill('strasse'));
  expect(['LudnośćOgółem', "Nombre d'habitants", '총 인구2020'].map(columnWords)).toEqual([
    'ludnosc ogolem',
    'nombre d habitants',
    '총 인구 2020',
  ]);
});
