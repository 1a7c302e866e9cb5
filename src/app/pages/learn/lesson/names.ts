import type { City } from '../../../../engine/city/types';
import { oncePer } from '../../../../engine/lazy';
import { levelsOf } from '../../../../engine/learn/levels';
import { positionInFile } from '../../../../engine/network/file-ids';
import { wayAt } from '../../../../engine/network/geometry';
import type { Position } from '../../../../engine/network/types';
import { figure } from './figures';

export const treeLevels = oncePer(levelsOf);

/** What things are called: the paper's symbols in its example, and street names in a city. */
export interface Names {
  node(node: number): string;
  /** "e6", or "Rivera". */
  edge(edge: number): string;
  /** "road e6", or "this stretch of Rivera". */
  road(edge: number): string;
  /** Null where points have no names. */
  point(position: Position): string | null;
  vertex(vertex: number): string | null;
}

export function namesIn({ network, tree }: City, example: boolean): Names {
  const node = (index: number): string => `G${treeLevels(tree).number[index]}`;
  if (!example) {
    const street = (edge: number): string | null =>
      wayAt(network, { edge, offset: network.edgeLength[edge] / 2 }).name;
    // A road runs from junction to junction, and so may be several of the file's edges.
    const number = (edge: number): string => {
      const ends = [0, network.edgeLength[edge]].map(
        (offset) => positionInFile(network, { edge, offset })?.edge,
      );
      return ends[0] === undefined ? String(edge + 1) : [...new Set(ends)].join('…');
    };
    return {
      node,
      edge: (edge) => street(edge) ?? `Road ${number(edge)}`,
      road: (edge) => (street(edge) ? `this stretch of ${street(edge)}` : `road ${number(edge)}`),
      point: () => null,
      vertex: () => null,
    };
  }
  const edge = (index: number): string =>
    `e${positionInFile(network, { edge: index, offset: 0 })!.edge}`;
  const end = (index: number, last: boolean): string =>
    `v${network.nodeIds[network.pointNode[network.firstPoint[index] + Number(last)]]}`;
  return {
    node,
    edge,
    road: (index) => `road ${edge(index)}`,
    point: ({ edge: index, offset }) =>
      offset > 0 && offset < network.edgeLength[index]
        ? `the point ${figure(offset / network.ticksPerUnit)} along ${edge(index)}`
        : end(index, offset > 0),
    vertex: (vertex) => {
      const leaving = network.edgeFrom.indexOf(vertex);
      return leaving < 0 ? end(network.edgeTo.indexOf(vertex), true) : end(leaving, false);
    },
  };
}
