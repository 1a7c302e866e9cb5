import type { Point, Position } from '../network/types';
import type { StoreFacts } from '../tags/resolve';

/** A store that is there already. x and y are its door. */
export interface Store extends Position, Point, StoreFacts {
  id: string;
  /** Its id, where it has none. */
  name: string;
  /** Among the city's places, and then those that the user added. It is -1 for one that is only supposed. */
  index: number;
  owner: 'ours' | 'rival';
  /** Whether the user tagged it. Otherwise it counts because it is of the trade. */
  isTagged: boolean;
  size?: number;
  /** Its pull at its own door, in the unit of `elsewhere`. */
  draw: number;
}

export const ownedBy = (stores: Store[], owner: Store['owner']): Store[] =>
  stores.filter((store) => store.owner === owner);
