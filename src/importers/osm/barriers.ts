// A barrier becomes an access-only road of no length. Routes then lead up to it from either side and not
// through it, unless there is no other way, and no distance changes.
import { accessByCar, accessOnFoot } from '../../engine/network/access';
import { type Point, ROAD_KINDS, type RoadSource, type Way } from '../../engine/network/types';
import type { Barrier } from './barrier-tags';
import { walkBehind } from './behind-bollards';

export type PlacedBarrier = Barrier & Point;

export interface WithBarriers {
  roads: RoadSource;
  /** The indices of the ways that stand for barriers. */
  barrierWays?: Set<number>;
}

const RANKS = new Map(ROAD_KINDS.map((kind, rank) => [kind, rank]));
RANKS.set('other', RANKS.get('residential')!);

/** Lower for a greater road. A private one ranks just below the others of its kind. */
const rankOf = (way: Way): number => RANKS.get(way.kind)! + (way.closed ? 0.5 : 0);

/**
 * Which of the ways that meet at a barrier it stands on. One that is mapped where a drive leaves a street
 * belongs to the drive, and none closes a main road at a junction.
 */
function blockedAmong(ways: Way[], { stopsWalkers }: Barrier): (way: Way) => boolean {
  const top = Math.min(...ways.map(rankOf));
  const lesser = ways.filter((way) => rankOf(way) > top);
  const fitsLesser = lesser.some((way) => stopsWalkers || accessByCar(way) !== 'barred');
  const isMainRoad = lesser.length > 0 && top < RANKS.get('residential')!;
  const runsPast = ways.length - lesser.length >= 2 && (fitsLesser || isMainRoad);
  return (way) => !runsPast || rankOf(way) > top;
}

/** The way at the barrier itself, or null where it would keep nobody else out. */
function wayThrough(way: Way, { stopsWalkers, stopsCars }: Barrier): Way | null {
  const onFoot = stopsWalkers && accessOnFoot(way) === 'open';
  const byCar = stopsCars && accessByCar(way) === 'open';
  if (!onFoot && !byCar) return null;
  return { ...way, ...(onFoot && { onFoot: 'private' }), ...(byCar && { byCar: 'private' }) };
}

function barriersByNode({ x, y }: RoadSource, barriers: PlacedBarrier[]): Map<number, Barrier> {
  const byX = new Map<number, PlacedBarrier[]>();
  for (const barrier of barriers)
    if (!byX.get(barrier.x)?.push(barrier)) byX.set(barrier.x, [barrier]);
  const found = new Map<number, Barrier>();
  x.forEach((east, node) => {
    const barrier = byX.get(east)?.find((each) => each.y === y[node]);
    if (barrier) found.set(node, barrier);
  });
  return found;
}

/** Puts in the barriers that stand exactly on a node of the roads. */
export function withBarriers(roads: RoadSource, barriers: PlacedBarrier[]): WithBarriers {
  const at = barriersByNode(roads, barriers);
  if (at.size === 0) return { roads };
  const meeting = new Map(Array.from(at.keys(), (node) => [node, [] as Way[]]));
  for (const ends of [roads.from, roads.to])
    ends.forEach((node, segment) => meeting.get(node)?.push(roads.ways[roads.way[segment]]));

  const twins: number[] = [];
  const twinOf = (node: number): number => roads.x.length + twins.push(node) - 1;
  const ways = [...roads.ways];
  // `source` is the segment of the file, or -1 at a barrier.
  const [from, to, way, source, fixed]: number[][] = [[], [], [], [], []];
  const add = (a: number, b: number, wayIndex: number, segment = -1): void => {
    from.push(a);
    to.push(b);
    way.push(wayIndex);
    source.push(segment);
  };
  const throughAt = (node: number, own: Way): Way | null => {
    const barrier = at.get(node);
    if (!barrier || !blockedAmong(meeting.get(node)!, barrier)(own)) return null;
    return wayThrough(own, barrier);
  };
  const addBarrier = (node: number, a: number, b: number, through: Way): void => {
    if (at.get(node)!.isFixed && at.get(node)!.stopsCars) fixed.push(from.length);
    add(a, b, ways.push(through) - 1);
  };
  // The segments keep their order, so that the edges do.
  roads.way.forEach((own, segment) => {
    const [a, b] = [roads.from[segment], roads.to[segment]];
    const [first, last] = [throughAt(a, ways[own]), throughAt(b, ways[own])];
    const [start, end] = [first ? twinOf(a) : a, last ? twinOf(b) : b];
    if (first) addBarrier(a, a, start, first);
    add(start, end, own, segment);
    if (last) addBarrier(b, end, b, last);
  });

  // A pavement has no access of its own, so it is cut, unless the barrier is on a road that it crosses.
  const { footways, length, nodeIds, edgeIds } = roads;
  const cut = (node: number, segment: number): number =>
    at.get(node)?.stopsWalkers && meeting.get(node)!.length === 0 && !footways!.square[segment]
      ? twinOf(node)
      : node;
  const walked = footways && {
    ...footways,
    from: footways.from.map(cut),
    to: footways.to.map(cut),
  };
  const [x, y] = [roads.x, roads.y].map((values) => {
    const all = new Float64Array(values.length + twins.length);
    all.set(values);
    twins.forEach((node, twin) => (all[values.length + twin] = values[node]));
    return all;
  });
  const parted: RoadSource = {
    ...roads,
    x,
    y,
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    way: Int32Array.from(way),
    ways,
    ...(walked && { footways: walked }),
    ...(length && { length: Float64Array.from(source, (segment) => length[segment] ?? 0) }),
    ...(nodeIds && { nodeIds: [...nodeIds, ...twins.map(() => '')] }),
    ...(edgeIds && { edgeIds: source.map((segment) => edgeIds[segment] ?? '') }),
  };
  const barrierWays = new Set(way.filter((_, segment) => source[segment] < 0));
  return { roads: walkBehind(parted, fixed), barrierWays };
}
