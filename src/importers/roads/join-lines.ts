import type { Point, RoadSource } from '../../engine/network/types';
import {
  findMissedJunctions,
  GAP_METRES,
  type MissedJunction,
  type SegmentPoint,
} from './crossings';
import { LineNetwork } from '../geometry/line-network';
import { neededJunctions } from './connectivity';
import type { JunctionCounts, RoadNotice } from './messages';

function pointOf({ x, y, from, to }: RoadSource, { segment, share }: SegmentPoint): Point {
  const [a, b] = [from[segment], to[segment]];
  if (share === 1) return { x: x[b], y: y[b] };
  return { x: x[a] + share * (x[b] - x[a]), y: y[a] + share * (y[b] - y[a]) };
}

/** Draws the lines again, each through the points where it meets others. */
function join(roads: RoadSource, junctions: MissedJunction[]): RoadSource {
  const stops = new Map<number, (Point & SegmentPoint)[]>();
  for (const { first, second } of junctions) {
    // Where one of the two is a vertex already, the junction is there.
    const point = pointOf(roads, first.share % 1 === 0 || second.share % 1 !== 0 ? first : second);
    for (const onSegment of [first, second]) {
      const stop = { ...point, ...onSegment };
      if (!stops.get(onSegment.segment)?.push(stop)) stops.set(onSegment.segment, [stop]);
    }
  }
  const lines = new LineNetwork();
  roads.way.forEach((way, segment) => {
    const between = stops.get(segment)?.sort((a, b) => a.share - b.share) ?? [];
    const [start, end] = [0, 1].map((share) => pointOf(roads, { segment, share }));
    const path = [start, ...between, end].flatMap(({ x, y }) => [x, y]);
    lines.addLine(path, roads.ways[way]);
  });
  const { x, y, footways } = roads;
  footways?.from.forEach((from, at) => {
    const to = footways.to[at];
    lines.addLine([x[from], y[from], x[to], y[to]], footways.square[at] ? 'square' : 'pavement');
  });
  return { ...roads, ...lines.finish() };
}

/** Counts places, not pairs: two ends that face each other are one gap, and an overshoot is none. */
function countJunctions(roads: RoadSource, junctions: MissedJunction[]): JunctionCounts {
  const pairs = new Set<string>();
  const counts = { crossing: 0, gap: 0 };
  for (const { kind, first, second } of junctions) {
    const pair = [first.segment, second.segment].sort().join();
    if (!pairs.has(pair)) counts[kind]++;
    pairs.add(pair);
  }
  return {
    crossings: counts.crossing,
    gaps: counts.gap,
    widestGapMetres: GAP_METRES,
    first: pointOf(roads, junctions[0].first),
    geographic: roads.geographic,
  };
}

/**
 * Joins lines that look joined but are not, and reports any that it leaves. Unless `wanted` says
 * all or none, it joins those that the roads need to hold together.
 */
export function joinLines(
  file: string,
  roads: RoadSource,
  wanted?: boolean,
): { roads: RoadSource; notices: RoadNotice[] } {
  const junctions = findMissedJunctions(file, roads);
  if (junctions.length === 0) return { roads, notices: [] };
  const joined = wanted === undefined ? neededJunctions(roads, junctions) : wanted ? junctions : [];
  const isJoined = new Set(joined);
  const left = junctions.filter((junction) => !isJoined.has(junction));
  const notices: RoadNotice[] = [];
  if (joined.length > 0)
    notices.push({ code: 'crossings-joined', file, missed: countJunctions(roads, joined) });
  if (left.length > 0)
    notices.push({ code: 'crossings-found', file, missed: countJunctions(roads, left) });
  return { roads: joined.length > 0 ? join(roads, joined) : roads, notices };
}
