import type { Network } from '../../engine/network/types';
import { fingerprint } from '../tables/ids';

/** The same for the same roads, whatever the file is called, how it is packed or where it has gates. */
export function cityId(network: Network, barrierWays = new Set<number>()): string {
  const { pointX, pointY, pointWay, edgeLength, firstPoint } = network;
  const startsEdge = new Set(firstPoint);
  // A barrier is a segment of no length, so the point that starts it repeats the next.
  const isShape = (_: number, point: number): boolean =>
    !barrierWays.has(pointWay[point]) || startsEdge.has(point + 1);
  const arrays = [pointX.filter(isShape), pointY.filter(isShape), edgeLength];
  return `city-${fingerprint(arrays.map((each) => new Uint8Array(each.buffer, each.byteOffset, each.byteLength)))}`;
}
