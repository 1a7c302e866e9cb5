// Between threads, 10,000 small objects cost more to copy than to search, and nearly as much to make.
// So the tagged places stay columns until someone needs them one by one.
import type { City, Place } from '../city/types';
import type { InfluenceSource } from '../customers/input';
import type { Point, Position } from '../network/types';

/** A positive or negative place, as it entered the search. */
export interface WeighedPlace extends Point {
  id: string;
  name: string;
  /** Among the city's places, or null if the user added it. */
  index: number | null;
  category: string;
  position: Position;
  /** Signed. */
  influence: number;
  source: InfluenceSource;
  /** Whether it is on the part of the network that was searched. */
  connected: boolean;
}

/** The same as columns. */
export interface PackedPlaces {
  /** Among the city's places and then `own`. */
  index: Int32Array;
  influence: Float64Array;
  /** Indices into SOURCES. */
  source: Uint8Array;
  connected: Uint8Array;
  /** Those that the user added. It has gaps for any that are not tagged. */
  own: Place[];
}

export const SOURCES: InfluenceSource[] = ['set', 'customers', 'estimate', 'equal'];

export function weighedPlace(
  packed: PackedPlaces,
  at: number,
  city: Pick<City, 'places'>,
): WeighedPlace {
  const index = packed.index[at];
  const added = index - city.places.length;
  const { id, name, category, x, y, edge, offset } =
    added < 0 ? city.places[index] : packed.own[added];
  return {
    id,
    name: name || id,
    index: added < 0 ? index : null,
    category,
    x,
    y,
    position: { edge, offset },
    influence: packed.influence[at],
    source: SOURCES[packed.source[at]],
    connected: packed.connected[at] === 1,
  };
}

const unpacked = new WeakMap<PackedPlaces, WeighedPlace[]>();

export function unpackPlaces(packed: PackedPlaces, city: City): WeighedPlace[] {
  if (!unpacked.has(packed))
    unpacked.set(
      packed,
      Array.from(packed.index, (_, at) => weighedPlace(packed, at, city)),
    );
  return unpacked.get(packed)!;
}
