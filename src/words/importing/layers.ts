import type { LayerFault, LayerNotice } from '../../importers/layers/messages';
import type { ProjectionFault, ProjectionNotice } from '../../importers/projection/messages';
import { formatCount, plural } from '../grammar';
import type { Phrasebook } from '../phrasebook';
import { flagHint, listExcerpt, quoted } from './grammar';
import { megabytes } from './measures';

const SHAPES = {
  points: 'points',
  lines: 'lines',
  polygons: 'polygons',
  raster: 'a raster, which can only give residents',
  none: 'no shapes',
};

export const LAYER_MESSAGES: Phrasebook<LayerFault | LayerNotice> = {
  'layer-damaged': ({ file, format }) =>
    `${file} is a damaged or incomplete ${format}${format === 'KML' || format === 'Parquet' ? ' file' : ''}. Fetch or save it again.`,
  'shapefile-incomplete': ({ file, lacks }) =>
    `${file} lacks ${lacks}, in which a Shapefile keeps its names and other columns. Give the .shp, .dbf and .prj together.`,
  'shapefile-mismatched': ({ file, shapes, rows }) =>
    `${file} has ${plural(shapes, 'shape')} but its .dbf has ${plural(rows, 'row')}, so they do not belong together. Export it again.`,
  'layer-missing': ({ file, layer, layers }) =>
    `${file} has no layer ${quoted(layer)}. It has ${listExcerpt(layers, quoted)}.`,
  'wrong-geometry': ({ file, has, needs }) =>
    `${file} holds ${SHAPES[has]}, where ${needs.filter((shape) => shape !== 'none').join(' or ')} are needed.`,
  'geometry-unreadable': ({ file, feature }) =>
    `${file}, feature ${feature}: its geometry is damaged, or is not a point, line or polygon.`,
  'row-group-too-large': ({ file, mostBytes, mostRows }) =>
    `${file} has a row group over the limit of ${megabytes(mostBytes)} or ${formatCount(mostRows)} rows. Write it with smaller row groups.`,
  'no-features': ({ file }) => `${file} is JSON but not GeoJSON: it has no features.`,
  'no-layers': ({ file }) =>
    `${file} is a database with no layer of features. If it is a GeoPackage with a raster, export that as a GeoTIFF.`,
  'kml-links-only': ({ file }) =>
    `${file} only links to a map on the web, which is not fetched. Export it again with its data: in My Maps, untick “Keep data up to date”.`,
  'raster-unplaced': ({ file }, formatter) =>
    `${file} does not say where on the globe it lies. Give its EPSG code${flagHint('--crs', formatter)}, or export it as a GeoTIFF with its coordinate system.`,
  'raster-is-picture': ({ file }) =>
    `${file} is a picture in colours. Residents need a raster with the number of people in each cell.`,
  'raster-compression': ({ file }) =>
    `${file} is compressed in a way that is not read. Convert it with "gdal_translate -co COMPRESS=DEFLATE FILE out.tif".`,
  'partition-differs': ({ file }) =>
    `${file} has other columns, or another coordinate system, than the first file of its dataset.`,
  'layer-guessed': ({ file, layer, others }, formatter) =>
    `Of ${file}, ${quoted(layer)} was read. You can choose another layer${flagHint('--layer', formatter)}: ${listExcerpt(others, quoted)}.`,
};

export const PROJECTION_MESSAGES: Phrasebook<ProjectionFault | ProjectionNotice> = {
  'system-unknown': ({ file, system }, formatter) =>
    `${file}: the coordinate system ${quoted(system)} is not a projection that Bestcorner knows. Give its EPSG code${flagHint('--crs', formatter)}, or export the file in WGS 84 (EPSG:4326).`,
  'system-misfit': ({ file, system }, formatter) =>
    `${file} has coordinates that are off the globe in ${quoted(system)}. Give the EPSG code of the system that it is really in${flagHint('--crs', formatter)}.`,
  'datum-unknown': ({ file, system }) =>
    `${file} is in ${quoted(system)}, whose datum is not known, so it may lie a few hundred metres off. Check it on the map.`,
  'system-of-roads': ({ file, system }) =>
    `${file} states no coordinate system, and was read in that of the roads, ${quoted(system)}.`,
  'system-ignored': ({ file, system }) =>
    `${file} is said to be in ${quoted(system)}, but its coordinates are degrees, and were read so.`,
};
