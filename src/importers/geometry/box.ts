import { inBox, widen } from '../../engine/network/box';
import type { Box, RoadSource } from '../../engine/network/types';

export function boxAround({ x, y }: Pick<RoadSource, 'x' | 'y'>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let node = 0; node < x.length; node++) widen(box, x[node], y[node]);
  return box;
}

function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  return new Int32Array(count).map((_, index) => index).filter(test);
}

/** Keeps the segments that have both ends in the box. */
export function cutToBox(roads: RoadSource, box: Box): RoadSource {
  const { x, y, from, to, length, nodeIds, edgeIds } = roads;
  const nodes = indicesWhere(x.length, (node) => inBox(box, x[node], y[node]));
  if (nodes.length === x.length) return roads;
  const renumbered = new Int32Array(x.length).fill(-1);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const kept = indicesWhere(
    from.length,
    (segment) => renumbered[from[segment]] >= 0 && renumbered[to[segment]] >= 0,
  );
  return {
    ...roads,
    x: Float64Array.from(nodes, (node) => x[node]),
    y: Float64Array.from(nodes, (node) => y[node]),
    from: kept.map((segment) => renumbered[from[segment]]),
    to: kept.map((segment) => renumbered[to[segment]]),
    way: kept.map((segment) => roads.way[segment]),
    length: length && Float64Array.from(kept, (segment) => length[segment]),
    nodeIds: nodeIds && Array.from(nodes, (node) => nodeIds[node]),
    edgeIds: edgeIds && Array.from(kept, (segment) => edgeIds[segment]),
  };
}
