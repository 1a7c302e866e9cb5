import type { City } from '../../../../engine/city/types';
import type { Point } from '../../../../engine/network/types';
import type { Solution } from '../../../../engine/solution/types';
import { nameClosed } from '../../../../words/closures';
import { nameStore } from '../../../shared/findings/nameStore';
import type { MapHandle } from '../../../shared/map/context';
import { whereIs } from './Sites';

/** What a close-up can be of. */
interface Subject extends Point {
  name: string;
  option: string;
}

export function subjectsOf(city: City, { sites, closing }: Solution): Subject[] {
  const closed = (closing?.stores ?? []).map((store) => ({
    ...store,
    name: nameClosed(nameStore(city, store)),
  }));
  return [
    ...sites.map((site) => ({
      ...site,
      name: whereIs(site),
      option: `${site.rank}. ${whereIs(site)}`,
    })),
    ...closed.map((store) => ({ ...store, option: store.name })),
  ];
}

/** By what is in it, for the user may have moved the map. */
export function nameCloseUp({ map, projection }: MapHandle, subjects: Subject[]): string {
  const seen = subjects.find(({ x, y }) => map.getBounds().contains(projection.toMap(x, y)));
  return seen ? `Close-up: ${seen.name}` : 'Close-up';
}
