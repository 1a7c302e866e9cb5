import type { City } from '../../../../engine/city/types';
import { oncePer } from '../../../../engine/lazy';
import { childrenOf } from '../../../../engine/learn/levels';
import { boxOf, padded } from '../../../../engine/network/box';
import type { Box, Network, Point } from '../../../../engine/network/types';
import { isLeaf } from '../../../../engine/tree/types';
import { busyBox } from '../../../shared/map/busyBox';
import type { Run } from '../lesson/run';

const cornersOf = ([west, south, east, north]: Box): Point[] => [
  { x: west, y: south },
  { x: east, y: north },
];

export const boxAroundBoxes = (boxes: Box[]): Box => boxOf(boxes.flatMap(cornersOf));

function boxOfEdges({ firstPoint, pointX, pointY }: Network, start: number, end: number): Box {
  const first = firstPoint[start];
  return boxOf(
    Array.from(pointX.subarray(first, firstPoint[end]), (x, at) => ({ x, y: pointY[first + at] })),
  );
}

/** The box of each tree node. */
export const nodeBoxes = oncePer(({ network, tree }: City): Box[] => {
  const boxes = Array.from<Box>({ length: tree.parent.length });
  // In pre-order, children come after their parent.
  for (let node = boxes.length - 1; node >= 0; node--) {
    boxes[node] = isLeaf(tree, node)
      ? boxOfEdges(network, tree.edgeStart[node], tree.edgeEnd[node])
      : boxAroundBoxes(childrenOf(tree, node).map((child) => boxes[child]));
  }
  return boxes;
});

const spanOf = ([west, south, east, north]: Box): number => Math.max(east - west, north - south);

/** A road is plain to see in a view of up to this many times its size. */
const ROADS_IN_VIEW = 10;

/** Its whole leaf, so that the map stays still from road to road, unless it would be a speck there. */
export function boxForRoad(city: City, leaf: number, edge: number): Box {
  const road = boxOfEdges(city.network, edge, edge + 1);
  const whole = nodeBoxes(city)[leaf];
  if (spanOf(whole) <= ROADS_IN_VIEW * spanOf(road)) return whole;
  return padded(road, (spanOf(road) * (ROADS_IN_VIEW - 1)) / 2);
}

/** The town, and the answer. */
export const townBox = ({ city, solution }: Run): Box =>
  boxOf([...cornersOf(busyBox(city.network)), ...solution.sites]);

/** The city's usual view, and the answer. */
export const homeBox = (run: Run): Box =>
  run.city.meta.view
    ? boxOf([...cornersOf(run.city.meta.view), ...run.solution.sites])
    : townBox(run);
