import {
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
  type RowGroup as StoredGroup,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { areApart } from '../../../engine/network/box';
import type { Box } from '../../../engine/network/types';
import { type Geometry, shapeNamed } from '../../geometry/shapes';
import { parseWkb } from '../../geometry/wkb';
import { checkLimit, fileStem, type InputFile, isObject, LIMITS } from '../../input';
import { asArray, asObject, type JsonObject } from '../../input/json-stream';
import { randomAccess } from '../../input/random-access';
import { LayerError, orDamaged } from '../messages';
import type { GroupedLayer, RowGroup } from '../row-groups';
import { BATCH, type Feature, type Layer, type LayerReader, type ScanOptions } from '../types';
import { boxOfColumns, boxOfShapes } from './parquet-statistics';

const GEOMETRY_NAME = /^(the_|wkb_)?geom(etry)?(_wkb)?$|^(shape|wkb)$/i;
const GEOARROW = ['Point', 'LineString', 'Polygon'].flatMap((type) => [type, `Multi${type}`]);
/** Large parts of Overture's rows that nothing here reads. */
const UNUSED =
  /^(sources|prohibited_transitions|destinations|routes|road_surface|(width|level)_rules|bbox|geometry_bbox)$/;

interface GeometryColumn {
  name?: string;
  encoding?: string;
  types: unknown[];
  system?: string;
}

/** GeoParquet's metadata names the column. DuckDB and Spark also write one without that metadata. */
function geometryColumn(metadata: FileMetaData): GeometryColumn {
  const stated = (key: string): string | undefined =>
    metadata.key_value_metadata?.find((entry) => entry.key === key)?.value;
  const geo = asObject(JSON.parse(stated('geo') ?? '{}'));
  const binary = parquetSchema(metadata)
    .children.map(({ element }) => element)
    .filter(({ type, converted_type: as }) => type === 'BYTE_ARRAY' && !as);
  const typed = binary.find(({ logical_type: type }) => type?.type.startsWith('GEO'));
  const name =
    (geo.primary_column as string | undefined) ??
    (typed ?? binary.find((each) => !each.logical_type && GEOMETRY_NAME.test(each.name)))?.name;
  const column = asObject(asObject(geo.columns)[name!]);
  const own = (asObject(typed?.logical_type).crs as string | undefined)?.replace(/^srid:/, 'EPSG:');
  const crs = column.crs ?? (own?.startsWith('projjson:') ? stated(own.slice(9)) : own);
  return {
    name,
    encoding: column.encoding as string | undefined,
    types: asArray(column.geometry_types),
    system: isObject(crs) ? JSON.stringify(crs) : (crs as string | undefined),
  };
}

const positions = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(positions) : [asObject(value).x, asObject(value).y];

/** Undefined if it is damaged. */
function geometryOf(value: unknown, encoding = ''): Geometry | null | undefined {
  if (value instanceof Uint8Array) return parseWkb(value) ?? undefined;
  const type = GEOARROW.find((name) => name.toLowerCase() === encoding);
  return type && value ? { type, coordinates: positions(value) } : null;
}

/** Whether a row group's shapes are in degrees, and lie outside a box. */
function misses(group: RowGroup, box: Box): boolean {
  const own = group.box();
  return own !== null && own[0] >= -180.1 && own[2] <= 180.1 && areApart(own, box);
}

async function* batchesOf(
  groups: RowGroup[],
  { box, onProgress }: ScanOptions = {},
): AsyncGenerator<Feature[], void> {
  const wanted = groups.filter((group) => !box || !misses(group, box));
  const total = wanted.reduce((sum, { count }) => sum + count, 0);
  let done = 0;
  for (const group of wanted)
    for await (const batch of group.batches()) {
      onProgress?.(done / total);
      done += batch.length;
      yield batch;
    }
}

const utf8 = new TextDecoder();
const asBytes = (bytes: Uint8Array): Uint8Array => bytes;

async function layerOf(
  input: InputFile,
): Promise<Omit<Layer, 'batches'> & { schema: string; groups: RowGroup[] }> {
  const { name } = input;
  const { size: byteLength, getBytes } = await randomAccess(input);
  const slice = (start: number, end = byteLength): Promise<ArrayBuffer> => {
    const range = getBytes(start, end - start).then(({ buffer }) => buffer);
    // The library fetches ahead, and after one fault it no longer waits for the other ranges.
    range.catch(() => {});
    return range;
  };
  const file = { byteLength, slice };
  const metadata = await orDamaged(name, 'Parquet', () =>
    parquetMetadataAsync(file, { geoparquet: false }),
  );
  const geometry = await orDamaged(name, 'Parquet', () => geometryColumn(metadata));
  const columns = parquetSchema(metadata)
    .children.map(({ element }) => element.name)
    .filter((column) => !UNUSED.test(column));
  checkLimit(name, columns.length, 'columns');

  const checkGroup = ({ columns: chunks, num_rows: rows }: StoredGroup): void => {
    const { rowGroupBytes: mostBytes, rowGroupRows: mostRows } = LIMITS;
    const bytes = chunks
      .filter(({ meta_data: data }) => !UNUSED.test(data?.path_in_schema[0] ?? ''))
      .reduce((sum, { meta_data: data }) => sum + Number(data?.total_uncompressed_size ?? 0), 0);
    if (bytes > mostBytes || rows > mostRows)
      throw new LayerError({ code: 'row-group-too-large', file: name, mostBytes, mostRows });
  };
  const featureOf = (row: JsonObject, feature: number): Feature => {
    const { [geometry.name ?? '']: value, ...properties } = row;
    // Older writers leave text unmarked.
    for (const [key, cell] of Object.entries(properties))
      if (cell instanceof Uint8Array) properties[key] = utf8.decode(cell);
    const found = geometryOf(value, geometry.encoding);
    if (found !== undefined) return { properties, geometry: found };
    throw new LayerError({ code: 'geometry-unreadable', file: name, feature });
  };

  const parsers = { geometryFromBytes: asBytes, geographyFromBytes: asBytes };
  const options = { file, metadata, compressors, parsers, utf8: false };
  const groupAt = (stored: StoredGroup, start: number, end: number): RowGroup => ({
    count: end - start,
    box: (names) => (names ? boxOfColumns(stored, names) : boxOfShapes(stored, geometry.name)),
    async *batches(only) {
      checkGroup(stored);
      const wanted = columns.filter((column) => !only || column === only);
      let rowStart = start;
      // The first rows come by themselves, since a preview needs no more.
      for (const rowEnd of start === 0 && end > BATCH ? [BATCH, end] : [end]) {
        const rows = await orDamaged(name, 'Parquet', () =>
          parquetReadObjects({ ...options, columns: wanted, rowStart, rowEnd }),
        );
        for (let at = 0; at < rows.length; at += BATCH) {
          const first = rowStart + at + 1;
          yield rows.slice(at, at + BATCH).map((row, index) => featureOf(row, first + index));
        }
        rowStart = rowEnd;
      }
    },
  });

  const shapes = new Set(geometry.types.map(shapeNamed));
  let end = 0;
  return {
    schema: JSON.stringify([geometry.system, columns.toSorted()]),
    name: fileStem(name),
    shape: shapes.size === 1 ? [...shapes][0] : undefined,
    count: Number(metadata.num_rows),
    uniform: true,
    system: geometry.system,
    groups: metadata.row_groups.map((group) =>
      groupAt(group, end, (end += Number(group.num_rows))),
    ),
  };
}

/** The files of a dataset are one layer. */
export const readLayers: LayerReader = async ({ parts }) => {
  const layers = await Promise.all(parts.map(layerOf));
  const odd = parts.find((_, at) => layers[at].schema !== layers[0].schema);
  if (odd) throw new LayerError({ code: 'partition-differs', file: odd.name });
  const groups = layers.flatMap((layer) => layer.groups);
  const count = layers.reduce((sum, layer) => sum + layer.count!, 0);
  const whole: GroupedLayer = {
    ...layers[0],
    count,
    groups,
    batches: (scan) => batchesOf(groups, scan),
  };
  return [whole];
};
