import type { Feature, FeatureCollection, GeoJsonProperties } from 'geojson';
import type { Box, Point } from '../../../engine/network/types';
import type { Dots, Line } from '../../../engine/questions/types';
import type { Projection } from './projection';

export const collect = (features: Feature[]): FeatureCollection => ({
  type: 'FeatureCollection',
  features,
});

/** The outline of a box in degrees. */
export const ringOf = ([west, south, east, north]: Box): number[][] => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

export function pointFeature(
  projection: Projection,
  { x, y }: Point,
  properties: GeoJsonProperties = {},
): Feature {
  return {
    type: 'Feature',
    properties,
    geometry: { type: 'Point', coordinates: projection.toMap(x, y) },
  };
}

export function linesFeature(
  projection: Projection,
  lines: Line[],
  properties: GeoJsonProperties = {},
): Feature {
  const coordinates = lines.map((line) => line.map(([x, y]) => projection.toMap(x, y)));
  return { type: 'Feature', properties, geometry: { type: 'MultiLineString', coordinates } };
}

/** A dot of this many has the size 1, unless most have far fewer, as an estimate's do in a village. */
const PEOPLE_IN_A_DOT = 40;

/** The dots' areas follow their people. A segment may be money, so its dots have no `usual` size. */
export function dotFeatures(
  projection: Projection,
  { x, y, people }: Dots,
  usual = PEOPLE_IN_A_DOT,
): FeatureCollection {
  const typical = Math.min(usual, 2 * Float32Array.from(people).sort()[people.length >> 1]);
  const bySize = new Map<number, number[][]>();
  people.forEach((count, at) => {
    const size = Math.max(0.4, Math.min(4, Math.round(5 * Math.sqrt(count / typical || 0)) / 5));
    const point = projection.toMap(x[at], y[at]);
    if (!bySize.get(size)?.push(point)) bySize.set(size, [point]);
  });
  // A feature for each size reaches the map far sooner than one for each dot.
  return collect(
    Array.from(bySize, ([size, coordinates]) => ({
      type: 'Feature',
      properties: { size },
      geometry: { type: 'MultiPoint', coordinates },
    })),
  );
}
