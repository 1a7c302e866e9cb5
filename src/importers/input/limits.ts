const MEGABYTE = 1_000_000;

/** The most of each thing that one file may hold. */
const COUNTS = {
  /** The features of one layer, and those of a GeoJSON file that is held whole. */
  features: 20_000_000,
  heldFeatures: 3_000_000,
  /** The corners of all the areas and zones of a scenario. */
  corners: 1_000_000,
  archiveFiles: 10_000,
  /** The cells of a raster that lie over the town. */
  cells: 25_000_000,
  /** Rows or cells with people in them, near the town. */
  residentRows: 3_000_000,
  columns: 2000,
  properties: 2000,
  roadVertices: 3_000_000,
  /** A street grid has two segments for each vertex. */
  roadSegments: 6_000_000,
  /** The nodes of an OpenStreetMap file that are held while it is read, most of them of buildings. */
  extractNodes: 40_000_000,
  places: 250_000,
  checkins: 20_000_000,
  users: 2_000_000,
  venues: 4_000_000,
  profileColumns: 200,
};
export type Limited = keyof typeof COUNTS;

/** The most that Bestcorner takes in. docs/data.md states the main ones. */
export const LIMITS = {
  ...COUNTS,
  /** A file as it is stored. */
  fileBytes: 2000 * MEGABYTE,
  /** A packed file once unpacked. */
  unpackedBytes: 4000 * MEGABYTE,
  /** Real data packs to a tenth or so. Past `packingGraceBytes`, a higher ratio means a zip bomb. */
  packingRatio: 250,
  packingGraceBytes: 64 * MEGABYTE,
  /** JSON is held in memory whole. */
  wholeFileBytes: 400 * MEGABYTE,
  /** The unpacked sheets of a workbook take over ten times their size in memory. */
  workbookBytes: 100 * MEGABYTE,
  /** A GeoPackage is held in memory whole, and so is a packed Parquet file or GeoTIFF. */
  heldBytes: 1000 * MEGABYTE,
  /** A Parquet file is unpacked a group of rows at a time, at over ten times its size. */
  rowGroupBytes: 400 * MEGABYTE,
  rowGroupRows: 5_000_000,
  rowCharacters: 4_000_000,
  /** The premises of a scenario's shortlist. Each is scored afresh after every edit. */
  premises: 300,
  /** The distance rules of a scenario. Each needs a search of all the roads. */
  distanceRules: 50,
  /** Past this, a city is built without its house numbers. */
  addresses: 3_000_000,
} as const;
