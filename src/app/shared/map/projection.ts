import { oncePer } from '../../../engine/lazy';
import type { Box, Network, Point } from '../../../engine/network/types';

export type LngLat = [number, number];

/** Between the network's coordinates and the map's longitude and latitude. */
export interface Projection {
  toMap(x: number, y: number): LngLat;
  fromMap(longitude: number, latitude: number): Point;
}

/** A planar network is drawn at the equator, about the size of a city, where Mercator is true. */
const PLANAR_DEGREES = 0.2;

export const projectionOf = oncePer((network: Network): Projection => {
  if (network.geographic) return { toMap: (x, y) => [x, y], fromMap: (x, y) => ({ x, y }) };
  const [west, south, east, north] = network.box;
  const [middleX, middleY] = [(west + east) / 2, (south + north) / 2];
  const scale = PLANAR_DEGREES / (Math.max(east - west, north - south) || 1);
  return {
    toMap: (x, y) => [(x - middleX) * scale, (y - middleY) * scale],
    fromMap: (longitude, latitude) => ({
      x: longitude / scale + middleX,
      y: latitude / scale + middleY,
    }),
  };
});

export function boundsOf(
  projection: Projection,
  [west, south, east, north]: Box,
): [LngLat, LngLat] {
  return [projection.toMap(west, south), projection.toMap(east, north)];
}
