import type { FileFormat } from '../../importers/build/messages';
import { ALL_FOLDERS } from '../../importers/layers/types';

export const layerLabel = (layer: string): string =>
  layer === ALL_FOLDERS ? 'All of them' : layer;

/** What users call each format. */
export const FORMAT_NAMES: Record<FileFormat, string> = {
  'osm-pbf': 'OpenStreetMap PBF',
  'osm-xml': 'OpenStreetMap XML',
  'overpass-json': 'Overpass JSON',
  'geojson-lines': 'GeoJSON lines',
  'dimacs-graph': 'DIMACS graph (.gr)',
  'dimacs-coordinates': 'DIMACS coordinates (.co)',
  'edge-table': 'Edge table',
  'node-table': 'Node table',
  'edge-list': 'Edge list (.cedge)',
  'node-list': 'Node list (.cnode)',
  'wkt-lines': 'Table of WKT lines',
  geojson: 'GeoJSON',
  'json-lines': 'JSON Lines',
  shapefile: 'Shapefile',
  geopackage: 'GeoPackage',
  kml: 'KML',
  parquet: 'Parquet',
  geotiff: 'GeoTIFF',
  workbook: 'Excel workbook',
  'text-table': 'Text table',
  city: 'Bestcorner city',
  scenario: 'Bestcorner scenario',
  unknown: 'Unknown',
};
