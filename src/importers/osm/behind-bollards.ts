import { accessByCar } from '../../engine/network/access';
import { straightDistance } from '../../engine/network/geometry';
import { linkEdges } from '../../engine/network/graph';
import { measureParts } from '../../engine/network/segments';
import type { RoadSource } from '../../engine/network/types';

/** In metres. More road than this has a way in for cars, though the map or its edge may hide it. */
const LONGEST_WALKED = 300;

/** Bars cars from the few streets that only `bollards` lead to, so that a driver walks from there. */
export function walkBehind(roads: RoadSource, bollards: number[]): RoadSource {
  if (bollards.length === 0 || !roads.geographic) return roads;
  const { x, y, from, to } = roads;
  const isBollard = new Set(bollards);
  const isDriven = roads.ways.map((way) => accessByCar(way) !== 'barred');
  const driven = from
    .map((_, segment) => segment)
    .filter((segment) => isDriven[roads.way[segment]] && !isBollard.has(segment));
  const [edgeFrom, edgeTo] = [from, to].map((ends) => driven.map((segment) => ends[segment]));
  const edgeLength = Float64Array.from(edgeFrom, (a, at) =>
    straightDistance(true, x[a], y[a], x[edgeTo[at]], y[edgeTo[at]]),
  );
  const { partOfEdge, lengths } = measureParts(
    linkEdges({ vertexCount: x.length, edgeFrom, edgeTo, edgeLength }),
  );
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  const beside = new Set(bollards.flatMap((segment) => [from[segment], to[segment]]));
  const shutIn = new Set(
    partOfEdge.filter(
      (part, at) =>
        (beside.has(edgeFrom[at]) || beside.has(edgeTo[at])) &&
        lengths[part] <= Math.min(LONGEST_WALKED, longest / 2),
    ),
  );
  const [ways, way] = [[...roads.ways], roads.way.slice()];
  const barred = new Map<number, number>();
  driven.forEach((segment, at) => {
    if (!shutIn.has(partOfEdge[at])) return;
    const own = way[segment];
    if (!barred.has(own)) barred.set(own, ways.push({ ...ways[own], byCar: 'barred' }) - 1);
    way[segment] = barred.get(own)!;
  });
  return { ...roads, way, ways };
}
