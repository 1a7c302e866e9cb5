import { pointAt, wayAt } from '../network/geometry';
import type { Snapper } from '../network/snap';
import type { Network, Point } from '../network/types';
import { TO_OWN_STREET } from './doorways';
import type { Located } from './types';

/**
 * Where to score an address. A point alone does not say which street it belongs to, so a corner house
 * or a deep one is moved out to its own.
 */
export function entranceOf(network: Network, snapper: Snapper, { x, y, street }: Located): Point {
  const joined = snapper.snap({ x, y });
  if (joined && wayAt(network, joined).name === street) return { x, y };
  const own = snapper.snapWithin({ x, y }, TO_OWN_STREET, ({ name }) => name === street);
  return own ? pointAt(network, own) : { x, y };
}
