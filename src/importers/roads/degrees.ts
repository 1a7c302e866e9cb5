import type { RoadSource } from '../../engine/network/types';
import { boxAround, isInDegrees } from '../geometry/box';
import type { Lines } from '../geometry/segments';
import type { RoadNotice } from './messages';

/** Half a degree is 55 km. Where the usual segment is longer, the coordinates are not degrees. */
const LONGEST_USUAL_STEP = 0.5;

/** The median of a measure over up to a thousand segments, leaving out zeros and gaps. */
export function medianOverSegments({ from }: Lines, measure: (segment: number) => number): number {
  const values: number[] = [];
  const stride = Math.ceil(from.length / 1000);
  for (let segment = 0; segment < from.length; segment += stride) values.push(measure(segment));
  const usable = values.filter((value) => value > 0 && value < Infinity).sort((a, b) => a - b);
  return usable[usable.length >> 1] ?? NaN;
}

const step = ({ x, y, from, to }: Lines, segment: number): number =>
  Math.hypot(x[from[segment]] - x[to[segment]], y[from[segment]] - y[to[segment]]);

export const fitsGlobe = (drawing: Lines): boolean => isInDegrees(boxAround(drawing));

/** Whether the drawing starts at (0, 0), as made-up and rescaled networks do. On the globe that is open sea. */
function startsAtOrigin(drawing: Lines): boolean {
  const [west, south, east, north] = boxAround(drawing);
  const size = Math.max(east - west, north - south);
  return size > LONGEST_USUAL_STEP && Math.hypot(west, south) < size / 10;
}

/** Whether coordinates that came without a stated system are plainly longitude and latitude. */
export function plainlyDegrees(drawing: Lines): boolean {
  if (!fitsGlobe(drawing) || startsAtOrigin(drawing)) return false;
  return !(medianOverSegments(drawing, (segment) => step(drawing, segment)) >= LONGEST_USUAL_STEP);
}

/** A notice for coordinates that could have been degrees, but were read as a plane's. */
export function planeNotices(name: string, roads: RoadSource): RoadNotice[] {
  if (roads.geographic || !fitsGlobe(roads)) return [];
  return [{ code: 'planar-coordinates', file: name }];
}
