import type { Feature, FeatureCollection } from 'geojson';
import {
  type Background,
  LABEL_KINDS,
  LINE_KINDS,
  type Shapes,
} from '../../../../engine/city/types';
import { oncePer } from '../../../../engine/lazy';
import { collect } from '../features';

const UNITS_IN_DEGREE = 1e7;

function shapeFeatures({ kind, firstRing, firstPoint, coordinates }: Shapes): Feature[] {
  const isLine = (LINE_KINDS as readonly string[]).includes(kind);
  const between = <Item>(starts: Int32Array, index: number, make: (item: number) => Item): Item[] =>
    Array.from({ length: starts[index + 1] - starts[index] }, (_, step) =>
      make(starts[index] + step),
    );
  const ringOf = (ring: number): number[][] =>
    between(firstPoint, ring, (point) => [
      coordinates[2 * point] / UNITS_IN_DEGREE,
      coordinates[2 * point + 1] / UNITS_IN_DEGREE,
    ]);
  return Array.from({ length: firstRing.length - 1 }, (_, shape) => ({
    type: 'Feature',
    properties: { kind },
    geometry: {
      type: isLine ? 'MultiLineString' : 'Polygon',
      coordinates: between(firstRing, shape, ringOf),
    },
  }));
}

export const backgroundFeatures = oncePer(({ shapes, labels }: Background): FeatureCollection =>
  collect([
    ...shapes.flatMap(shapeFeatures),
    ...labels.map(({ x, y, name, kind }): Feature => ({
      type: 'Feature',
      properties: { kind, name, rank: LABEL_KINDS.indexOf(kind) },
      geometry: { type: 'Point', coordinates: [x, y] },
    })),
  ]),
);
