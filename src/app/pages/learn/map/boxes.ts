import type { City } from '../../../../engine/city/types';
import type { Box, Point } from '../../../../engine/network/types';
import { boxAround } from '../../../shared/map/projection';
import type { Run } from '../lesson/run';

export const cornersOf = ([west, south, east, north]: Box): Point[] => [
  { x: west, y: south },
  { x: east, y: north },
];

export function boxOfNode({ network, tree }: City, node: number): Box {
  const [first, end] = [tree.edgeStart[node], tree.edgeEnd[node]].map(
    (edge) => network.firstPoint[edge],
  );
  const least = (values: Float64Array): number =>
    values.subarray(first, end).reduce((a, b) => Math.min(a, b));
  const most = (values: Float64Array): number =>
    values.subarray(first, end).reduce((a, b) => Math.max(a, b));
  return [least(network.pointX), least(network.pointY), most(network.pointX), most(network.pointY)];
}

/** Where the map opens: the city's usual view, and the answer. */
export const homeBox = ({ city, solution }: Run): Box =>
  boxAround([...cornersOf(city.meta.view ?? city.network.box), ...solution.sites]);

/** A point of the node's middle road, which is inside it whatever its shape. */
export function middleOf({ network, tree }: City, node: number): Point {
  const point = network.firstPoint[(tree.edgeStart[node] + tree.edgeEnd[node]) >> 1];
  return { x: network.pointX[point], y: network.pointY[point] };
}
