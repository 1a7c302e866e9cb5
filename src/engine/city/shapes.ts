import { Waters } from '../ground/waters';
import { oncePer } from '../lazy';
import type { Rings } from '../network/rings';
import type { Background, Shapes } from './types';

/** Each area's rings, or each line as one ring. */
export function* polygonsIn({ firstRing, firstPoint, coordinates }: Shapes): Generator<Rings> {
  const pointsOf = (ring: number): Rings[number] =>
    Array.from({ length: firstPoint[ring + 1] - firstPoint[ring] }, (_, at) => ({
      x: coordinates[2 * (firstPoint[ring] + at)] / 1e7,
      y: coordinates[2 * (firstPoint[ring] + at) + 1] / 1e7,
    }));
  for (let shape = 0; shape + 1 < firstRing.length; shape++) {
    const length = firstRing[shape + 1] - firstRing[shape];
    yield Array.from({ length }, (_, at) => pointsOf(firstRing[shape] + at));
  }
}

export const watersOf = oncePer(({ shapes }: Background): Waters => {
  const of = (kind: Shapes['kind']): Rings[] =>
    shapes.flatMap((each) => (each.kind === kind ? [...polygonsIn(each)] : []));
  return new Waters(of('water'), {
    coast: of('coast').flat(),
    streams: of('river').flat(),
    islandStreets: of('island-street').flat(),
  });
});
