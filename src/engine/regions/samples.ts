import { offsetAlong, xScaleAt } from '../network/geometry';
import type { Network } from '../network/types';

const MOST_EXTRA_SAMPLES = 60_000;
const LEAST_SAMPLES = 2000;

/** Points in a plane whose x is the network's times `stretch`, so that distances are true. */
export interface Samples {
  points: number[];
  /** Where those on the roads are. The points in open country follow them. */
  edges: number[];
  offsets: number[];
  stretch: number;
}

/** Points at even steps along every edge. None lies on a junction, which several leaves may share. */
function sampleRoads(
  network: Network,
  stretch: number,
  hasLand: (edge: number) => boolean,
): Samples & { step: number } {
  const { firstPoint, pointX, pointY } = network;
  const lengthOf = (point: number): number =>
    Math.hypot((pointX[point + 1] - pointX[point]) * stretch, pointY[point + 1] - pointY[point]);
  const lengths = Float64Array.from(network.edgeFrom, (_, edge) => {
    if (!hasLand(edge)) return 0;
    let length = 0;
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++)
      length += lengthOf(point);
    return length;
  });
  const wanted = Math.max(LEAST_SAMPLES, Math.min(2 * lengths.length, MOST_EXTRA_SAMPLES));
  const step = lengths.reduce((sum, length) => sum + length, 0) / wanted;
  const [points, edges, offsets]: number[][] = [[], [], []];
  for (let edge = 0; edge < lengths.length; edge++) {
    if (lengths[edge] === 0) continue;
    const spacing = lengths[edge] / Math.ceil(lengths[edge] / step);
    let ahead = spacing / 2;
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      const length = lengthOf(point);
      for (; ahead < length; ahead += spacing) {
        const share = ahead / length;
        points.push(
          (pointX[point] + share * (pointX[point + 1] - pointX[point])) * stretch,
          pointY[point] + share * (pointY[point + 1] - pointY[point]),
        );
        edges.push(edge);
        offsets.push(offsetAlong(network, point, share));
      }
      ahead -= length;
    }
  }
  return { points, edges, offsets, stretch, step };
}

/** Rings the roads with ownerless points two grid cells away, which cut the regions off there. */
function addOpenCountry({ points }: Samples, cell: number): void {
  const [originX, originY] = points;
  const ROW = 2 ** 24;
  const around = (cells: Set<number>): Set<number> => {
    const grown = new Set<number>();
    for (const key of cells) {
      for (const across of [-ROW, 0, ROW])
        for (const along of [-1, 0, 1]) grown.add(key + across + along);
    }
    return grown;
  };
  const occupied = new Set<number>();
  for (let index = 0; index < points.length; index += 2) {
    const column = Math.round((points[index] - originX) / cell) + ROW / 2;
    const row = Math.round((points[index + 1] - originY) / cell) + ROW / 2;
    occupied.add(row * ROW + column);
  }
  const near = around(occupied);
  for (const key of around(near)) {
    if (near.has(key)) continue;
    points.push(
      originX + ((key % ROW) - ROW / 2) * cell,
      originY + (Math.floor(key / ROW) - ROW / 2) * cell,
    );
  }
}

export function sampleNetwork(network: Network, hasLand: (edge: number) => boolean): Samples {
  const [west, south, east, north] = network.box;
  const stretch = xScaleAt(network.geographic, (south + north) / 2);
  const samples = sampleRoads(network, stretch, hasLand);
  // A network of a few roads gets a wide margin, and a city a narrow one.
  const margin =
    Math.hypot((east - west) * stretch, north - south) /
    (4 * Math.sqrt(network.edgeFrom.length) + 8);
  if (samples.points.length > 0) addOpenCountry(samples, Math.max(2 * samples.step, margin));
  return samples;
}
