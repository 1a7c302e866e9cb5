import type { Box, Point } from '../../../engine/network/types';
import type { Polygon, Rules } from '../../../engine/scenario/scenario';
import { areApart, boxOf, padded } from '../../../engine/network/box';
import { checkLimit, fileStem, type InputFile } from '../../input';
import { wrongGeometry } from '../../layers/messages';
import { swapped } from '../cells/coordinates';
import type { ReadingNotice } from '../messages';
import { openTable } from '../open';
import type { Extent } from '../positions/extent';
import { missesTown, orientPoints } from '../positions/orientation';
import { polygonsOf } from '../positions/polygons';
import { pointsOnMap } from '../positions/points';
import { TableReader } from '../table-reader';
import { unifyCategories } from '../cells/spellings';
import type { Corrections } from '../types';

/** Degrees are rounded to a centimetre. A projection leaves ten more digits, which would double a scenario's size. */
const DIGITS = 1e7;
const NEAR_DEGREES = 0.1;
const KEPT_IN_ANY_CASE = 20;

const meets = (corners: Point[], box: Box): boolean => !areApart(boxOf(corners), box);

/** Polygons to search in or keep out of, or as zones with their rent and land use. */
export async function readPolygons(
  file: InputFile,
  extent: Extent,
  role: 'zones' | 'areas',
  corrections: Corrections = {},
): Promise<{ polygons: Rules['zones']; notices: ReadingNotice[] }> {
  const table = await openTable(file, { ...corrections, role });
  const reader = new TableReader(table, role, corrections);
  const points = await pointsOnMap(reader, extent);
  if (!points) throw reader.lacks('polygons');
  reader.warnOfUnusedColumns(role === 'zones' ? 'rent' : undefined);
  const convert = (corner: Point): Point => {
    const at = points.convert(corner);
    if (at === corner) return at;
    return { x: Math.round(at.x * DIGITS) / DIGITS, y: Math.round(at.y * DIGITS) / DIGITS };
  };
  const found: { name: string; category: string; rent?: number; shapes: Point[][][] }[] = [];
  // A file may cover a country. Its first polygons are kept in any case, to show where it lies.
  const near = extent.geographic ? padded(extent.box, NEAR_DEGREES) : null;
  let cornerCount = 0;
  await reader.each((row) => {
    const shapes = polygonsOf(reader.geometry(row), convert);
    if (shapes.length === 0) return reader.skip(row.number, { code: 'not-a-polygon' });
    const own = shapes.flat(2);
    const isFar = near && !meets(own, near) && !meets(own.map(swapped), near);
    if (isFar && found.length >= KEPT_IN_ANY_CASE)
      return reader.skip(row.number, { code: 'outside-town' });
    checkLimit(file.name, (cornerCount += own.length), 'corners');
    found.push({
      name: reader.text(row, 'name') || `${fileStem(file.name)} ${row.number}`,
      category: reader.text(row, 'use'),
      rent: reader.amount(row, 'rent'),
      shapes,
    });
  });
  const has = table.features?.shape ?? 'polygons';
  if (found.length === 0 && has !== 'polygons') throw wrongGeometry(file.name, has, ['polygons']);
  reader.requireSome();
  unifyCategories(found, []);
  const corners = found.flatMap(({ shapes }) => shapes.flat(2));
  reader.notices.push(...orientPoints(file.name, corners, extent, false));
  if (!meets(corners, extent.box)) throw missesTown(file.name, extent, corners[0]);
  const polygons = found.map(({ name, category, rent, shapes }) => ({
    name,
    polygons: shapes.map((rings): Polygon => rings.map((ring) => ring.map(({ x, y }) => [x, y]))),
    ...(rent !== undefined && { rent }),
    ...(category && { use: category }),
  }));
  return { polygons, notices: reader.noticesWithSkipped() };
}
