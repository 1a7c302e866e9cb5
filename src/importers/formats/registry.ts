// Every format that is read. To add one, write its reader and give it an entry here.
import type { LayerReader, RasterReader } from '../layers/types';
import { COLUMNS } from '../roads/graph-table';
import type { RoadReader } from '../roads/types';
import {
  hasFields,
  hasKey,
  hasTag,
  isDimacs,
  isJsonLines,
  isScenario,
  isTableWhere,
  type Sign,
} from './signs';

/** `rows` are what places, residents, check-ins and profiles come as: of a table, or features. */
export type Content = 'roads' | 'nodes' | 'rows' | 'raster' | 'city' | 'scenario';

export interface Format {
  /** What users call it. */
  name: string;
  holds: Content[];
  /** A binary format is known by its first bytes, and any other by its `sign`. */
  signature?: RegExp;
  sign?: Sign;
  /** In an archive, the extensions of the files that are worth opening. */
  extensions?: string[];
  /** The extension of the files that make a whole archive one file of this format. */
  inArchive?: string;
  /** Only the part over the town is read, so that a file may be of any size. */
  isReadInPart?: boolean;
  hasSeveralLayers?: boolean;
  /** The format settles the encoding of its text, so the user is not asked. */
  hasFixedEncoding?: boolean;
  /** A table of places or profiles can have the same shape. */
  resemblesData?: boolean;
  /** The format of the second file, where the roads' coordinates are in one. */
  nodes?: Format;
  /** A format has one of these readers. One of rows that has none is read by `readTable`. */
  layers?: () => Promise<{ readLayers: LayerReader }>;
  roads?: () => Promise<{ readRoads: RoadReader }>;
  raster?: () => Promise<{ readRaster: RasterReader }>;
}

const dimacsCoordinates: Format = {
  name: 'DIMACS coordinates (.co)',
  holds: ['nodes'],
  sign: isDimacs('aux', 'v'),
};
const nodeTable: Format = {
  name: 'Node table',
  holds: ['nodes'],
  sign: isTableWhere((table) => table.has(COLUMNS.nodeId, COLUMNS.x, COLUMNS.y)),
  resemblesData: true,
};
const nodeList: Format = {
  name: 'Node list (.cnode)',
  holds: ['nodes'],
  sign: hasFields(3, 2),
  resemblesData: true,
};

/** Signatures are tried first, and then the signs in this order, which has the surest first. */
export const FORMATS = {
  city: { name: 'Bestcorner city', holds: ['city'], signature: /^BESTCITY/ },
  osmPbf: {
    name: 'OpenStreetMap PBF',
    holds: ['roads'],
    signature: /^[^]{6}OSMHeader/,
    extensions: ['pbf'],
    hasFixedEncoding: true,
    roads: () => import('../roads/formats/osm-pbf'),
  },
  shapefile: {
    name: 'Shapefile',
    holds: ['roads', 'rows'],
    signature: /^\0\0'\n/,
    inArchive: 'shp',
    hasSeveralLayers: true,
    layers: () => import('../layers/formats/shapefile'),
  },
  geopackage: {
    name: 'GeoPackage',
    holds: ['roads', 'rows'],
    signature: /^SQLite format 3/,
    extensions: ['gpkg'],
    hasSeveralLayers: true,
    hasFixedEncoding: true,
    layers: () => import('../layers/formats/geopackage'),
  },
  parquet: {
    name: 'Parquet',
    holds: ['roads', 'rows'],
    signature: /^PAR1/,
    extensions: ['parquet', 'geoparquet'],
    isReadInPart: true,
    hasFixedEncoding: true,
    layers: () => import('../layers/formats/parquet'),
  },
  geotiff: {
    name: 'GeoTIFF',
    holds: ['raster'],
    signature: /^(II[*+]\0|MM\0[*+])/,
    extensions: ['tif', 'tiff'],
    isReadInPart: true,
    hasFixedEncoding: true,
    raster: () => import('../layers/formats/geotiff'),
  },
  kml: {
    name: 'KML',
    holds: ['roads', 'rows'],
    sign: ({ syntax }) => hasTag(syntax, /<(\w+:)?kml[\s>]/),
    extensions: ['kmz'],
    inArchive: 'kml',
    hasSeveralLayers: true,
    layers: () => import('../layers/formats/kml'),
  },
  osmXml: {
    name: 'OpenStreetMap XML',
    holds: ['roads'],
    sign: ({ text }) => hasTag(text, /<osm[\s>]/),
    extensions: ['osm'],
    roads: () => import('../roads/formats/osm-xml'),
  },
  jsonLines: {
    name: 'JSON Lines',
    holds: ['roads', 'rows'],
    sign: isJsonLines,
    extensions: ['jsonl', 'jsons', 'ndjson', 'geojsonl', 'geojsons'],
    layers: () => import('../layers/formats/json-lines'),
  },
  scenario: { name: 'Bestcorner scenario', holds: ['scenario'], sign: isScenario },
  overpassJson: {
    name: 'Overpass JSON',
    holds: ['roads'],
    sign: ({ text }) => hasKey(text, /"elements"\s*:\s*\[/),
    roads: () => import('../roads/formats/overpass-json'),
  },
  geojsonLines: {
    name: 'GeoJSON lines',
    holds: ['roads'],
    sign: ({ text }) => hasKey(text, /"(features|coordinates|geometry)"/),
    layers: () => import('../layers/formats/geojson'),
  },
  geojson: {
    name: 'GeoJSON',
    holds: ['rows'],
    sign: ({ json }) => json !== '',
    extensions: ['json', 'geojson'],
    layers: () => import('../layers/formats/geojson'),
  },
  dimacs: {
    name: 'DIMACS graph (.gr)',
    holds: ['roads'],
    sign: isDimacs('sp', 'a'),
    nodes: dimacsCoordinates,
    roads: () => import('../roads/formats/dimacs'),
  },
  dimacsCoordinates,
  edgeTable: {
    name: 'Edge table',
    holds: ['roads'],
    sign: isTableWhere((table) => table.has(COLUMNS.from, COLUMNS.to)),
    resemblesData: true,
    nodes: nodeTable,
    roads: () => import('../roads/formats/node-edge-tables'),
  },
  wktLines: {
    name: 'Table of WKT lines',
    holds: ['roads'],
    sign: isTableWhere((table) => table.findLines() >= 0),
    layers: () => import('../roads/formats/wkt-lines'),
  },
  nodeTable,
  edgeList: {
    name: 'Edge list (.cedge)',
    holds: ['roads'],
    sign: hasFields(4, 1),
    resemblesData: true,
    nodes: nodeList,
    roads: () => import('../roads/formats/edge-list'),
  },
  nodeList,
  workbook: {
    name: 'Excel workbook',
    holds: ['rows'],
    sign: ({ syntax }) => syntax.startsWith('PK\x03'),
    extensions: ['xlsx'],
  },
  textTable: { name: 'Text table', holds: ['rows'], sign: () => true, extensions: ['csv', 'tsv'] },
} satisfies Record<string, Format>;
