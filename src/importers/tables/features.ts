import type { Box, Point } from '../../engine/network/types';
import {
  checkLimit,
  type FileNotice,
  type InputFile,
  isObject,
  LIMITS,
  readJson,
  readTextHead,
  type Table,
} from '../input';
import { widen } from '../geometry/box';
import { TableError } from './messages';
import type { Corrections } from './types';

export interface Geometry {
  type?: unknown;
  coordinates?: unknown;
  geometries?: unknown;
}

interface Feature extends Geometry {
  id?: unknown;
  geometry?: Geometry | null;
  properties?: unknown;
  features?: unknown;
}

/** The column that holds a feature's position, as WKT. */
export const GEOMETRY_COLUMN = 'geometry';

/** The start of a file, for telling its syntax. Any bytes can be read as Latin-1. */
export const readSyntax = (file: InputFile, length: number): Promise<string> =>
  readTextHead(file, length, { encoding: 'latin1' });

export async function isJson(file: InputFile): Promise<boolean> {
  const head = (await readSyntax(file, 1000)).slice(0, 1000);
  return /^(\s*(```|\/\/).*\n)*\s*(\{|\[\s*[{\]])/.test(head);
}

/** The middle of a geometry's extent, so that a building's outline stands for its place. */
function centre(geometry: Geometry): Point | null {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  const pending = [geometry.coordinates ?? geometry.geometries];
  // The list grows as it is walked, so that deep nesting cannot overflow the stack.
  for (const item of pending) {
    if (!Array.isArray(item)) {
      if (isObject(item)) pending.push(item.coordinates);
    } else if (isObject(item[0])) {
      for (const part of item) pending.push(part);
    } else if (item.length > 0) {
      const [x, y] = [0, 1].map((axis) => Number.parseFloat(String(item[axis])));
      widen(box, x, y);
    }
  }
  return Number.isFinite(box[0] + box[1])
    ? { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 }
    : null;
}

function listFeatures(name: string, json: unknown): Feature[] {
  const root: Feature = isObject(json) ? json : {};
  const list = Array.isArray(json) ? json : (root.features ?? (root.type ? [root] : null));
  if (!Array.isArray(list)) throw new TableError({ code: 'no-features', file: name });
  checkLimit(name, list.length, LIMITS.places, 'features');
  return list.map((item: unknown): Feature => {
    if (!isObject(item)) return {};
    if (item.type === 'Feature' || 'geometry' in item) return item;
    return item.type && (item.coordinates || item.geometries)
      ? { geometry: item }
      : { properties: item };
  });
}

function featureCells({ id, properties, geometry }: Feature): Map<string, string> {
  const own = isObject(properties) ? properties : {};
  // Overpass and osmtogeojson keep the attributes under "tags".
  const entries = Object.entries({ id, ...own, ...(isObject(own.tags) ? own.tags : {}) });
  const cells = new Map<string, string>();
  for (const [key, value] of entries) {
    if (value !== null && value !== undefined && !isObject(value))
      cells.set(key, String(value).trim());
  }
  const point = isObject(geometry) ? centre(geometry) : null;
  if (point) cells.set(GEOMETRY_COLUMN, `POINT (${point.x} ${point.y})`);
  return cells;
}

export interface FeatureTable extends Table {
  /** For each row. */
  geometries: (Geometry | null)[];
}

/** GeoJSON as a table with a row for each feature, so that its properties are read as columns are. */
export async function readFeatureTable(
  file: InputFile,
  options: Corrections,
): Promise<FeatureTable> {
  const notices: FileNotice[] = [];
  const onNotice = (notice: FileNotice): number => notices.push(notice);
  const features = listFeatures(file.name, await readJson(file, { ...options, onNotice }));
  const records = features.map(featureCells);
  const columns = [...new Set(records.flatMap((cells) => [...cells.keys()]))];
  checkLimit(file.name, columns.length, LIMITS.columns, 'properties');
  const rows = (start: number): Table['sample'] =>
    records.slice(start, start + 1000).map((record, index) => ({
      number: start + index + 1,
      cells: columns.map((column) => record.get(column) ?? ''),
    }));
  return {
    name: file.name,
    hasHeader: true,
    columns,
    sample: rows(0),
    decimalMark: options.decimalMark ?? '.',
    sheets: [],
    notices,
    geometries: features.map(({ geometry }) => (isObject(geometry) ? geometry : null)),
    async *batches() {
      for (let start = 0; start < records.length; start += 1000) yield rows(start);
    },
  };
}
