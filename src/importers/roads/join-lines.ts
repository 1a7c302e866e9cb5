import type { Point, RoadSource } from '../../engine/network/types';
import type { Notice } from '../../engine/notice';
import { counted } from '../input';
import { findMeetings, GAP_METRES, type Meeting, type Spot } from './crossings';
import { LineNetwork } from '../geometry/line-network';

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
function describe(roads: RoadSource, meetings: Meeting[]): string {
  const pairs = new Set<string>();
  const counts = { crossing: 0, gap: 0 };
  for (const { kind, first, second } of meetings) {
    const pair = [first.segment, second.segment].sort().join();
    if (!pairs.has(pair)) counts[kind]++;
    pairs.add(pair);
  }
  const { x, y } = pointOf(roads, meetings[0].first);
  // Latitude first, as the app shows positions and as maps search for them.
  const at = roads.geographic ? [y.toFixed(5), x.toFixed(5)] : [x.toFixed(1), y.toFixed(1)];
  const parts = [
    counts.crossing && `${counted(counts.crossing, 'crossing')} without a shared point`,
    counts.gap && `${counted(counts.gap, 'gap')} of under ${GAP_METRES * 100} cm between lines`,
  ];
  return `${parts.filter(Boolean).join(' and ')} (the first at ${at.join(', ')})`;
}

/** Reports lines that look joined but are not, and joins them if asked to. */
export function joinLines(
  name: string,
  roads: RoadSource,
  wanted: boolean,
): { roads: RoadSource; notices: Notice[] } {
  const meetings = findMeetings(name, roads);
  if (meetings.length === 0) return { roads, notices: [] };
  const found = describe(roads, meetings);
  if (wanted) {
    const message = `Joined the lines of ${name} at ${found}. Bridges, tunnels and motorways still pass over or under.`;
    return { roads: join(roads, meetings), notices: [{ code: 'crossings-joined', message }] };
  }
  const message = `${name} has ${found}. No route can turn there. If these are real junctions, build again with crossings joined (--join-crossings).`;
  return { roads, notices: [{ code: 'crossings-found', message }] };
}
