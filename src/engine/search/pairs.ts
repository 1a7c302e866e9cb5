import { firstFrom, pickSources, type Sources, sourcesAt, treeOrder } from '../objectives/sources';
import { FAR } from '../network/ticks';
import type { Position } from '../network/types';
import type { Blocks } from './blocks';

/** Positions in tree order, and the index that each had. Make it once for positions that stay. */
export interface Sorted {
  sources: Sources;
  order: Int32Array;
}

export function sortSources(given: Sources): Sorted {
  const order = treeOrder(given.edge);
  return { sources: pickSources(given, order), order };
}

/** Offsets must be whole ticks. */
export const sortPositions = (positions: Position[]): Sorted => sortSources(sourcesAt(positions));

/**
 * Visits each origin and target that are at most `reach` ticks apart by road, with their indices as
 * they were before sorting. It is fastest with the smaller set as the origins.
 */
export function forEachPair(
  blocks: Blocks,
  origins: Sorted,
  targets: Sorted,
  reach: number,
  visit: (origin: number, target: number, distance: number) => void,
): void {
  const { words, network, tree } = blocks;
  const { edge: edges, offset: offsets } = targets.sources;
  const cap = Math.min(reach + 1, FAR);
  for (const root of tree.roots) {
    const [start, end] = [tree.edgeStart[root], tree.edgeEnd[root]].map((edge) =>
      firstFrom(origins.sources.edge, edge),
    );
    const part = {
      edge: origins.sources.edge.subarray(0, end),
      offset: origins.sources.offset,
      cap: new Int32Array(start < end ? end : 0).fill(cap),
    };
    for (let first = start, count = 0; first < end; first += count) {
      count = blocks.measure(root, part, first);
      const ranges = blocks.rangesInReach(edges);
      for (let range = 0; range < ranges.length; range += 2) {
        for (let target = ranges[range]; target < ranges[range + 1]; target++) {
          const edge = edges[target];
          const offset = offsets[target];
          const beyond = network.edgeLength[edge] - offset;
          const left = blocks.row(network.edgeFrom[edge]);
          const right = blocks.row(network.edgeTo[edge]);
          for (let lane = 0; lane < count; lane++) {
            let distance = Math.min(words[left + lane] + offset, words[right + lane] + beyond);
            if (part.edge[first + lane] === edge) {
              distance = Math.min(distance, Math.abs(part.offset[first + lane] - offset));
            }
            if (distance < cap) visit(origins.order[first + lane], targets.order[target], distance);
          }
        }
      }
    }
  }
}
