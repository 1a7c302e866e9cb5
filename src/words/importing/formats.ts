import type { FileFormat } from '../../importers/build/messages';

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
  geojson: 'GeoJSON',
  workbook: 'Excel workbook',
  'text-table': 'Text table',
  city: 'Bestcorner city',
  scenario: 'Bestcorner scenario',
  unknown: 'Unknown',
};
