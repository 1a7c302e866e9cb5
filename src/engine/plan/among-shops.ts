import type { Length } from '../messages';
import type { Position } from '../network/types';
import { allowedWithin, within } from '../sites/by-distance';
import type { Intervals } from '../sites/intervals';
import { asIfMetres, type IndexedCity, toTicks } from './indexed-city';

/** A site is among shops if a business is this near by road. */
export const AMONG_SHOPS_METRES = 100;
/** With businesses on fewer roads, the map shows only some of them, and their absence tells nothing. */
const FEWEST_ROADS = 30;

export const shopDistance = (city: IndexedCity): Length => ({
  value: asIfMetres(city, AMONG_SHOPS_METRES),
  unit: city.network.unit,
});

const radiusIn = (city: IndexedCity): number => toTicks(city, shopDistance(city).value);

export const amongShops = (city: IndexedCity): Intervals =>
  allowedWithin(city.graph(), [...city.businesses().values()].flat(), radiusIn(city));

/** Whether a town that is known to have businesses has none near this site. */
export function isLonely(city: IndexedCity, site: Position): boolean {
  if (city.network.unit !== 'metres' || city.businesses().size < FEWEST_ROADS) return false;
  return ![...within(city.graph(), [site], radiusIn(city))].some(([edge, ends]) =>
    city
      .businesses()
      .get(edge)
      ?.some(({ offset }) =>
        ends.some((end, at) => at % 2 === 0 && end <= offset && offset <= ends[at + 1]),
      ),
  );
}
