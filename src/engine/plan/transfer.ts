// Between threads, 10,000 small objects cost more to copy than to search. So the places of a solution
// cross as columns, and a scenario crosses as the fields that changed.
import type { City } from '../city/types';
import type { InfluenceSource } from '../customers/input';
import type { Scenario } from '../scenario/scenario';
import type { Solution, WeighedPlace } from './types';

const SOURCES: InfluenceSource[] = ['set', 'customers', 'estimate', 'equal'];

export interface PackedSolution extends Omit<Solution, 'places'> {
  /** Each place's index in the city, or -1 for the next of `whole`. */
  index: Int32Array;
  influence: Float64Array;
  source: Uint8Array;
  /** Those that the city does not describe: added by hand, or not connected. */
  whole: WeighedPlace[];
}

export function packSolution({ places, ...rest }: Solution): PackedSolution {
  const index = new Int32Array(places.length);
  const influence = new Float64Array(places.length);
  const source = new Uint8Array(places.length);
  const whole: WeighedPlace[] = [];
  places.forEach((place, at) => {
    index[at] = place.connected ? (place.index ?? -1) : -1;
    influence[at] = place.influence;
    source[at] = SOURCES.indexOf(place.source);
    if (index[at] < 0) whole.push(place);
  });
  return { ...rest, index, influence, source, whole };
}

export function unpackSolution(
  { index, influence, source, whole, ...rest }: PackedSolution,
  city: City,
): Solution {
  const places: WeighedPlace[] = [];
  for (let at = 0, next = 0; at < index.length; at++) {
    if (index[at] < 0) {
      places.push(whole[next++]);
      continue;
    }
    const { id, name, category, x, y, edge, offset } = city.places[index[at]];
    places.push({
      id,
      name: name || id,
      index: index[at],
      category,
      x,
      y,
      position: { edge, offset },
      influence: influence[at],
      source: SOURCES[source[at]],
      connected: true,
    });
  }
  return { ...rest, places };
}

/** Spread over `before`, this gives `after`. A field that is gone is there as undefined. */
export function changedFields(before: Partial<Scenario>, after: Scenario): Partial<Scenario> {
  const fields = Object.keys({ ...before, ...after }) as (keyof Scenario)[];
  return Object.fromEntries(
    fields.filter((field) => before[field] !== after[field]).map((field) => [field, after[field]]),
  );
}
