import { parseShp } from 'shpjs';
import type { Shape } from '../../geometry/shapes';
import { fileExtension, type InputFile, readBytes, readHead } from '../../input';
import { ByteReader, joinBytes, viewOf } from '../../input/byte-reader';
import { readSyntax } from '../../input/json';
import { damaged, LayerError, orDamaged } from '../messages';
import { shapefileKey } from '../shapefile-parts';
import { BATCH, type Feature, type Layer, type LayerReader } from '../types';
import { type Dbf, openDbf } from './dbf';

const [HEADER, RECORD_HEADER] = [100, 8];
/** By the last digit of the type's number. Its tens add heights or measures. */
const SHAPES: Record<number, Shape> = { 1: 'points', 3: 'lines', 5: 'polygons', 8: 'points' };
const LONGEST_DEFINITION = 20_000;

/** The library reads only whole files, so it is given the header and a batch of records at a time. */
async function* features(
  file: string,
  shapes: ByteReader,
  table: Dbf,
): AsyncGenerator<Feature[], void> {
  const header = await shapes.take(HEADER);
  let left = 2 * viewOf(header).getInt32(24) - HEADER;
  const take = async (length: number): Promise<Uint8Array> => {
    const bytes = await shapes.take(length);
    if (bytes.length !== length || (left -= length) < 0) throw damaged(file, 'Shapefile');
    return bytes;
  };
  let count = 0;
  while (left > 0) {
    const records: Uint8Array[] = [];
    while (left > 0 && records.length < 2 * BATCH) {
      const start = await take(RECORD_HEADER);
      records.push(start, await take(2 * viewOf(start).getInt32(4)));
    }
    const geometries = await orDamaged(file, 'Shapefile', () =>
      parseShp(joinBytes([header, ...records])),
    );
    if ((count += geometries.length) > table.count) continue;
    const attributes = await table.take(geometries.length);
    yield attributes.flatMap((properties, at) =>
      properties ? [{ properties, geometry: geometries[at] }] : [],
    );
  }
  if (count !== table.count)
    throw new LayerError({ code: 'shapefile-mismatched', file, shapes: count, rows: table.count });
}

const textOf = async (file?: InputFile): Promise<string | undefined> =>
  file && (await readSyntax(file, LONGEST_DEFINITION)).trim();

const baseName = ({ name }: InputFile): string => name.replace(/^.*[\\/]|\.shp$/gi, '');

export const readLayers: LayerReader = async (
  { file: { name: file }, parts, companions },
  options,
) => {
  const byName = new Map(
    companions.map((part) => [`${shapefileKey(part.name)}.${fileExtension(part.name)}`, part]),
  );
  const namesDiffer = new Set(parts.map(baseName)).size === parts.length;
  const layers: Layer[] = [];
  for (const shp of parts) {
    const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map((extension) =>
      byName.get(`${shapefileKey(shp.name)}.${extension}`),
    );
    const [header, start] = [await readHead(shp, HEADER), dbf && (await readHead(dbf, 8))];
    const isSound = header.length === HEADER && start?.length !== 0;
    const type = isSound ? viewOf(header).getInt32(32, true) : 0;
    layers.push({
      name: namesDiffer ? baseName(shp) : shp.name.slice(0, -4),
      shape: type < 30 ? SHAPES[type % 10] : undefined,
      count: start?.length === 8 ? viewOf(start).getUint32(4, true) : undefined,
      uniform: true,
      system: (await textOf(prj)) || undefined,
      // An archive's other layers may be incomplete, so only the one that is read is checked.
      async *batches(scan) {
        const lacks = `${baseName(shp)}.dbf`;
        if (!dbf) throw new LayerError({ code: 'shapefile-incomplete', file, lacks });
        if (!isSound) throw damaged(file, 'Shapefile');
        const [shapes, rows] = [
          new ByteReader(readBytes(shp, scan)),
          new ByteReader(readBytes(dbf)),
        ];
        try {
          yield* features(file, shapes, await openDbf(file, rows, await textOf(cpg), options));
        } finally {
          await Promise.all([shapes.close(), rows.close()]);
        }
      },
    });
  }
  return layers;
};
