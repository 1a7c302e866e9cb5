import { memoised } from '../../../engine/lazy';
import { cleanText, type Row } from '../../input';
import { labelIn } from '../../input/labels';
import { spellOut } from '../../osm/place-tags';
import { byValue } from '../../osm/tags';
import { CATEGORIES } from '../../osm/categories';
import { isFeatureType } from '../columns/scores';
import type { TableReader } from '../table-reader';

/** The columns in which Overture and Foursquare give a category of their own lists. */
const CATALOGUE = /^(categories(primary)?|taxonomy(primary)?|basiccategory|fsqcategory(labels?)?)$/;

/** Our names for the categories that they call something else, so that a town has no two of a kind. */
const OURS = byValue({
  Café: 'coffee_shop café',
  Supermarket: 'grocery_store',
  'Fast food': 'fast_food_restaurant',
  'Petrol station': 'gas_station fuel_station',
  Hairdresser: 'hair_salon barber barbershop',
  Gym: 'gym gym_and_studio',
  Bookshop: 'bookstore',
  'Clothes shop': 'clothing_store',
  'Shoe shop': 'shoe_store',
  'Cash machine': 'atms',
  Bank: 'banks bank_credit_union',
  Vet: 'veterinarian',
  Jeweller: 'jewelry_store',
  'Shopping mall': 'shopping_center',
  Pharmacy: 'drugstore',
});

const HOME =
  /^(home|house|casa|hogar|maison|zuhause|дом)\s*\((privat|privad|privé|частн)\p{L}*\)$|^private (home|residence|house)$|^4bf58dd8d48988d103941735$/iu;

/** Whether any of these cells has Foursquare's name or id for the category of private homes. */
export const showsPrivateHome = (cells: string[]): boolean =>
  cells.some((cell) => HOME.test(lastStep(labelIn(cell))));

/** "Bakery", from "Dining and Drinking > Bakery". */
const lastStep = (path: string): string => path.slice(path.lastIndexOf('>') + 1).trim();

function inOurWords(label: string): string {
  const value = lastStep(label).toLowerCase().replaceAll(' ', '_');
  const known = [OURS, ...Object.values(CATEGORIES)].find((list) => list.has(value))?.get(value);
  return known ?? spellOut(lastStep(label));
}

/** Reads each row's category, from the first of its columns that has one. */
export function categoryReader(reader: TableReader): (row: Row) => string {
  const { categories } = reader.guess;
  const translate = memoised(inOurWords);
  return (row) => {
    for (const { index, key } of categories) {
      const label = cleanText(labelIn(reader.cell(row, index)));
      if (!label || (categories.length > 1 && isFeatureType(label))) continue;
      return CATALOGUE.test(key) ? translate(label) : label;
    }
    return '';
  };
}
