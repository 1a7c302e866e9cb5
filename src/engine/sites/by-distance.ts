import type { Graph } from '../network/graph';
import { type Paths, readPaths } from '../network/paths';
import type { Position } from '../network/types';
import {
  collectIntervals,
  extend,
  gapsBetween,
  type Intervals,
  overlapOfSeveral,
  type Stretches,
} from './intervals';

/** For each edge that comes within a radius of an origin, the [start, end] pairs that do, unclipped. */
type Discs = Map<number, [number, number][]>;

const discs = (graph: Graph, from: Position[], radius: number): Discs =>
  readPaths(graph, from, radius, (paths) => discsOn(paths, radius));

function discsOn({ graph, distance, settled, origins }: Paths, radius: number): Discs {
  const found: Discs = new Map();
  const visit = (edge: number): void => {
    if (found.has(edge)) return;
    // A path through either end acts like an origin that far beyond it.
    const centres = [
      -distance[graph.edgeFrom[edge]],
      ...(origins.get(edge) ?? []).toSorted((a, b) => a - b),
      graph.edgeLength[edge] + distance[graph.edgeTo[edge]],
    ];
    found.set(
      edge,
      centres.filter(Number.isFinite).map((centre) => [centre - radius, centre + radius]),
    );
  };
  for (const edge of origins.keys()) visit(edge);
  for (const vertex of settled) {
    for (let link = graph.firstLink[vertex]; link < graph.firstLink[vertex + 1]; link++) {
      visit(graph.linkEdge[link]);
    }
  }
  return found;
}

/** The stretches at most `radius` ticks by road from some origin. Other edges have none. */
export function within(graph: Graph, origins: Position[], radius: number): Map<number, Stretches> {
  const near = new Map<number, Stretches>();
  for (const [edge, pairs] of discs(graph, origins, radius)) {
    const length = graph.edgeLength[edge];
    const stretches: Stretches = [];
    for (const [start, end] of pairs) {
      if (end >= 0 && start <= length) extend(stretches, Math.max(0, start), Math.min(length, end));
    }
    near.set(edge, stretches);
  }
  return near;
}

/** The same as `within`, for a rule. */
export function allowedWithin(graph: Graph, origins: Position[], radius: number): Intervals {
  const near = within(graph, origins, radius);
  return collectIntervals(graph.edgeLength.length, (edge) => near.get(edge) ?? []);
}

/** The stretches at least `radius` ticks by road from every origin. Other edges are so throughout. */
export function awayFrom(
  graph: Graph,
  origins: Position[],
  radius: number,
): Map<number, Stretches> {
  return new Map(
    Array.from(discs(graph, origins, radius), ([edge, pairs]) => [
      edge,
      gapsBetween(pairs, graph.edgeLength[edge]),
    ]),
  );
}

export interface Disc extends Position {
  radius: number;
}

/** The points that at least `count` of the discs hold, by road. */
export function withinSeveral(graph: Graph, around: Disc[], count: number): Intervals {
  const held = new Map<number, Stretches>();
  for (const disc of around) {
    if (disc.radius < 0) continue;
    for (const [edge, stretches] of within(graph, [disc], disc.radius))
      if (!held.get(edge)?.push(...stretches)) held.set(edge, stretches);
  }
  return collectIntervals(graph.edgeLength.length, (edge) =>
    held.has(edge) ? overlapOfSeveral(held.get(edge)!, count) : [],
  );
}
