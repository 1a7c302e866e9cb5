import type { Chains } from './chains';
import type { Graph } from './graph';
import type { Box, Network, RoadSource } from './types';

type Shape = Pick<
  Network,
  | 'box'
  | 'edgeLength'
  | 'firstPoint'
  | 'pointX'
  | 'pointY'
  | 'pointOffset'
  | 'pointWay'
  | 'pointNode'
  | 'pointSegment'
>;

interface ShapeInput {
  roads: RoadSource;
  segments: Graph;
  chains: Chains;
  /** The chain that each edge of the network comes from. */
  order: Int32Array;
  ticksPerUnit: number;
}

/** Lays out each chain's points, in the order that the tree gives to the edges. */
export function shapeEdges({ roads, segments, chains, order, ticksPerUnit }: ShapeInput): Shape {
  const pointCount = chains.steps.length + order.length;
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  const shape: Shape = {
    box,
    edgeLength: new Int32Array(order.length),
    firstPoint: new Int32Array(order.length + 1),
    pointX: new Float64Array(pointCount),
    pointY: new Float64Array(pointCount),
    pointOffset: new Int32Array(pointCount),
    pointWay: new Int32Array(pointCount),
    pointNode: new Int32Array(pointCount),
    pointSegment: new Int32Array(pointCount),
  };
  let point = 0;
  const addPoint = (node: number, step: number, length: number): void => {
    const x = roads.x[node];
    const y = roads.y[node];
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
    shape.pointX[point] = x;
    shape.pointY[point] = y;
    // Rounding the running total keeps errors from adding up along the edge.
    shape.pointOffset[point] = Math.round(length * ticksPerUnit);
    shape.pointWay[point] = roads.way[step < 0 ? ~step : step];
    shape.pointNode[point] = node;
    shape.pointSegment[point] = step;
    point++;
  };
  order.forEach((chain, edge) => {
    let length = 0;
    let step = 0;
    for (let index = chains.firstStep[chain]; index < chains.firstStep[chain + 1]; index++) {
      step = chains.steps[index];
      addPoint(step < 0 ? roads.to[~step] : roads.from[step], step, length);
      length += segments.edgeLength[step < 0 ? ~step : step];
    }
    addPoint(chains.vertexNode[chains.edgeTo[chain]], step, length);
    shape.edgeLength[edge] = shape.pointOffset[point - 1];
    shape.firstPoint[edge + 1] = point;
  });
  return shape;
}
