// Where the entrance of a building or of grounds leads.
import { accessByCar, isShopfront } from '../network/access';
import { offsetAlong, straightDistance, wayOf, xScaleAt } from '../network/geometry';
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

const apart = ({ geographic }: Network, a: Point, b: Point): number =>
  straightDistance(geographic, a.x, a.y, b.x, b.y);

/** How far the premises reach from a point. */
export const reachOf = (network: Network, { rings }: Premises, from: Point): number =>
  rings.flat().reduce((most, corner) => Math.max(most, apart(network, from, corner)), 0);

function metresInside(rings: Rings, door: Point, { x, y, distance }: Nearby): number {
  const shares = Array.from({ length: SAMPLES }, (_, at) => (at + 0.5) / SAMPLES);
  const inside = shares.filter((share) =>
    holds(rings, door.x + share * (x - door.x), door.y + share * (y - door.y)),
  );
  return (distance * inside.length) / SAMPLES;
}

/** The nearest point of each accepted segment within a radius, the nearest first. */
function roadsAround(
  network: Network,
  snapper: Snapper,
  door: Point,
  radius: number,
  accepts: (way: Way) => boolean,
): Nearby[] {
  const { pointX, pointY } = network;
  const squeeze = xScaleAt(network.geographic, door.y) ** 2;
  return snapper
    .segmentsNear(door, radius)
    .filter(({ segment }) => accepts(wayOf(network, segment)))
    .map(({ edge, segment }) => {
      const [x, y] = [pointX[segment], pointY[segment]];
      const [dx, dy] = [pointX[segment + 1] - x, pointY[segment + 1] - y];
      const along =
        ((door.x - x) * dx * squeeze + (door.y - y) * dy) / (dx * dx * squeeze + dy * dy);
      const share = Math.max(0, Math.min(1, along || 0));
      const at = { x: x + share * dx, y: y + share * dy };
      const offset = offsetAlong(network, segment, share);
      return { x: at.x, y: at.y, edge, offset, distance: apart(network, door, at) };
    })
    .filter(({ distance }) => distance <= radius)
    .sort((a, b) => a.distance - b.distance || a.x - b.x || a.y - b.y);
}

/** The road that an entrance opens onto. The nearest may be behind the building, or beyond a fence. */
export function roadFrom(
  network: Network,
  snapper: Snapper,
  { rings }: Premises,
  door: Point,
): Joined | null {
  const isOnEdge = rings.some((ring) => ring.some(({ x, y }) => x === door.x && y === door.y));
  const first = (radius: number, accepts: (way: Way) => boolean): Joined | undefined =>
    roadsAround(network, snapper, door, radius, accepts).find(
      (road) => !isOnEdge || metresInside(rings, door, road) <= THROUGH_WALLS,
    );
  const isDriven = (way: Way): boolean => accessByCar(way) !== 'barred';
  const found =
    (isOnEdge ? undefined : first(TO_DRIVE, isDriven)) ??
    first(TO_SHOPFRONT, isShopfront) ??
    first(ACROSS_A_CAR_PARK, () => true);
  if (!found) return snapper.snap(door);
  return { edge: found.edge, offset: found.offset, distance: found.distance };
}
