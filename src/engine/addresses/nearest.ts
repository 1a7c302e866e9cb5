import { METRES_PER_DEGREE } from '../network/geometry';
import type { Point } from '../network/types';
import { doorAt, houseAt, metresBetween, writeAddress } from './doors';
import { type Addresses, STEPS_PER_DEGREE } from './types';

/** From the middle of an avenue to the middle of a building on it. */
const FARTHEST_METRES = 50;
const FARTHEST_STEPS = (FARTHEST_METRES / METRES_PER_DEGREE) * STEPS_PER_DEGREE;

/** The address nearest to a point among those of one road, if any is near enough to name it by. */
export function nearestAddress(addresses: Addresses, road: string, point: Point): string | null {
  const { streets, firstDoor, y } = addresses;
  // A scan of the names takes microseconds, and spares the first search an index.
  const street = streets.findIndex((spellings) => spellings.includes(road));
  if (street < 0) return null;
  const level = point.y * STEPS_PER_DEGREE;
  let [nearest, least] = [-1, FARTHEST_METRES];
  for (let door = firstDoor[street]; door < firstDoor[street + 1]; door++) {
    if (Math.abs(y[door] - level) > FARTHEST_STEPS) continue;
    const metres = metresBetween(point, doorAt(addresses, door));
    if (metres < least) [nearest, least] = [door, metres];
  }
  return nearest < 0 ? null : writeAddress(addresses, road, houseAt(addresses, nearest));
}
