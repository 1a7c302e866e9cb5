import { isShapefilePart, shapefileKey } from './shapefile-parts';

const RASTER_PART = /(?<=\.tiff?)\.(aux\.xml|msk|ovr)$/i;

/** Whether a file means nothing without a .shp or a GeoTIFF of the same name. */
export const isCompanion = (name: string): boolean =>
  isShapefilePart(name) || RASTER_PART.test(name);

/** What a file and its companions have in common. */
export const datasetKey = (name: string): string => shapefileKey(name.replace(RASTER_PART, ''));

export const belongsTo = (companion: string, file: string): boolean =>
  isCompanion(companion) && datasetKey(companion) === datasetKey(file);
