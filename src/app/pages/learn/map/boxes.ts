import type { City } from '../../../../engine/city/types';
import { childrenOf } from '../../../../engine/learn/levels';
import type { Box, Point } from '../../../../engine/network/types';
import { isLeaf } from '../../../../engine/tree/types';
import { boxAround } from '../../../shared/map/projection';
import { oncePer } from '../../../shared/state/identity';
import type { Run } from '../lesson/run';

const cornersOf = ([west, south, east, north]: Box): Point[] => [
  { x: west, y: south },
  { x: east, y: north },
];

export const boxAroundBoxes = (boxes: Box[]): Box => boxAround(boxes.flatMap(cornersOf));

/** The box of each tree node. */
export const nodeBoxes = oncePer(
  ({ network: { firstPoint, pointX, pointY }, tree }: City): Box[] => {
    const boxes = Array.from<Box>({ length: tree.parent.length });
    const ofLeaf = (leaf: number): Box => {
      const [first, end] = [firstPoint[tree.edgeStart[leaf]], firstPoint[tree.edgeEnd[leaf]]];
      return boxAround(
        Array.from(pointX.subarray(first, end), (x, at) => ({ x, y: pointY[first + at] })),
      );
    };
    // In pre-order, children come after their parent.
    for (let node = boxes.length - 1; node >= 0; node--) {
      boxes[node] = isLeaf(tree, node)
        ? ofLeaf(node)
        : boxAroundBoxes(childrenOf(tree, node).map((child) => boxes[child]));
    }
    return boxes;
  },
);

/** The city's usual view, and the answer. */
export const homeBox = ({ city, solution }: Run): Box =>
  boxAround([...cornersOf(city.meta.view ?? city.network.box), ...solution.sites]);
