import type { Point } from '../network/types';
import { SAME_BUILDING_METRES } from './doors';
import type { Street } from './street-index';
import type { StreetShapes } from './street-shapes';
import type { Located } from './types';

/** Streets that end this near each other meet in a roundabout or a square. */
export const ACROSS_SQUARE_METRES = 60;
/** The app names a site by a cross street that is at most this far away. */
export const FARTHEST_CROSS_METRES = 500;
/** Streets that stay within half again of their least gap run side by side. This much gap is none. */
const SIDE_BY_SIDE = { widening: 1.5, leastGap: 30 };

const cornerAt = ({ x, y }: Point, street: Street, cross: Street): Located => ({
  x,
  y,
  kind: 'corner',
  address: street.name,
  street: street.name,
  crossStreet: cross.name,
});

/** Each place where two streets meet. The junctions of divided roads are one corner. */
export function cornersOf(shapes: StreetShapes, street: Street, cross: Street): Located[] {
  if (shapes.isSame(street, cross)) return [];
  const others = shapes.nodes(cross);
  const shared = [...shapes.nodes(street)].flatMap(([key, at]) => (others.has(key) ? at : []));
  return shapes
    .groups(shared, SAME_BUILDING_METRES / 2)
    .map((group) => cornerAt(shapes.middle(group), street, cross));
}

/** The one place where a street comes nearest to another that it does not meet, if that is near. */
export function nearestApproach(shapes: StreetShapes, street: Street, cross: Street): Located[] {
  const [points, others] = [shapes.points(street), shapes.points(cross)];
  if (shapes.isSame(street, cross) || points.length === 0 || others.length === 0) return [];
  const around = shapes.middle(others);
  const gaps = points
    .filter((at) => shapes.metres(at, around) <= around.radius + FARTHEST_CROSS_METRES)
    .map((at) => ({ ...at, gap: shapes.nearest(others, at).metres }));
  const least = gaps.reduce((best, { gap }) => Math.min(best, gap), Infinity);
  if (least > FARTHEST_CROSS_METRES) return [];
  const narrow = Math.max(least * SIDE_BY_SIDE.widening, SIDE_BY_SIDE.leastGap);
  const nearest = gaps.find(({ gap }) => gap === least)!;
  if (gaps.some((at) => at.gap <= narrow && shapes.metres(at, nearest) > 2 * narrow)) return [];
  return [{ ...cornerAt(nearest, street, cross), within: Math.max(least, 1) }];
}
