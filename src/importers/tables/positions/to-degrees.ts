import type { Point } from '../../../engine/network/types';
import { loadReader } from '../../input/lazy';
import { type Projection, projectionOf } from '../../projection';
import { couldBeDegrees, mostlyDegrees, swapped } from '../cells/coordinates';
import type { Extent } from './extent';
import { isNear } from './orientation';
import type { TableReader } from '../table-reader';

type Convert = (point: Point) => Point;

const asTheyAre: Convert = (point) => point;

/** The code that PostGIS writes with each geometry. */
function systemInCells(reader: TableReader): string | undefined {
  const srid = reader.table.sample.map((row) => reader.geometry(row)?.srid).find(Boolean);
  return srid ? `EPSG:${srid}` : undefined;
}

/**
 * How to bring a table's coordinates onto the roads, judging by a sample of them. Its system is the
 * one that the user gave, or that the file states, or that of the roads. Otherwise it is refused.
 */
export async function conversionFor(
  reader: TableReader,
  sample: Point[],
  extent: Extent,
): Promise<Convert> {
  const { table, corrections } = reader;
  if (!extent.geographic || sample.length === 0) return asTheyAre;
  const landsInTown = (convert: Convert): boolean =>
    sample.some((point) => isNear(extent, convert(point)));
  const using = ({ toDegrees, name: system, lacksDatum, isProjected }: Projection): Convert => {
    if (lacksDatum) reader.warn({ code: 'datum-unknown', system });
    const turned: Convert = (point) => toDegrees(swapped(point));
    if (!isProjected || landsInTown(toDegrees) || !landsInTown(turned)) return toDegrees;
    reader.warn({ code: 'axes-swapped' });
    return turned;
  };

  const areDegrees = mostlyDegrees(sample);
  const system = corrections.crs ?? table.features?.system ?? systemInCells(reader);
  const stated = await projectionOf(table.name, system);
  // Portals often keep the name of a system after converting to degrees, and the other way round.
  if (stated && stated.isProjected !== areDegrees) return using(stated);
  if (stated?.isProjected && landsInTown(stated.toDegrees)) return using(stated);
  if (stated?.isProjected) reader.warn({ code: 'system-ignored', system: stated.name });
  if (areDegrees) return asTheyAre;

  const ofRoads = await projectionOf(table.name, extent.system);
  if (ofRoads && landsInTown(ofRoads.toDegrees)) {
    reader.warn({ code: 'system-of-roads', system: ofRoads.name });
    return ofRoads.toDegrees;
  }
  const { likelySystems } = await loadReader(table, () => import('../../projection/likely'));
  const projected = sample.filter((point) => !couldBeDegrees(point));
  const likely = likelySystems(projected, extent.box, extent.network);
  throw reader.error({ code: 'projected-on-degrees', example: projected[0], likely });
}
