import { oncePer } from '../../../../engine/lazy';
import type { Network } from '../../../../engine/network/types';
import { projectionOf } from '../projection';
import { rankOf } from '../roadFeatures';
import { buildMesh, type Mesh, type Segment } from './mesh';

const WIDTH_BY_RANK = [0, 1.5, 1.3, 1, 0.6, 0.4];

function* roadSegments(
  network: Network,
  slotsOf: (edge: number) => [number, number],
  ranked: boolean,
): Generator<Segment> {
  const { firstPoint, pointOffset, edgeLength, pointWay } = network;
  const widths = network.ways.map((way) => (ranked ? WIDTH_BY_RANK[rankOf(way)] : 1));
  for (let edge = 0; edge < edgeLength.length; edge++) {
    const slots = slotsOf(edge);
    const length = edgeLength[edge] || 1;
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      // No store can stand on a footway, and its colour would only blur the street's.
      if (ranked && network.ways[pointWay[point]].footway) continue;
      yield {
        point,
        slots,
        shares: [pointOffset[point] / length, pointOffset[point + 1] / length],
        width: widths[pointWay[point]],
      };
    }
  }
}

const meshOf = (network: Network, segments: Iterable<Segment>): Mesh =>
  buildMesh(projectionOf(network), network.pointX, network.pointY, segments);

/** The roads, with a slot for each vertex. Colours blend along an edge. */
export const meshByVertex = oncePer((network: Network) =>
  meshOf(
    network,
    roadSegments(network, (edge) => [network.edgeFrom[edge], network.edgeTo[edge]], true),
  ),
);

/** The roads, with a slot for each edge. */
export const meshByEdge = oncePer((network: Network) =>
  meshOf(
    network,
    roadSegments(network, (edge) => [edge, edge], false),
  ),
);
