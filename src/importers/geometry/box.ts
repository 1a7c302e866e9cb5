import { inBox, widen } from '../../engine/network/box';
import type { Box, RoadSource } from '../../engine/network/types';

export function boxAround({ x, y }: Pick<RoadSource, 'x' | 'y'>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let node = 0; node < x.length; node++) widen(box, x[node], y[node]);
  return box;
}

type Ends = Pick<RoadSource, 'from' | 'to'>;

function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  return new Int32Array(count).map((_, index) => index).filter(test);
}

/** Keeps the segments that have both ends in the box. */
export function cutToBox(roads: RoadSource, box: Box): RoadSource {
  const { x, y, length, nodeIds, edgeIds, footways } = roads;
  const nodes = indicesWhere(x.length, (node) => inBox(box, x[node], y[node]));
  if (nodes.length === x.length) return roads;
  const renumbered = new Int32Array(x.length).fill(-1);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const cut = (ends: Ends): Ends & { kept: Int32Array } => {
    const kept = indicesWhere(
      ends.from.length,
      (segment) => renumbered[ends.from[segment]] >= 0 && renumbered[ends.to[segment]] >= 0,
    );
    const [from, to] = [ends.from, ends.to].map((end) => kept.map((at) => renumbered[end[at]]));
    return { kept, from, to };
  };
  const { kept, ...ends } = cut(roads);
  const walked = footways && cut(footways);
  return {
    ...roads,
    x: Float64Array.from(nodes, (node) => x[node]),
    y: Float64Array.from(nodes, (node) => y[node]),
    ...ends,
    footways: walked && {
      from: walked.from,
      to: walked.to,
      square: walked.kept.map((at) => footways.square[at]),
    },
    way: kept.map((segment) => roads.way[segment]),
    length: length && Float64Array.from(kept, (segment) => length[segment]),
    nodeIds: nodeIds && Array.from(nodes, (node) => nodeIds[node]),
    edgeIds: edgeIds && Array.from(kept, (segment) => edgeIds[segment]),
  };
}
