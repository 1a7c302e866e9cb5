// Rules, separation and addresses are about the streets, in distances, however a scenario travels.
import { lazy } from '../lazy';
import { isExpressway } from '../network/access';
import { isShopfront, type Position } from '../network/types';
import { awayFrom } from '../sites/by-distance';
import { onFrontage } from '../sites/by-way';
import { collectIntervals, type Intervals, type Stretches, stretchesOn } from '../sites/intervals';
import type { TravelIndex } from '../travel/index-travel';
import { METRES_A_MINUTE, type TimedTravel } from '../modes';
import { cityUnder, Overlay } from '../travel/overlay';
import { asIfMetres, indexCity, type IndexedCity, toTicks } from './indexed-city';

/** The city as a mode travels it. Doors and homes stay on the streets that they joined. */
export function travelOver(
  streets: IndexedCity,
  index: TravelIndex,
  travel: TimedTravel,
): IndexedCity {
  const overlay = new Overlay(streets.network, index);
  const snap: ReturnType<IndexedCity['snapper']>['snap'] = (point) => {
    const joined = streets.snapper().snap(point);
    return joined && { ...joined, ...overlay.fromStreets(joined) };
  };
  return {
    ...indexCity(cityUnder(streets, overlay)),
    shopfronts: lazy(() =>
      onFrontage(index.network, (way) => isShopfront(way) && !isExpressway(way)),
    ),
    over: { streets, overlay, travel },
    snapper: () => ({ snap }),
    inhabitants: lazy(() => {
      const homes = streets.inhabitants();
      const [edge, offset] = [homes.edge.slice(), homes.offset.slice()];
      for (let at = 0; at < edge.length; at++)
        ({ edge: edge[at], offset: offset[at] } = overlay.fromStreets({
          edge: edge[at],
          offset: offset[at],
        }));
      return { ...homes, edge, offset };
    }),
  };
}

export const streetsOf = (city: IndexedCity): IndexedCity => city.over?.streets ?? city;

export const onStreets = (city: IndexedCity, position: Position): Position =>
  city.over?.overlay.toStreets(position) ?? position;

/** Works out some points of the streets, and gives them on the city's own network. */
export function fromStreets(
  city: IndexedCity,
  find: (streets: IndexedCity) => Intervals,
): Intervals {
  const points = find(streetsOf(city));
  const overlay = city.over?.overlay;
  if (!overlay) return points;
  return collectIntervals(city.network.edgeLength.length, (edge) =>
    overlay.carry(edge, (street) => stretchesOn(points, street)),
  );
}

/** As `awayFrom`, for a distance by road from a site. Even with none, it leaves only other points. */
export function apartFrom(
  city: IndexedCity,
  site: Position,
  distance: number,
): Map<number, Stretches> {
  const streets = streetsOf(city);
  const radius = toTicks(streets, distance);
  if (radius < 1 || !city.over) return awayFrom(city.graph(), [site], Math.max(1, radius));
  const { overlay } = city.over;
  const away = awayFrom(streets.graph(), [overlay.toStreets(site)], radius);
  const onStreet = (edge: number): Stretches =>
    away.get(edge) ?? [0, streets.network.edgeLength[edge]];
  const edges = new Set([...away.keys()].flatMap((edge) => overlay.edgesAlong(edge)));
  return new Map(Array.from(edges, (edge) => [edge, overlay.carry(edge, onStreet)]));
}

/** About as far as so many metres, in the unit that the city is searched in. */
export const tripOf = (city: IndexedCity, metres: number): number =>
  city.over ? metres / METRES_A_MINUTE[city.over.travel] : asIfMetres(city, metres);
