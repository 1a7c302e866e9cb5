import type { ReactNode } from 'react';
import { pointAt, segmentAt } from '../../../../engine/network/geometry';
import type { Point } from '../../../../engine/network/types';
import { MapMarker } from '../../../shared/map/MapMarker';
import { figure } from '../lesson/figures';
import type { Run } from '../lesson/run';

interface Label {
  kind: 'road' | 'node' | 'place';
  at: Point;
  text: string;
}

function labelsOf({ city: { network }, names, places }: Run): Label[] {
  const { edgeLength, nodeIds, pointNode, pointOffset, pointX, pointY } = network;
  const nodes = new Map(Array.from(pointNode, (node, point) => [node, point]));
  return [
    ...Array.from(edgeLength, (length, edge): Label => {
      // The middle of a road may be a node, and that of a segment never is.
      const segment = segmentAt(network, { edge, offset: length / 2 });
      const offset = (pointOffset[segment] + pointOffset[segment + 1]) / 2;
      const text = `${names.edge(edge)} (${figure(length / network.ticksPerUnit)})`;
      return { kind: 'road', at: pointAt(network, { edge, offset }), text };
    }),
    ...Array.from(nodes, ([node, point]): Label => {
      return { kind: 'node', at: { x: pointX[point], y: pointY[point] }, text: nodeIds[node] };
    }),
    ...places.map((place): Label => ({ kind: 'place', at: place, text: place.name })),
  ];
}

/** Names the roads, nodes and places of a small graph on a plane, such as a class can check by hand. */
export function GraphLabels({ run }: { run: Run }): ReactNode {
  if (run.scale.kind !== 'exact') return null;
  return labelsOf(run).map(({ kind, at, text }, index) => (
    <MapMarker key={index} at={at}>
      <span className={`learn-graph-label truncate of-${kind}`}>{text}</span>
    </MapMarker>
  ));
}
