import type { Position } from '../network/types';

/** A store that is there already. */
export interface Store extends Position {
  id: string;
  /** Among the city's places, and then those that the user added. */
  index: number;
  owner: 'ours' | 'rival';
  /** Whether the user tagged it. Otherwise it counts because it is of the trade. */
  isTagged: boolean;
  /** Its own, or else the usual one. */
  size: number;
}

export const ownedBy = (stores: Store[], owner: Store['owner']): Store[] =>
  stores.filter((store) => store.owner === owner);
