import { parseShp } from 'shpjs';
import type { Shape } from '../../geometry/shapes';
import {
  fileExtension,
  type InputFile,
  joinBytes,
  readBytes,
  readHead,
  readTextHead,
} from '../../input';
import { ByteReader, viewOf } from '../../input/byte-reader';
import { LayerError } from '../messages';
import { shapefileKey } from '../shapefile-parts';
import { BATCH, type Feature, type Layer, type LayerOptions, type LayerReader } from '../types';
import type { Pass } from '../types';
import { openDbf } from './dbf';

const [HEADER, RECORD_HEADER] = [100, 8];
/** By the last digit of the type's number. Its tens add heights or measures. */
const SHAPES: Record<number, Shape> = { 1: 'points', 3: 'lines', 5: 'polygons', 8: 'points' };
const LONGEST_DEFINITION = 20_000;

interface Parts {
  /** As the user knows it. */
  file: string;
  shp: InputFile;
  dbf: InputFile;
  cpg?: string;
}

async function* features(
  { file, shp, dbf, cpg }: Parts,
  options: LayerOptions,
  pass: Pass = {},
): AsyncGenerator<Feature[], void> {
  const damaged = new LayerError({ code: 'layer-damaged', file, format: 'shapefile' });
  const [shapes, rows] = [new ByteReader(readBytes(shp, pass)), new ByteReader(readBytes(dbf))];
  try {
    const header = await shapes.take(HEADER);
    const table = await openDbf(file, rows, cpg, options);
    let left = 2 * viewOf(header).getInt32(24) - HEADER;
    const nextRecord = async (): Promise<Uint8Array[]> => {
      const start = await shapes.take(RECORD_HEADER);
      const length = start.length < RECORD_HEADER ? -1 : 2 * viewOf(start).getInt32(4);
      if (length < 0 || (left -= RECORD_HEADER + length) < 0) throw damaged;
      const content = await shapes.take(length);
      if (content.length < length) throw damaged;
      return [start, content];
    };
    const parse = (records: Uint8Array[]): ReturnType<typeof parseShp> => {
      try {
        return parseShp(joinBytes([header, ...records]));
      } catch {
        throw damaged;
      }
    };
    let count = 0;
    while (left > 0) {
      const records: Uint8Array[] = [];
      while (left > 0 && records.length < 2 * BATCH) records.push(...(await nextRecord()));
      const geometries = parse(records);
      if ((count += geometries.length) > table.count) continue;
      const attributes = await table.take(geometries.length);
      yield attributes.flatMap((properties, at) =>
        properties ? [{ properties, geometry: geometries[at] }] : [],
      );
    }
    if (count !== table.count)
      throw new LayerError({
        code: 'shapefile-mismatched',
        file,
        shapes: count,
        rows: table.count,
      });
  } finally {
    await Promise.all([shapes.close(), rows.close()]);
  }
}

const textOf = async (file?: InputFile): Promise<string | undefined> =>
  file && (await readTextHead(file, LONGEST_DEFINITION, { encoding: 'latin1' })).trim();

export const readLayers: LayerReader = async ({ file, parts }, options) => {
  const mains = parts.filter((part) => part === file || fileExtension(part.name) === 'shp');
  const byName = new Map(
    parts.map((part) => [`${shapefileKey(part.name)}.${fileExtension(part.name)}`, part]),
  );
  const baseName = ({ name }: InputFile): string => name.replace(/^.*[\\/]|\.shp$/gi, '');
  const namesDiffer = new Set(mains.map(baseName)).size === mains.length;
  const layers: Layer[] = [];
  for (const shp of mains) {
    const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map((extension) =>
      byName.get(`${shapefileKey(shp.name)}.${extension}`),
    );
    const [header, rows] = [await readHead(shp, HEADER), dbf && (await readHead(dbf, 8))];
    const isSound = header.length === HEADER && rows?.length !== 0;
    const type = isSound ? viewOf(header).getInt32(32, true) : 0;
    const found = { file: file.name, shp, cpg: await textOf(cpg) };
    layers.push({
      name: namesDiffer ? baseName(shp) : shp.name.slice(0, -4),
      shape: type < 30 ? SHAPES[type % 10] : undefined,
      count: rows?.length === 8 ? viewOf(rows).getUint32(4, true) : undefined,
      uniform: true,
      system: (await textOf(prj)) || undefined,
      // Only the layer that is read has to be whole.
      async *batches(pass) {
        const lacks = `${baseName(shp)}.dbf`;
        if (!dbf) throw new LayerError({ code: 'shapefile-incomplete', file: file.name, lacks });
        if (!isSound)
          throw new LayerError({ code: 'layer-damaged', file: file.name, format: 'shapefile' });
        yield* features({ ...found, dbf }, options, pass);
      },
    });
  }
  return layers;
};
