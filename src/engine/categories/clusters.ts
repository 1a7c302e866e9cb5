// How much a place counts where no one has tagged it. A map may draw each platform of a terminus, each
// bay of a car park, or one gym twice, and that says more about its mappers than about the town.
import type { City, Place } from '../city/types';
import { PointIndex } from '../network/point-index';
import { fold, caseless } from '../text/fold';
import { isBusiness } from './families';

/** Businesses of one kind and one name are one, if they are this near. */
const TWIN_METRES = 60;
/** Places of one kind discount each other, the less the farther apart, up to this distance. */
const CLUSTER_METRES = 150;
/** N places at one spot count as N to this power. Shops side by side are more real than bus stops. */
const GROWTH = { business: 0.85, other: 0.5 };

export interface Clusters {
  /** Each place's own index, or if it maps another a second time, that one's. */
  original: Int32Array;
  /** 1 for a place that stands alone, less in a cluster, and 0 for a double. */
  weight: Float64Array;
}

/** A name without its letter case, accents, spaces and punctuation. Empty where the map has none. */
export const nameKey = ({ name, category }: Pick<Place, 'name' | 'category'>): string =>
  name === category ? '' : fold(name).replaceAll(' ', '');

export function findClusters({ places, network }: City, categories: Iterable<number[]>): Clusters {
  const original = Int32Array.from(places.keys());
  const weight = new Float64Array(places.length).fill(1);
  // In a unit of its own, nothing says how large a spot is.
  if (!network.geographic && network.unit !== 'metres') return { original, weight };
  for (const members of categories) {
    const category = caseless(places[members[0]].category);
    if (category === '' || members.length < 2) continue;
    const index = new PointIndex(network.geographic, members.length, (at) => places[members[at]]);
    const isShop = isBusiness(category);
    const near = (place: number): ReturnType<PointIndex['within']> =>
      index.within(places[place], CLUSTER_METRES);
    for (const place of isShop ? members : []) {
      const twin = index
        .within(places[place], TWIN_METRES)
        .map(({ at }) => members[at])
        .find((other) => other < place && areNamesakes(places[other], places[place]));
      if (twin !== undefined) original[place] = original[twin];
    }
    const power = (isShop ? GROWTH.business : GROWTH.other) - 1;
    for (const place of members) {
      let crowd = 0;
      for (const { at, distance } of near(place))
        if (original[members[at]] === members[at]) crowd += 1 - distance / CLUSTER_METRES;
      weight[place] = original[place] === place ? crowd ** power : 0;
    }
  }
  return { original, weight };
}

const areNamesakes = (a: Place, b: Place): boolean =>
  nameKey(a) !== '' && nameKey(a) === nameKey(b);
