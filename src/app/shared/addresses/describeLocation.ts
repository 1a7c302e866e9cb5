import { metresBetween } from '../../../engine/addresses/doors';
import { neighbourhoodAt } from '../../../engine/city/neighbourhood';
import type { Located } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import { describeApproximate, describeBetween } from '../../../words/addresses';
import type { Formatter } from '../../../words/phrasebook';

const FARTHEST_ROAD_METRES = 250;

function nearestOtherRoad({ network }: City, at: Located): string | undefined {
  const { pointX, pointY, pointWay, ways } = network;
  let [name, least]: [string | undefined, number] = [undefined, FARTHEST_ROAD_METRES];
  for (let point = 0; point < pointX.length; point++) {
    const road = ways[pointWay[point]].name;
    if (!road || road === at.street || road === at.crossStreet) continue;
    const metres = metresBetween(at, { x: pointX[point], y: pointY[point] });
    if (metres < least) [name, least] = [road, metres];
  }
  return name;
}

/** "Near Soca, Pocitos": enough to tell two doors with one address apart. */
export function describeLocation(city: City, at: Located, formatter: Formatter): string {
  const road = city.network.geographic && nearestOtherRoad(city, at);
  const near = [road, neighbourhoodAt(city.background, at)].filter(Boolean).join(', ');
  return [
    at.between && describeBetween(at.between),
    at.within && describeApproximate(at, formatter),
    near && `Near ${near}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
