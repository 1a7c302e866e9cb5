// Where the entrance of a building or of grounds leads.
import { accessByCar, isShopfront } from '../network/access';
import { straightDistance } from '../network/geometry';
import { holds, type Rings } from '../network/rings';
import type { Joined, Snapper } from '../network/snap';
import type { Network, Point, Way } from '../network/types';

/** A place that is mapped as an area. */
export interface Premises {
  rings: Rings;
  /** On its edge, or on a building inside it. */
  entrances: Point[];
  areMain: boolean;
}

/** In metres: how far a door may be from a shopfront street. */
export const TO_SHOPFRONT = 60;
/** In metres: a drive this near to a door inside some grounds was laid to serve it. */
const TO_DRIVE = 25;
/** In metres: how far ahead of a door any road is looked for. */
const ACROSS_A_CAR_PARK = 200;
/** In metres: a way to the street may cut a corner or a porch, but not go through the building. */
const THROUGH_WALLS = 8;
const SAMPLES = 20;

type Nearby = Point & Joined;

/** How far the premises reach from a point. */
export const reachOf = ({ geographic }: Network, { rings }: Premises, from: Point): number =>
  rings
    .flat()
    .reduce(
      (most, { x, y }) => Math.max(most, straightDistance(geographic, from.x, from.y, x, y)),
      0,
    );

function metresInside(rings: Rings, door: Point, { x, y, distance }: Nearby): number {
  const shares = Array.from({ length: SAMPLES }, (_, at) => (at + 0.5) / SAMPLES);
  const inside = shares.filter((share) =>
    holds(rings, door.x + share * (x - door.x), door.y + share * (y - door.y)),
  );
  return (distance * inside.length) / SAMPLES;
}

/** The road that an entrance opens onto. The nearest may be behind the building, or beyond a fence. */
export function roadFrom(snapper: Snapper, { rings }: Premises, door: Point): Joined | null {
  const isOnEdge = rings.some((ring) => ring.some(({ x, y }) => x === door.x && y === door.y));
  const first = (radius: number, accepts: (way: Way) => boolean): Joined | undefined =>
    snapper
      .allWithin(door, radius, accepts)
      .find((road) => !isOnEdge || metresInside(rings, door, road) <= THROUGH_WALLS);
  const isDriven = (way: Way): boolean => accessByCar(way) !== 'barred';
  const found =
    (isOnEdge ? undefined : first(TO_DRIVE, isDriven)) ??
    first(TO_SHOPFRONT, isShopfront) ??
    first(ACROSS_A_CAR_PARK, () => true);
  if (!found) return snapper.snap(door);
  return { edge: found.edge, offset: found.offset, distance: found.distance };
}
