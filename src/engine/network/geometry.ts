import type { Network, Point, Position, Way } from './types';

const RADIANS = Math.PI / 180;
const EARTH_RADIUS = 6_371_008.8;
export const METRES_PER_DEGREE = EARTH_RADIUS * RADIANS;
/** A map in a file's own unit is taken to be a town of this many metres across. */
export const TOWN_METRES = 25_000;

/** Great-circle metres between geographic points; plain distance between any others. */
export function straightDistance(
  geographic: boolean,
  ax: number,
  ay: number,
  bx: number,
  by: number,
): number {
  if (!geographic) return Math.hypot(bx - ax, by - ay);
  const haversine =
    Math.sin(((by - ay) * RADIANS) / 2) ** 2 +
    Math.cos(ay * RADIANS) * Math.cos(by * RADIANS) * Math.sin(((bx - ax) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** How long a step in x is, against the same step in y. */
export function xScaleAt(geographic: boolean, y: number): number {
  return geographic ? Math.max(1e-6, Math.cos(y * RADIANS)) : 1;
}

/** The point that starts the segment on which a position lies. */
export function segmentAt(network: Network, { edge, offset }: Position): number {
  let point = network.firstPoint[edge];
  const lastSegment = network.firstPoint[edge + 1] - 2;
  while (point < lastSegment && network.pointOffset[point + 1] < offset) point++;
  return point;
}

export function pointAt(network: Network, position: Position): Point {
  const { pointX, pointY, pointOffset } = network;
  const start = segmentAt(network, position);
  const length = pointOffset[start + 1] - pointOffset[start];
  const share = length > 0 ? (position.offset - pointOffset[start]) / length : 0;
  // This form gives either end's coordinates exactly.
  return {
    x: pointX[start] * (1 - share) + pointX[start + 1] * share,
    y: pointY[start] * (1 - share) + pointY[start + 1] * share,
  };
}

/** The offset of a point that lies `share` of the way along a segment, to the nearest tick. */
export function offsetAlong({ pointOffset }: Network, segment: number, share: number): number {
  return Math.round(pointOffset[segment] * (1 - share) + pointOffset[segment + 1] * share);
}

export const wayOf = (network: Network, segment: number): Way =>
  network.ways[network.pointWay[segment]];

export const wayAt = (network: Network, position: Position): Way =>
  wayOf(network, segmentAt(network, position));

/** The shape of an edge between two offsets, in the direction from the first to the second. */
export function edgeLine(
  network: Network,
  edge: number,
  from = 0,
  to = network.edgeLength[edge],
): [number, number][] {
  if (from > to) return edgeLine(network, edge, to, from).reverse();
  const start = pointAt(network, { edge, offset: from });
  const end = pointAt(network, { edge, offset: to });
  const line: [number, number][] = [[start.x, start.y]];
  for (let point = network.firstPoint[edge]; point < network.firstPoint[edge + 1]; point++) {
    const offset = network.pointOffset[point];
    if (offset > from && offset < to) line.push([network.pointX[point], network.pointY[point]]);
  }
  line.push([end.x, end.y]);
  return line;
}
