import { z } from 'zod';
import type { Point } from '../../engine/network/types';
import type { Area, Polygon, Rules } from '../../engine/scenario/scenario';
import { fileStem, type InputFile } from '../input';
import { isJson, readFeatureTable, type Geometry } from './features';
import { type ReadingNotice, RowError, TableError } from './messages';
import { orientPoints, type Extent } from './orientation';
import { noticesWithSkipped, Reading } from './reading';
import { unifyCategories } from './spellings';
import type { Corrections } from './types';

const corner = z
  .array(z.number())
  .min(2)
  .transform(([x, y]): Point => ({ x, y }));
const polygonsSchema = z.array(z.array(z.array(corner).min(3)).min(1));

function polygonsOf(geometry: Geometry | null): Point[][][] {
  const parts: (Geometry | null)[] = Array.isArray(geometry?.geometries)
    ? geometry.geometries
    : [geometry];
  return parts.flatMap((part) => {
    if (part?.type !== 'Polygon' && part?.type !== 'MultiPolygon') return [];
    const parsed = polygonsSchema.safeParse(
      part.type === 'Polygon' ? [part.coordinates] : part.coordinates,
    );
    if (parsed.success) return parsed.data;
    throw new RowError({ code: 'broken-polygon' });
  });
}

async function readPolygons(
  file: InputFile,
  extent: Extent,
  role: 'zones' | 'areas',
  corrections: Corrections,
): Promise<{ zones: Rules['zones']; notices: ReadingNotice[] }> {
  if (!(await isJson(file))) {
    throw new TableError({ code: 'not-geojson', file: file.name });
  }
  const table = await readFeatureTable(file, corrections);
  const reading = new Reading(table, role, corrections);
  const found: { name: string; category: string; rent?: number; shapes: Point[][][] }[] = [];
  await reading.each((row) => {
    const shapes = polygonsOf(table.geometries[row.number - 1]);
    if (shapes.length === 0) return reading.skip(row.number, { code: 'not-a-polygon' });
    const name = reading.text(row, 'name') || `${fileStem(file.name)} ${row.number}`;
    found.push({
      name,
      category: reading.text(row, 'use'),
      rent: reading.size(row, 'rent'),
      shapes,
    });
  });
  reading.requireSome();
  unifyCategories(found, []);
  reading.notices.push(
    ...orientPoints(
      file.name,
      found.flatMap(({ shapes }) => shapes.flat(2)),
      extent,
      false,
    ),
  );
  const zones = found.map(({ name, category, rent, shapes }) => ({
    name,
    polygons: shapes.map((rings): Polygon => rings.map((ring) => ring.map(({ x, y }) => [x, y]))),
    ...(rent !== undefined && { rent }),
    ...(category && { use: category }),
  }));
  return { zones, notices: noticesWithSkipped(reading) };
}

/** GeoJSON polygons with their name, rent and land use. `extent` is the city's network. */
export function readZones(
  file: InputFile,
  extent: Extent,
  corrections: Corrections = {},
): ReturnType<typeof readPolygons> {
  return readPolygons(file, extent, 'zones', corrections);
}

/** GeoJSON polygons to search in or keep out of. */
export async function readAreas(
  file: InputFile,
  extent: Extent,
): Promise<{ areas: Area[]; notices: ReadingNotice[] }> {
  const { zones, notices } = await readPolygons(file, extent, 'areas', {});
  return { areas: zones, notices };
}
