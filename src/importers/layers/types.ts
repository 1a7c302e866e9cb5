import type { Box } from '../../engine/network/types';
import type { Geometry, Shape } from '../geometry/shapes';
import type { InputFile, ReadOptions } from '../input';
import type { JsonObject } from '../input/json-stream';
import type { LayerNotice } from './messages';

export type LayerFormat = 'geojson' | 'json-lines' | 'shapefile' | 'geopackage' | 'kml' | 'parquet';

/** What the user says about a file with shapes, or about an archive. */
export interface SourceOptions {
  /** A Shapefile's other files, where it is not zipped. */
  companions?: InputFile[];
  /** A layer, a folder of KML or a file of an archive. Default: the likeliest for the purpose. */
  layer?: string;
  /** The coordinate system, in place of any that the file states: "EPSG:2263", or "plane". */
  crs?: string;
  /** A label such as "windows-1251". */
  encoding?: string;
  /** Cancels every read of the file. */
  signal?: AbortSignal;
}

/** A file, out of any archive, and what it was found to be. */
export interface Source {
  /** It has the name that the user knows it by. */
  file: InputFile;
  /** Null for text tables, workbooks and OpenStreetMap, which their own readers tell apart. */
  format: LayerFormat | 'geotiff' | null;
  /** Where the format has several files. */
  parts: InputFile[];
  /** What else `layer` could name in its archive. */
  choices: string[];
  notices: LayerNotice[];
}

export interface Feature {
  id?: unknown;
  properties: JsonObject;
  geometry: Geometry | null;
}

export interface Pass extends Pick<ReadOptions, 'onProgress'> {
  /** In degrees. A format with an index may leave out what lies outside it. */
  box?: Box;
}

export interface Layer {
  name: string;
  /** Where the file says that all its features are of one shape, or have none. */
  shape?: Shape | 'none';
  count?: number;
  /** Whether every feature has every property, so that the first few show them all. */
  uniform: boolean;
  /** A code or a definition, as the file states it. GeoJSON may state it only at its end. */
  system?: string;
  /** The features, from the start each time. */
  batches(pass?: Pass): AsyncGenerator<Feature[], void>;
}

export interface LayerOptions extends SourceOptions {
  /** The shapes that suit the purpose, the best first. */
  wanted: (Shape | 'none')[];
  /** The usual names of a layer for the purpose. */
  usualName?: RegExp;
}

/** The one interface of the formats. It reads no more than it takes to list the layers. */
export type LayerReader = (source: Source, options: LayerOptions) => Promise<Layer[]>;

/** What a reader hands over at once. */
export const BATCH = 1000;

/** The name of the layer that is a whole KML document. */
export const ALL_FOLDERS = '*';
