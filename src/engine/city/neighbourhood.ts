import { metresBetween } from '../addresses/doors';
import type { Point } from '../network/types';
import type { Background } from './types';

/** A map names a district at one point, and this far from that it says nothing. */
const FARTHEST_METRES = 3000;

/** The nearest district that the map names. A city's own name tells nobody where in it they are. */
export function neighbourhoodAt({ labels }: Background, at: Point): string | null {
  let [name, least]: [string | null, number] = [null, FARTHEST_METRES];
  for (const label of labels) {
    const metres = metresBetween(at, label);
    if (metres < least && label.kind !== 'city') [name, least] = [label.name, metres];
  }
  return name;
}
