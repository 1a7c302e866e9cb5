import { inBox, widen } from '../../engine/network/box';
import type { Box, RoadSource } from '../../engine/network/types';

export function boxAround({ x, y }: Pick<RoadSource, 'x' | 'y'>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let node = 0; node < x.length; node++) widen(box, x[node], y[node]);
  return box;
}

export const isInDegrees = ([west, south, east, north]: Box): boolean =>
  west >= -180 && east <= 180 && south >= -90 && north <= 90;

export const hasArea = ([west, south, east, north]: Box): boolean => west < east && south < north;

type Ends = Pick<RoadSource, 'from' | 'to'>;

const indicesWhere = (count: number, test: (index: number) => boolean): Int32Array =>
  new Int32Array(count).map((_, index) => index).filter(test);

/** Keeps the segments that have both ends in the box. */
export function cutToBox(roads: RoadSource, box: Box): RoadSource {
  const { x, y, length, nodeIds, edgeIds, footways } = roads;
  const nodes = indicesWhere(x.length, (node) => inBox(box, x[node], y[node]));
  if (nodes.length === x.length) return roads;
  const renumbered = new Int32Array(x.length).fill(-1);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const cut = ({ from, to }: Ends): [kept: Int32Array, Ends] => {
    const isInside = (at: number): boolean => renumbered[from[at]] >= 0 && renumbered[to[at]] >= 0;
    const kept = indicesWhere(from.length, isInside);
    const keep = (ends: Int32Array): Int32Array => kept.map((at) => renumbered[ends[at]]);
    return [kept, { from: keep(from), to: keep(to) }];
  };
  const [kept, ends] = cut(roads);
  const walked = footways && cut(footways);
  return {
    ...roads,
    x: Float64Array.from(nodes, (node) => x[node]),
    y: Float64Array.from(nodes, (node) => y[node]),
    ...ends,
    footways: walked && { ...walked[1], square: walked[0].map((at) => footways.square[at]) },
    way: kept.map((segment) => roads.way[segment]),
    length: length && Float64Array.from(kept, (segment) => length[segment]),
    nodeIds: nodeIds && Array.from(nodes, (node) => nodeIds[node]),
    edgeIds: edgeIds && Array.from(kept, (segment) => edgeIds[segment]),
  };
}
