import type { Length } from '../messages';
import type { Position } from '../network/types';
import { within } from '../sites/by-distance';
import { collectIntervals, type Intervals } from '../sites/intervals';
import { asIfMetres, type IndexedCity, toTicks } from './indexed-city';

/** A site is among shops if a business is this near by road. */
export const AMONG_SHOPS_METRES = 100;
/** With businesses on fewer roads, the map shows only some of them, and their absence tells nothing. */
const FEWEST_ROADS = 30;

export const shopDistance = (city: IndexedCity): Length => ({
  value: asIfMetres(city, AMONG_SHOPS_METRES),
  unit: city.network.unit,
});

const around = (city: IndexedCity, origins: Position[]): ReturnType<typeof within> =>
  within(city.graph(), origins, toTicks(city, shopDistance(city).value));

export function amongShops(city: IndexedCity): Intervals {
  const near = around(city, [...city.businesses().values()].flat());
  return collectIntervals(city.network.edgeLength.length, (edge) => near.get(edge) ?? []);
}

/** Whether a town that is known to have businesses has none near this site. */
export function isLonely(city: IndexedCity, site: Position): boolean {
  if (city.network.unit !== 'metres' || city.businesses().size < FEWEST_ROADS) return false;
  return ![...around(city, [site])].some(([edge, ends]) =>
    city
      .businesses()
      .get(edge)
      ?.some(({ offset }) =>
        ends.some((end, at) => at % 2 === 0 && end <= offset && offset <= ends[at + 1]),
      ),
  );
}
