import { metresBetween } from '../../../engine/addresses/doors';
import type { Located } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import type { Point } from '../../../engine/network/types';
import { describeBetween } from '../../../words/addresses';

const FARTHEST = { label: 3000, road: 250 };

function nearestLabel({ background }: City, at: Point): string | undefined {
  let [name, least]: [string | undefined, number] = [undefined, FARTHEST.label];
  for (const label of background.labels) {
    const metres = metresBetween(at, label);
    if (metres < least) [name, least] = [label.name, metres];
  }
  return name;
}

function nearestOtherRoad({ network }: City, at: Located): string | undefined {
  const { pointX, pointY, pointWay, ways } = network;
  let [name, least]: [string | undefined, number] = [undefined, FARTHEST.road];
  for (let point = 0; point < pointX.length; point++) {
    const road = ways[pointWay[point]].name;
    if (!road || road === at.street) continue;
    const metres = metresBetween(at, { x: pointX[point], y: pointY[point] });
    if (metres < least) [name, least] = [road, metres];
  }
  return name;
}

/** "Near Soca, Pocitos": enough to tell two doors with one address apart. */
export function whereabouts(city: City, at: Located): string {
  const near = [nearestOtherRoad(city, at), nearestLabel(city, at)].filter(Boolean).join(', ');
  return [at.between && describeBetween(at.between), near && `Near ${near}`]
    .filter(Boolean)
    .join(' · ');
}
