import type { City } from '../city/types';
import { straightDistance } from '../network/geometry';
import type { Access, Way } from '../network/types';
import { METRES_A_MINUTE, type Mode } from '../modes';
import { accessByCar, accessOnFoot, speedOn } from '../network/access';

const FOOTWAY: Way = { name: null, kind: 'path', footway: true };

/** Every straight piece of a city's ways, with the time that it takes in one mode. */
export interface TimedSegments {
  x: number[];
  y: number[];
  from: Int32Array;
  to: Int32Array;
  minutes: Float64Array;
  way: Int32Array;
  ways: Way[];
  /** For each way. */
  access: Access[];
  /** The street's edge, and the point of it that starts the segment. Footways come last, and have neither. */
  edge: Int32Array;
  point: Int32Array;
}

export function timeSegments(
  { network, footways: known }: City,
  { travel, traffic }: Mode,
): TimedSegments {
  const { firstPoint, pointOffset, pointX, pointY, edgeFrom, edgeTo } = network;
  const footways = travel === 'walk' ? known : null;
  const ways = [...network.ways, FOOTWAY];
  const access = ways.map(travel === 'walk' ? accessOnFoot : accessByCar);
  const metresAMinute = ways.map((way, at) =>
    travel === 'walk' || access[at] === 'barred'
      ? METRES_A_MINUTE.walk
      : (speedOn(way) * 1000) / 60 / traffic,
  );
  const streetCount = pointX.length - edgeFrom.length;
  const count = streetCount + (footways?.from.length ?? 0);
  const [from, to, way] = [0, 0, 0].map(() => new Int32Array(count));
  const [edgeOf, pointOf] = [0, 0].map(() => new Int32Array(streetCount));
  const minutes = new Float64Array(count);
  const [x, y] = [0, 0].map(() => Array<number>(network.vertexCount).fill(0));

  const nodeAt = new Int32Array(pointX.length);
  for (let edge = 0, at = 0; edge < edgeFrom.length; edge++) {
    const [first, last] = [firstPoint[edge], firstPoint[edge + 1] - 1];
    for (let point = first; point <= last; point++) {
      const node = point === first ? edgeFrom[edge] : point === last ? edgeTo[edge] : x.length;
      nodeAt[point] = node;
      x[node] = pointX[point];
      y[node] = pointY[point];
    }
    for (let point = first; point < last; point++, at++) {
      const metres = (pointOffset[point + 1] - pointOffset[point]) / network.ticksPerUnit;
      from[at] = nodeAt[point];
      to[at] = nodeAt[point + 1];
      way[at] = network.pointWay[point];
      minutes[at] = metres / metresAMinute[way[at]];
      edgeOf[at] = edge;
      pointOf[at] = point;
    }
  }

  if (footways) {
    const nodes = footways.streetPoint.map((point, own) => {
      if (point >= 0) return nodeAt[point];
      x.push(footways.x[own]);
      return y.push(footways.y[own]) - 1;
    });
    for (let at = streetCount; at < count; at++) {
      const a = (from[at] = nodes[footways.from[at - streetCount]]);
      const b = (to[at] = nodes[footways.to[at - streetCount]]);
      way[at] = ways.length - 1;
      minutes[at] = straightDistance(true, x[a], y[a], x[b], y[b]) / METRES_A_MINUTE.walk;
    }
  }
  return { x, y, from, to, minutes, way, ways, access, edge: edgeOf, point: pointOf };
}
