import type { Feature, FeatureCollection, GeoJsonProperties } from 'geojson';
import type { Point } from '../../../engine/network/types';
import type { Line } from '../../../engine/plan/types';
import type { Projection } from './projection';

export const collect = (features: Feature[]): FeatureCollection => ({
  type: 'FeatureCollection',
  features,
});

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
