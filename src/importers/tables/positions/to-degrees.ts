import type { Point } from '../../../engine/network/types';
import { loadReader } from '../../input/lazy';
import { type Projection, projectionOf } from '../../projection';
import { couldBeDegrees, mostlyDegrees, swapped } from '../cells/coordinates';
import { TableError } from '../messages';
import type { Extent } from './extent';
import { isNear } from './orientation';
import type { TableReader } from '../table-reader';

type Convert = (point: Point) => Point;

const asTheyAre: Convert = (point) => point;

/** The code that PostGIS writes with each geometry. */
function systemInCells(reader: TableReader): string | undefined {
  const column = reader.column('point');
  const srid = reader.table.sample.map((row) => reader.geometry(row, column)?.srid).find(Boolean);
  return srid ? `EPSG:${srid}` : undefined;
}

/**
 * How to bring a table's coordinates onto the roads, judging by a sample of them. Its system is the
 * one that the user gave, or that the file states, or that of the roads. Otherwise it asks.
 */
export async function conversionFor(
  reader: TableReader,
  sample: Point[],
  extent: Extent,
): Promise<Convert> {
  const { table, corrections, notices } = reader;
  const file = table.name;
  if (!extent.geographic || sample.length === 0) return asTheyAre;
  const landing = (convert: Convert): number =>
    sample.filter((point) => isNear(extent, convert(point))).length;
  const using = ({ toDegrees, name: system, lacksDatum, isProjected }: Projection): Convert => {
    if (lacksDatum) notices.push({ code: 'datum-unknown', file, system });
    const turned: Convert = (point) => toDegrees(swapped(point));
    if (!isProjected || landing(toDegrees) > 0 || landing(turned) === 0) return toDegrees;
    notices.push({ code: 'axes-swapped', file });
    return turned;
  };

  const areDegrees = mostlyDegrees(sample);
  const system = corrections.crs ?? table.features?.system ?? systemInCells(reader);
  const stated = await projectionOf(file, system);
  // Portals often keep the name of a system after converting to degrees, and the other way round.
  if (stated && stated.isProjected !== areDegrees) return using(stated);
  if (stated?.isProjected && landing(stated.toDegrees) > 0) return using(stated);
  if (stated?.isProjected) notices.push({ code: 'system-ignored', file, system: stated.name });
  if (areDegrees) return asTheyAre;

  const ofRoads = await projectionOf(file, extent.system);
  if (ofRoads && landing(ofRoads.toDegrees) > 0) {
    notices.push({ code: 'system-of-roads', file, system: ofRoads.name });
    return ofRoads.toDegrees;
  }
  const { likelySystems } = await loadReader(table, () => import('../../projection/likely'));
  const projected = sample.filter((point) => !couldBeDegrees(point));
  const likely = likelySystems(projected, extent.box, extent.network);
  throw new TableError({ code: 'projected-on-degrees', file, example: projected[0], likely });
}
