import { segmentAt, wayOf, xScaleAt } from '../network/geometry';
import type { Snapper } from '../network/snap';
import { hasFrontage, type Network, type Point } from '../network/types';
import { metresBetween } from './doors';
import type { Located } from './types';

const FARTHEST_METRES = 100;

function nearestOnRoad(network: Network, road: string, door: Point): Point | null {
  const { firstPoint, pointX, pointY, pointWay } = network;
  const isOwn = network.ways.map((way) => way.name === road && hasFrontage(way));
  const squeeze = xScaleAt(true, door.y) ** 2;
  let [nearest, least]: [Point | null, number] = [null, FARTHEST_METRES];
  for (let edge = 0; edge + 1 < firstPoint.length; edge++) {
    for (let at = firstPoint[edge]; at + 1 < firstPoint[edge + 1]; at++) {
      if (!isOwn[pointWay[at]]) continue;
      const [dx, dy] = [pointX[at + 1] - pointX[at], pointY[at + 1] - pointY[at]];
      const along = (door.x - pointX[at]) * dx * squeeze + (door.y - pointY[at]) * dy;
      const share = Math.max(0, Math.min(1, along / (dx * dx * squeeze + dy * dy) || 0));
      const point = { x: pointX[at] + share * dx, y: pointY[at] + share * dy };
      const metres = metresBetween(door, point);
      if (metres < least) [nearest, least] = [point, metres];
    }
  }
  return nearest;
}

/**
 * Where to score an address. A point joins the nearest road, which for a corner house or a deep one
 * is not its own street, so such a house is moved out to its own.
 */
export function entranceOf(network: Network, snapper: Snapper, { x, y, street }: Located): Point {
  const joined = snapper.snap({ x, y });
  const isOnOwn = joined && wayOf(network, segmentAt(network, joined)).name === street;
  return (!isOnOwn && nearestOnRoad(network, street, { x, y })) || { x, y };
}
