import type { IndexedCity } from '../lookups/indexed-city';
import { pointAt, straightDistance } from '../network/geometry';
import type { Store } from './store';

/** A place that was added by hand joins the nearest street, however far that is. */
const FARTHEST_METRES = 1000;

/** Whether the model knows nothing of a store's surroundings: it is far off the map, or no road under `root` leads there. */
export function isOutside(
  { network, tree, places }: IndexedCity,
  root: number,
  store: Store,
): boolean {
  if (store.edge < tree.edgeStart[root] || store.edge >= tree.edgeEnd[root]) return true;
  if (store.index < places.length || network.unit !== 'metres') return false;
  const { x, y } = pointAt(network, store);
  return straightDistance(network.geographic, x, y, store.x, store.y) > FARTHEST_METRES;
}
