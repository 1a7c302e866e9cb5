import { findParts, type Graph } from './graph';
import { shortestPaths } from './paths';
import type { Position } from './types';

/** Every distance is under this, so that the sum of three fits a 32-bit integer. */
const LONGEST_DISTANCE = 2 ** 29;

export { FAR } from '../kernel/header';

/** The finest unit that keeps every distance in range, and about the longest distance. */
export function chooseTicks(graph: Graph): { ticksPerUnit: number; span: number } {
  const { partOfEdge } = findParts(graph);
  const starts: Position[] = [];
  partOfEdge.forEach((part, edge) => (starts[part] ??= { edge, offset: 0 }));
  const { distance, settled } = shortestPaths(graph, starts);
  const farthest = settled.at(-1)!;
  const longestEdge = (graph.edgeLength as Float64Array).reduce((a, b) => Math.max(a, b), 0);
  // Any two points of a part can meet at its start.
  const bound = 2 * distance[farthest] + longestEdge;
  if (bound === 0) return { ticksPerUnit: 1, span: 0 };

  const edge = graph.linkEdge[graph.firstLink[farthest]];
  const offset = graph.edgeFrom[edge] === farthest ? 0 : graph.edgeLength[edge];
  const across = shortestPaths(graph, [{ edge, offset }]);
  const span = Math.max(across.distance[across.settled.at(-1)!], longestEdge / 2);

  // A power of ten, doubled while it fits, keeps lengths with few decimals exact.
  // The margin leaves room for rounding.
  const most = Math.min((0.99 * LONGEST_DISTANCE) / bound, 1e300);
  let ticksPerUnit = Number(`1e${Math.floor(Math.log10(most))}`);
  while (ticksPerUnit * 2 <= most) ticksPerUnit *= 2;
  return { ticksPerUnit, span };
}
