import type { Place } from '../../src/engine/city/types';
import type { Box } from '../../src/engine/network/types';
import type { Tags } from '../../src/importers/osm/tags';
import { inBox, padded } from '../../src/engine/network/box';

/** What makes one bundled city. */
export interface Recipe {
  id: string;
  name: string;
  /** Its folder in @mapbox/mvt-fixtures. */
  tiles: string;
  view: Box;
  /** Few places had a `brand` tag in 2017, so chains are known by their names. */
  chains: Record<string, RegExp>;
  /** Which lines are the shore, and how far out to draw the water. */
  sea?: { isShore: (tags: Tags) => boolean; frame: Box };
  /** The trade of the first example, which is learned. */
  trade?: string;
  /** Scenarios, as in a file. `busiest` picks the two named places with the most customers. */
  examples: (
    places: Place[],
    busiest: (ids: string[]) => string[],
  ) => { rules?: object; [field: string]: unknown }[];
}

/** The ids of the places in a box that pass a test. */
export function idsIn(places: Place[], box: Box, test: (place: Place) => boolean): string[] {
  return places
    .filter(({ x, y }) => inBox(box, x, y))
    .filter(test)
    .map((place) => place.id);
}

/** A competitor just outside a district still counts. */
export const withinReachOf = (box: Box): Box => padded(box, 0.007);

export const ofCategory =
  (...categories: string[]) =>
  (place: Place): boolean =>
    categories.includes(place.category);

export const ofBrand =
  (...brands: string[]) =>
  (place: Place): boolean =>
    brands.includes(place.brand ?? '');
