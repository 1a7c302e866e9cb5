import type { Feature, FeatureCollection } from 'geojson';
import { oncePer } from '../../../engine/lazy';
import type { Network, RoadKind, Way } from '../../../engine/network/types';
import { collect } from './features';
import { type LngLat, projectionOf } from './projection';

/** From 1, the widest, to 5, a path. */
const RANKS: Record<RoadKind, number> = {
  motorway: 1,
  trunk: 1,
  primary: 1,
  secondary: 2,
  tertiary: 2,
  residential: 3,
  other: 3,
  pedestrian: 4,
  service: 4,
  path: 5,
  steps: 5,
};

export const rankOf = (way: Way): number => Math.max(RANKS[way.kind], way.link ? 3 : 1);

/** Joins lines that meet end to end, so that a street's name has room to run along it. */
function joinLines(lines: LngLat[][]): LngLat[][] {
  const byEnd = new Map<string, LngLat[][]>();
  for (const line of lines) {
    for (const key of [String(line[0]), String(line.at(-1))]) {
      if (!byEnd.get(key)?.push(line)) byEnd.set(key, [line]);
    }
  }
  const unused = new Set(lines);
  const extend = (line: LngLat[]): LngLat[] => {
    for (;;) {
      const end = String(line.at(-1));
      const next = byEnd.get(end)!.find((other) => unused.delete(other));
      if (!next) return line;
      if (String(next[0]) !== end) next.reverse();
      for (let index = 1; index < next.length; index++) line.push(next[index]);
    }
  };
  return lines.flatMap((line) => (unused.delete(line) ? [extend(extend(line).reverse())] : []));
}

export const roadFeatures = oncePer((network: Network): FeatureCollection => {
  const { firstPoint, pointX, pointY, pointWay, ways } = network;
  const { toMap } = projectionOf(network);
  // A street's speed may change along it, and its name must still run the whole way.
  const alike = new Map<string, { way: Way; lines: LngLat[][] }>();
  const drawn = ways.map((way) => {
    const look = `${rankOf(way)} ${way.name ?? ''}`;
    return alike.get(look) ?? alike.set(look, { way, lines: [] }).get(look)!;
  });
  for (let edge = 0; edge < network.edgeFrom.length; edge++) {
    let line: LngLat[] = [];
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      if (point === firstPoint[edge] || drawn[pointWay[point]] !== drawn[pointWay[point - 1]]) {
        line = [toMap(pointX[point], pointY[point])];
        drawn[pointWay[point]].lines.push(line);
      }
      line.push(toMap(pointX[point + 1], pointY[point + 1]));
    }
  }
  return collect(
    [...alike.values()].flatMap(({ way, lines: parts }) => {
      const properties = { rank: rankOf(way), name: way.name ?? '' };
      const lines = way.name ? joinLines(parts) : parts;
      return lines.map((coordinates): Feature => ({
        type: 'Feature',
        properties,
        geometry: { type: 'LineString', coordinates },
      }));
    }),
  );
});
