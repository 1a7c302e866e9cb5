import { straightDistance } from '../../../engine/network/geometry';
import type { RoadSource } from '../../../engine/network/types';
import { isFootway } from '../../geometry/segments';
import { columnWords, isMissing } from '../../input';
import { type PlacedBarrier, withBarriers } from '../../osm/barriers';
import { OSM_CREDIT } from '../../osm/credit';
import { SpeedReader } from '../../osm/speeds';
import { WayReader } from '../attributes';
import { barrierIn } from '../barrier-fields';
import { plainlyDegrees, medianOverSegments } from '../degrees';
import { Graph } from '../graph';
import { COLUMNS, GraphTable } from '../graph-table';
import { ArcPairing } from '../arc-pairing';
import type { RoadJob, RoadResult } from '../types';

async function readNodes(
  job: RoadJob,
  graph: Graph,
  edges: GraphTable,
): Promise<{ nodes: GraphTable; barriers: PlacedBarrier[] }> {
  const nodes = await GraphTable.open(job.nodes!, job.reading(job.nodes!));
  // OSMnx's own u and v are OpenStreetMap ids, whatever else the nodes are numbered by.
  const id = nodes.find([...(edges.has(['u']) ? ['osmid'] : []), ...COLUMNS.nodeId]);
  const [x, y] = [nodes.find(COLUMNS.x), nodes.find(COLUMNS.y)];
  const barriers: PlacedBarrier[] = [];
  const hasBarriers = nodes.has(['barrier']);
  await nodes.forEachRow(() => {
    const at = { x: nodes.number(x), y: nodes.number(y) };
    graph.addNode(nodes, nodes.id(id), at.x, at.y);
    const barrier =
      hasBarriers &&
      barrierIn(nodes.table.columns.map((name, column) => [name, nodes.fields[column]]));
    if (barrier) barriers.push({ ...barrier, ...at });
  });
  return { nodes, barriers };
}

/** The points between the ends of an edge's WKT geometry, in order from its `start` node. */
function bendsOf(graph: Graph, edges: GraphTable, start: number, wkt = ''): number[][] {
  if (isMissing(wkt)) return [];
  const inside = /^(?:multi)?linestring\s*z?m?\s*\(+([^()]*)\)+$/i.exec(wkt)?.[1];
  const points = inside?.split(',').map((point) => point.trim().split(/\s+/).map(Number));
  if (!points?.every(([x, y]) => Math.abs(x + y) < 1e15)) {
    return edges.fail({ code: 'not-a-linestring' });
  }
  const [fromStart, fromEnd] = [points[0], points.at(-1)!].map(([x, y]) =>
    Math.hypot(x - graph.x.values[start], y - graph.y.values[start]),
  );
  if (fromEnd < fromStart) points.reverse();
  return points.slice(1, -1);
}

/** A number that differs between shapes, and is the same from either end. */
const shapeKey = (bends: number[][]): number =>
  bends.reduce((sum, [x, y]) => sum + Math.round(x * 1e6) + 31 * Math.round(y * 1e6), 0);

/** Shares an edge's length among its segments, by how long each is drawn. */
function addEdge(graph: Graph, nodes: number[], length: number, way: number): void {
  const [x, y] = [graph.x.values, graph.y.values];
  const geographic = Math.abs(x[nodes[0]]) <= 180 && Math.abs(y[nodes[0]]) <= 90;
  const drawn = nodes
    .slice(1)
    .map((to, at) => straightDistance(geographic, x[nodes[at]], y[nodes[at]], x[to], y[to]));
  const total = drawn.reduce((sum, part) => sum + part, 0);
  drawn.forEach((part, at) => {
    const share = total > 0 ? part / total : 1 / drawn.length;
    graph.addSegment(nodes[at], nodes[at + 1], length * share, way);
  });
}

/** Given lengths are metres if they are about as long as the roads are drawn. */
function withUnit(lines: ReturnType<Graph['finish']>, hasLengths: boolean): RoadSource {
  const { x, y, from, to, length } = lines;
  const geographic = plainlyDegrees(lines);
  if (!hasLengths) return { ...lines, length: undefined, geographic, unit: 'metres' };
  const detour = medianOverSegments(lines, (segment) => {
    const [a, b] = [from[segment], to[segment]];
    return length[segment] / straightDistance(geographic, x[a], y[a], x[b], y[b]);
  });
  return { ...lines, geographic, unit: detour < 0.8 || detour > 2.5 ? 'file' : 'metres' };
}

const IN_METRES =
  /^(length|len|dist(ance)?|longitud|longueur) ?(in )?(m|met(er|re)s?)$|^met(er|re)s$/;

/** A column that says it has metres comes first: beside it, a bare "length" is in degrees. */
function lengthColumn(edges: GraphTable): number {
  const inMetres = edges.table.columns.findIndex((name) => IN_METRES.test(columnWords(name)));
  return inMetres >= 0 ? inMetres : edges.find(COLUMNS.length);
}

/** Null for an edge that is barred both ways. */
function lengthIn(edges: GraphTable, column: number): number | null {
  const given = column < 0 ? 0 : edges.number(column);
  if (given >= 0) return given;
  const reverse = edges.keys[column] === 'cost' ? edges.find(COLUMNS.reverseCost) : -1;
  if (reverse < 0) edges.fail({ code: 'length-negative', length: given });
  return edges.number(reverse) >= 0 ? edges.number(reverse) : null;
}

/** A table of edges and a table of nodes, as OSMnx writes them. */
export async function readRoads(job: RoadJob): Promise<RoadResult> {
  const graph = new Graph(job);
  const edges = await GraphTable.open(job.roads, job.reading(job.roads));
  const { nodes, barriers } = await readNodes(job, graph, edges);
  const [from, to, geometry, id] = (['from', 'to', 'geometry', 'edgeId'] as const).map((column) =>
    edges.find(COLUMNS[column]),
  );
  const length = lengthColumn(edges);
  const speeds = new SpeedReader();
  const ways = new WayReader(edges.table.columns, speeds, job.columns);
  const [arcs, walks] = [new ArcPairing(), new ArcPairing()];
  // Only straight edges with ids of their own can be referred to, and then each must be kept.
  const edgeIds: string[] | undefined = id >= 0 && geometry < 0 ? [] : undefined;
  let others = 0;

  await edges.forEachRow(() => {
    const ends = [from, to].map((column) => graph.node(edges, edges.id(column)));
    const given = lengthIn(edges, length);
    const way = ways.read(edges.fields);
    speeds.endRoad(given !== null);
    if (!way || given === null) return void others++;
    const bends = bendsOf(graph, edges, ends[0], edges.fields[geometry]);
    // The two directions add up the same parts in another order, so their last digits differ.
    const likeness = length < 0 ? shapeKey(bends) : Math.fround(given);
    const pairing = isFootway(way) ? walks : !edgeIds && arcs;
    if (pairing && !pairing.isNew(ends[0], ends[1], likeness)) return;
    const path = [ends[0], ...bends.map(([x, y]) => graph.addPoint(x, y)), ends[1]];
    if (isFootway(way)) return path.slice(1).forEach((next, at) => graph.add(path[at], next, way));
    edgeIds?.push(edges.id(id));
    addEdge(graph, path, given, graph.wayIndex(way));
  });

  job.notices.push(...nodes.table.notices, ...edges.table.notices);
  const file = job.roads.name;
  job.notices.push(...speeds.notices(file));
  if (others > 0) job.notices.push({ code: 'not-roads', file, count: others, kind: 'row' });
  const roads = withUnit(graph.finish(), length >= 0);
  // Ids that repeat are those of whole streets, and name no single edge.
  if (new Set(edgeIds).size === edgeIds?.length) roads.edgeIds = edgeIds;
  if (roads.unit === 'file') job.notices.push({ code: 'lengths-as-given', file });
  const credits = WayReader.isFromOsm(edges.table.columns) ? [OSM_CREDIT] : [];
  return { ...withBarriers(roads, barriers), credits, speedsInDoubt: ways.speedsInDoubt };
}
