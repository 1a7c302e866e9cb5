// The rule `amongShops`: any one business will do, and unlike `shoppingStreets` it never gives way.
import { allowedWithin } from '../sites/by-distance';
import type { Intervals } from '../sites/intervals';
import { asIfMetres, type IndexedCity, toTicks } from '../lookups/indexed-city';

export const AMONG_SHOPS_METRES = 100;

export const amongShops = (city: IndexedCity): Intervals =>
  allowedWithin(
    city.graph(),
    city.businesses().map((index) => city.places[index]),
    toTicks(city, asIfMetres(city, AMONG_SHOPS_METRES)),
  );
