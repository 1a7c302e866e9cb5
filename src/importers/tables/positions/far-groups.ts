// A Parquet file may cover the world. Its groups of rows that lie far from the town are not decoded.
import { areApart, boxOf, padded } from '../../../engine/network/box';
import type { Box, Point } from '../../../engine/network/types';
import { parseNumber } from '../../input';
import { labelOf } from '../../input/labels';
import type { RowGroup } from '../../layers/row-groups';
import { isDegrees } from '../cells/coordinates';
import { GEOMETRY_COLUMN } from '../features';
import type { TableReader } from '../table-reader';
import type { Meaning } from '../types';
import type { Extent } from './extent';
import { nearBox } from './orientation';

type Convert = (point: Point) => Point;

/** The box around the positions that are read from a group, in the file's coordinates. */
function positionsIn({ guess }: TableReader, group: RowGroup): Box | null {
  const pair: Meaning[] = guess.has('lon') && guess.has('lat') ? ['lon', 'lat'] : ['x', 'y'];
  const [x, y] = pair.map((meaning) => guess.column(meaning)?.name);
  const shapes = guess.column('point')?.name;
  if (x && y) return shapes ? null : group.box([x, y]);
  return shapes === GEOMETRY_COLUMN ? group.box() : null;
}

/** Null where any of it is off the globe. */
function inDegrees([west, south, east, north]: Box, convert: Convert): Box | null {
  const steps = [0, 0.25, 0.5, 0.75, 1];
  const grid = steps.flatMap((across) =>
    steps.map((up) => ({ x: west + across * (east - west), y: south + up * (north - south) })),
  );
  const points = grid.map(convert);
  if (!points.every(isDegrees)) return null;
  const box = boxOf(points);
  // A projection bends the sides of the box between these points.
  const isBent = points[0].x !== west;
  return padded(box, isBent ? Math.max(box[2] - box[0], box[3] - box[1]) / 10 : 0);
}

/**
 * The groups in which no position is near the town, even with its axes swapped. The first few are
 * not among them if they have under `mostNamed` rows in all, so that the report can name those rows.
 */
export function farGroups(
  reader: TableReader,
  extent: Extent,
  convert: Convert,
  mostNamed: number,
): RowGroup[] {
  if (!extent.geographic) return [];
  const near = nearBox(extent);
  const mirrored: Box = [near[1], near[0], near[3], near[2]];
  let rows = 0;
  return (reader.table.groups ?? []).filter((group) => {
    const stated = positionsIn(reader, group);
    const box = stated && inDegrees(stated, convert);
    return (
      box && areApart(box, near) && areApart(box, mirrored) && (rows += group.count) > mostNamed
    );
  });
}

/** The sum of the counts in these groups, of which only those columns are decoded. */
export async function countIn(reader: TableReader, groups: RowGroup[]): Promise<number> {
  const columns = reader.table.columns.filter((_, at) => reader.meanings[at] === 'count');
  const mark = reader.table.decimalMark ?? '.';
  let sum = 0;
  for (const column of columns)
    for (const group of groups)
      for await (const batch of group.batches(column))
        for (const { properties } of batch)
          sum += Math.max(0, parseNumber(labelOf(properties[column]) ?? '', mark) || 0);
  return sum;
}
