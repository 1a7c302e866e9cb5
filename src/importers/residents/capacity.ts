import { METRES_PER_DEGREE, xScaleAt } from '../../engine/network/geometry';
import { areaOfPolygons, type Rings } from '../../engine/network/rings';
import type { Network } from '../../engine/network/types';

/** NaN on a plane whose unit is not known, so that no comparison with it holds. */
export function squareKilometresOf({ geographic, unit }: Network, polygons: Rings[]): number {
  const area = areaOfPolygons(polygons) / 1e6;
  if (geographic) return area * METRES_PER_DEGREE ** 2 * xScaleAt(true, polygons[0][0][0].y);
  return unit === 'metres' ? area : NaN;
}

/**
 * The most people that an area could hold: about 28,000 on a hectare, 270,000 on a square kilometre
 * and 8 million on a hundred. Small areas can be far denser than large ones, and a census may put a
 * whole estate at one door.
 */
export const capacityOf = (squareKilometres: number): number =>
  20_000 + 250_000 * squareKilometres ** 0.75;
