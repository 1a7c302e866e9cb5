import { METRES_PER_DEGREE, xScaleAt } from '../network/geometry';
import type { Snapper } from '../network/snap';
import type { Network, Point } from '../network/types';
import { gapsBetween, type Stretches } from './intervals';

/**
 * The stretches at least `radius` in a straight line from every centre, in whole ticks. Other edges are
 * so throughout. The radius is metres on the globe, and elsewhere in the coordinates' unit.
 */
export function outsideCircles(
  { geographic, pointX, pointY, pointOffset, edgeLength }: Network,
  snapper: Snapper,
  centres: Point[],
  radius: number,
): Map<number, Stretches> {
  const inside = new Map<number, [number, number][]>();
  const span = geographic ? radius / METRES_PER_DEGREE : radius;
  for (const centre of centres) {
    const xScale = xScaleAt(geographic, centre.y);
    for (const { edge, segment } of snapper.segmentsNear(centre, radius)) {
      const [x, y] = [(pointX[segment] - centre.x) * xScale, pointY[segment] - centre.y];
      const dx = (pointX[segment + 1] - pointX[segment]) * xScale;
      const dy = pointY[segment + 1] - pointY[segment];
      const square = dx * dx + dy * dy;
      // The shares of the way along the segment at which its line is inside the circle.
      const middle = -(x * dx + y * dy) / square || 0;
      const room = span * span - (x + middle * dx) ** 2 - (y + middle * dy) ** 2;
      const half = Math.sqrt(room / square);
      if (!(room > 0 && middle - half < 1 && middle + half > 0)) continue;
      const [start, end] = [pointOffset[segment], pointOffset[segment + 1]];
      const at = (share: number): number => start + share * (end - start);
      // An end of the segment that lies inside is barred too.
      const barred: [number, number] = [
        middle - half < 0 ? start - 1 : Math.floor(at(middle - half)),
        middle + half > 1 ? end + 1 : Math.ceil(at(middle + half)),
      ];
      if (!inside.get(edge)?.push(barred)) inside.set(edge, [barred]);
    }
  }
  return new Map(
    Array.from(inside, ([edge, pairs]) => [
      edge,
      gapsBetween(
        pairs.sort((a, b) => a[0] - b[0]),
        edgeLength[edge],
      ),
    ]),
  );
}
