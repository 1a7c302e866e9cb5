import { type Shape, shapeNamed } from '../../geometry/shapes';
import { checkLimit, fileStem } from '../../input';
import { LayerError } from '../messages';
import {
  ALL_FOLDERS,
  type Feature,
  type Layer,
  type LayerReader,
  type ScanOptions,
} from '../types';
import { type Placemark, placemarksOf } from './kml-placemarks';

/** What GDAL and Google Earth add for drawing. */
const DRAWING = /^(tessellate|extrude|visibility|altitudeMode|drawOrder|icon|gx_media_links)$/;

function featureOf({ folder, properties, geometries }: Placemark, withFolder: boolean): Feature {
  const entries = [...properties].filter(([key]) => !DRAWING.test(key));
  // Many polygons come with a point for their label, which is no part of the shape.
  const drawn = geometries.filter(({ type }) => type !== 'Point');
  const parts = drawn.length > 0 ? drawn : geometries;
  return {
    properties: Object.fromEntries(withFolder ? [['folder', folder], ...entries] : entries),
    geometry:
      parts.length > 1 ? { type: 'GeometryCollection', geometries: parts } : (parts[0] ?? null),
  };
}

/** The whole document, and then each folder, as My Maps writes its layers. */
export const readLayers: LayerReader = async ({ file, parts }, options) => {
  let hasLinks = false;
  const onLink = (): boolean => (hasLinks = true);
  async function* placemarks(scan?: ScanOptions): AsyncGenerator<Placemark[], void> {
    for (const part of parts) yield* placemarksOf(file.name, part, { ...options, ...scan, onLink });
  }

  const folders = new Map<string, { count: number; shapes: Set<Shape | undefined> }>();
  let count = 0;
  for await (const batch of placemarks()) {
    for (const { folder, geometries } of batch) {
      const found = folders.get(folder) ?? { count: 0, shapes: new Set() };
      folders.set(folder, found);
      found.count++;
      for (const { type } of geometries) found.shapes.add(shapeNamed(type));
    }
    checkLimit(file.name, (count += batch.length), 'features');
  }
  if (count === 0 && hasLinks) throw new LayerError({ code: 'kml-links-only', file: file.name });

  // A folder's name is a category only where several folders have points.
  const areKinds = [...folders.values()].filter(({ shapes }) => shapes.has('points')).length > 1;
  const layerOf = (name: string, size: number, only?: string): Layer => ({
    name,
    count: size,
    uniform: false,
    system: 'EPSG:4326',
    async *batches(scan) {
      for await (const batch of placemarks(scan))
        yield batch
          .filter(({ folder }) => (only ?? folder) === folder)
          .map((placemark) => featureOf(placemark, areKinds));
    },
  });
  const named = [...folders].filter(([name]) => name);
  if (folders.size < 2) return [layerOf(named[0]?.[0] ?? fileStem(file.name), count)];
  return [
    layerOf(ALL_FOLDERS, count),
    ...named.map(([name, { count: size }]) => layerOf(name, size, name)),
  ];
};
