// A scrap of road is most often a gap in the map, and its places join the nearest street. A ferry
// shows that a scrap is an island, even where the map has no water.
import { PointIndex } from '../network/point-index';
import { measureParts, measureSegments } from '../network/segments';
import type { RoadSource } from '../network/types';
import type { Shapes } from './types';

/** In metres. A pier is often missing between a ferry and the first street. */
const TO_LANDING = 200;

/** The segments of the scraps at which a ferry lands, or nothing if there are none. */
export function islandStreets(roads: RoadSource): Shapes[] {
  const { x, y, from, to, landings = [] } = roads;
  if (landings.length === 0 || !roads.geographic) return [];
  const { partOfEdge, stays } = measureParts(measureSegments(roads));
  const ends = [...from, ...to];
  const index = new PointIndex(true, ends.length, (at) => ({ x: x[ends[at]], y: y[ends[at]] }));
  const islands = new Set<number>();
  for (const landing of landings) {
    const near = index.within(landing, TO_LANDING).sort((a, b) => a.distance - b.distance);
    const parts = near.map(({ at }) => partOfEdge[at % from.length]);
    if (!stays[parts[0]]) for (const part of parts) if (!stays[part]) islands.add(part);
  }
  const segments = [...from.keys()].filter((segment) => islands.has(partOfEdge[segment]));
  if (segments.length === 0) return [];
  const degrees = segments.flatMap((at) => [x[from[at]], y[from[at]], x[to[at]], y[to[at]]]);
  const firstRing = Int32Array.from({ length: segments.length + 1 }, (_, at) => at);
  return [
    {
      kind: 'island-street',
      firstRing,
      firstPoint: firstRing.map((ring) => 2 * ring),
      coordinates: Int32Array.from(degrees, (each) => Math.round(each * 1e7)),
    },
  ];
}
