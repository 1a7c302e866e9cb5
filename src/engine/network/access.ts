// Who may use a way, and how fast. docs/travel.md lists the same.
import { type Access, hasFrontage, type RoadKind, type Way } from './types';

/** In km/h, where none is posted. */
export const USUAL_SPEEDS: Record<RoadKind, number> = {
  motorway: 90,
  trunk: 70,
  primary: 50,
  secondary: 45,
  tertiary: 40,
  residential: 25,
  other: 30,
  service: 12,
  pedestrian: 12,
  path: 12,
  steps: 12,
};
/** Of the speed of the road that it serves. */
const SLIP_ROAD_SHARE = 0.6;
const CAR_FREE: RoadKind[] = ['pedestrian', 'path', 'steps'];

export const speedOn = ({ speed, kind, link }: Way): number =>
  speed ?? USUAL_SPEEDS[kind] * (link ? SLIP_ROAD_SHARE : 1);

const unlessClosed = ({ closed }: Way): Access => (closed ? 'private' : 'open');

export const accessOnFoot = (way: Way): Access =>
  way.onFoot ?? (way.kind === 'motorway' ? 'barred' : unlessClosed(way));

export const accessByCar = (way: Way): Access =>
  way.byCar ?? (CAR_FREE.includes(way.kind) ? 'barred' : unlessClosed(way));

/** In km/h. */
const TOO_FAST_TO_STOP = 80;

/** Nobody can stop on such a road, or come on foot. */
const isExpressway = (way: Way): boolean =>
  (way.speed ?? 0) >= TOO_FAST_TO_STOP || accessOnFoot(way) === 'barred';

/** Whether a door on this way can open to the public. A pedestrian street is one. */
export const isShopfront = (way: Way): boolean =>
  hasFrontage(way) &&
  !(way.kind === 'service' || way.kind === 'path' || way.roundabout || way.closed) &&
  !isExpressway(way);
