import type { Point, RoadSource } from '../../engine/network/types';
import { findMeetings, GAP_METRES, type Meeting, type Spot } from './crossings';
import { LineNetwork } from '../geometry/line-network';
import type { MissedJunctions, RoadNotice } from './messages';

function pointOf({ x, y, from, to }: RoadSource, { segment, share }: Spot): Point {
  const [a, b] = [from[segment], to[segment]];
  if (share === 1) return { x: x[b], y: y[b] };
  return { x: x[a] + share * (x[b] - x[a]), y: y[a] + share * (y[b] - y[a]) };
}

/** Draws the lines again, each through the points where it meets others. */
function join(roads: RoadSource, meetings: Meeting[]): RoadSource {
  const stops = new Map<number, (Point & Spot)[]>();
  for (const { first, second } of meetings) {
    // Where one of the two is a vertex already, the junction is there.
    const point = pointOf(roads, first.share % 1 === 0 || second.share % 1 !== 0 ? first : second);
    for (const spot of [first, second]) {
      const stop = { ...point, ...spot };
      if (!stops.get(spot.segment)?.push(stop)) stops.set(spot.segment, [stop]);
    }
  }
  const lines = new LineNetwork();
  roads.way.forEach((way, segment) => {
    const between = stops.get(segment)?.sort((a, b) => a.share - b.share) ?? [];
    const [start, end] = [0, 1].map((share) => pointOf(roads, { segment, share }));
    const path = [start, ...between, end].flatMap(({ x, y }) => [x, y]);
    lines.addLine(path, roads.ways[way]);
  });
  return { ...roads, ...lines.finish() };
}

/** Counts places, not pairs: two ends that face each other are one gap, and an overshoot is none. */
function tally(roads: RoadSource, meetings: Meeting[]): MissedJunctions {
  const pairs = new Set<string>();
  const counts = { crossing: 0, gap: 0 };
  for (const { kind, first, second } of meetings) {
    const pair = [first.segment, second.segment].sort().join();
    if (!pairs.has(pair)) counts[kind]++;
    pairs.add(pair);
  }
  return {
    crossings: counts.crossing,
    gaps: counts.gap,
    widestGapMetres: GAP_METRES,
    first: pointOf(roads, meetings[0].first),
    geographic: roads.geographic,
  };
}

/** Reports lines that look joined but are not, and joins them if asked to. */
export function joinLines(
  name: string,
  roads: RoadSource,
  wanted: boolean,
): { roads: RoadSource; notices: RoadNotice[] } {
  const meetings = findMeetings(name, roads);
  if (meetings.length === 0) return { roads, notices: [] };
  const code = wanted ? 'crossings-joined' : 'crossings-found';
  const notices: RoadNotice[] = [{ code, file: name, missed: tally(roads, meetings) }];
  return { roads: wanted ? join(roads, meetings) : roads, notices };
}
