import { checkLimit, fileStem, isObject, readJson, readText } from '../../input';
import { asObject, jsonListItems, type JsonObject } from '../../input/json-stream';
import { LayerError } from '../messages';
import { BATCH, type Feature, type Layer, type LayerReader } from '../types';

/** A feature, a bare geometry or a plain record. */
export function featureOf(item: unknown): Feature {
  const record = asObject(item);
  const geometry = isObject(record.geometry) ? record.geometry : null;
  if (record.type === 'Feature' || (geometry && 'properties' in record))
    return { id: record.id, properties: asObject(record.properties), geometry };
  if (record.type && (record.coordinates || record.geometries))
    return { properties: {}, geometry: record };
  return { properties: record, geometry };
}

/** The `crs` of GeoJSON before 2016, which GDAL and portals still write. */
export function systemOf({ crs }: JsonObject): string | undefined {
  if (typeof crs === 'string') return crs;
  const { name, code, href } = asObject(asObject(crs).properties);
  const stated = name ?? code ?? href;
  return typeof stated === 'string' || typeof stated === 'number' ? String(stated) : undefined;
}

export const readLayers: LayerReader = async ({ file }, options) => {
  const name = fileStem(file.name);
  // Roads can be too large to hold. Other files are read whole, and may be a bare list.
  if (options.wanted.join() === 'lines') {
    const layer: Layer = {
      name,
      uniform: false,
      async *batches(scan) {
        const chunks = readText(file, { ...options, ...scan });
        const rest = yield* jsonListItems({ origin: file.name, chunks }, 'features', featureOf);
        layer.system = systemOf(rest);
        if (!rest.features) yield [featureOf(rest)];
      },
    };
    return [layer];
  }
  const json = await readJson(file, options);
  const root = asObject(json);
  const found = Array.isArray(json) ? json : (root.features ?? (root.type ? [root] : null));
  if (!Array.isArray(found)) throw new LayerError({ code: 'no-features', file: file.name });
  const list: unknown[] = found;
  checkLimit(file.name, list.length, 'heldFeatures');
  async function* batches(): AsyncGenerator<Feature[], void> {
    for (let at = 0; at < list.length; at += BATCH) yield list.slice(at, at + BATCH).map(featureOf);
  }
  return [{ name, count: list.length, uniform: false, system: systemOf(root), batches }];
};
