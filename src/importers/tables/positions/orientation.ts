import { inBox, padded } from '../../../engine/network/box';
import type { Box, Point } from '../../../engine/network/types';
import { couldBeDegrees, isDegrees, swapped } from '../cells/coordinates';
import type { Extent } from './extent';
import { TableError, type TableNotice } from '../messages';

/** The map, and what is close to it. */
export function nearBox({ geographic, box }: Extent): Box {
  const [west, south, east, north] = box;
  return padded(box, Math.max(geographic ? 0.1 : 0, (east - west) / 10, (north - south) / 10));
}

export const isNear = (extent: Extent, { x, y }: Point): boolean => inBox(nearBox(extent), x, y);

/** The refusal of a file that lies elsewhere than the roads. */
export function missesTown(file: string, { box, geographic }: Extent, example: Point): TableError {
  const town = { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 };
  return new TableError({ code: 'misses-town', file, example, town, geographic });
}

function checkSameSystem(name: string, points: Point[], extent: Extent, inDegrees: boolean): void {
  const [west, south, east, north] = extent.box;
  const projected = points.filter((point) => !couldBeDegrees(point));
  const roadsProjected = !isDegrees({ x: west, y: south }) || !isDegrees({ x: east, y: north });
  if (extent.geographic || !roadsProjected || projected.length > 0) return;
  // A projected map that starts at 0, 0 contains every pair of degrees, so the columns' names count too.
  if (inDegrees || !points.some((point) => isNear(extent, point))) {
    throw new TableError({ code: 'degrees-on-projected', file: name, example: points[0] });
  }
}

/**
 * Checks points against the roads, and corrects in place those whose latitude and longitude were
 * swapped. `inDegrees` says that the file calls them degrees, and `dropped` is how many more of its
 * points were left out for lying far away.
 */
export function orientPoints(
  name: string,
  points: Point[],
  extent: Extent,
  inDegrees: boolean,
  dropped = 0,
): TableNotice[] {
  if (points.length === 0) return [];
  checkSameSystem(name, points, extent, inDegrees);
  if (!extent.geographic) return [];
  const outside = points.filter((point) => !isNear(extent, point));
  const nearIfSwapped = outside.filter((point) => isNear(extent, swapped(point)));
  const near = points.length - outside.length;
  const all = nearIfSwapped.length > 0 && near === 0;
  // In a file that covers the world, a few real places mirror the city by chance.
  const mostAreHere = (near + nearIfSwapped.length) * 2 > points.length + dropped;
  const turned = all ? points : mostAreHere ? nearIfSwapped : [];
  for (const point of turned) Object.assign(point, swapped(point));
  if (turned.length === 0) return [];
  const some = all ? undefined : { count: turned.length, of: points.length };
  return [{ code: 'coordinates-swapped', file: name, some }];
}
