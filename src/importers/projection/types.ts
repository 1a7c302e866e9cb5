import type { Box, Point } from '../../engine/network/types';

/** Both ways give NaN for a point that the system does not reach. */
export interface Projection {
  name: string;
  /** Whether its coordinates are lengths, and not angles. */
  isProjected: boolean;
  /** Whether it is on an old datum whose shift from WGS 84 is not known. */
  lacksDatum?: boolean;
  toDegrees(point: Point): Point;
  fromDegrees(point: Point): Point;
}

/** What `scripts/projections` writes from the EPSG dataset. */
export interface SystemTable {
  /** By code. The box is the area of use, and has its west above its east across the date line. */
  systems: Record<string, [name: string, definition: string, box?: Box]>;
  /** The shift to WGS 84, by each name of a datum as `datumKey` gives it. */
  shifts: Record<string, string>;
  /** Codes by Esri's older ones, and by its names for grids that count westward without saying so. */
  aliases: Record<string, string>;
}

/** What stays the same in Esri's "D_European_1950" and EPSG's "European Datum 1950". */
export const datumKey = (name: string): string =>
  name.toLowerCase().replace(/^(d|gcs)_|datum|geodetic|[^a-z\d]/g, '');
