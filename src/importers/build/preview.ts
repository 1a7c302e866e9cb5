import { BadInput } from '../../engine/errors';
import { guessListKind } from '../homes/recognise';
import { isAmbiguousNumber, type InputFile } from '../input';
import { openSource } from '../formats/layers';
import { projectionOf } from '../projection';
import { rasterIn, requireResidents } from '../residents';
import { isDegrees, mostlyDegrees } from '../tables/cells/coordinates';
import type { AnyTable } from '../tables/features';
import { guessRole } from '../tables/columns/guess-role';
import { tableIn } from '../tables/open';
import { orientPoints } from '../tables/positions/orientation';
import {
  type PointReader,
  pointReader,
  pointsOnMap,
  samplePoints,
} from '../tables/positions/points';
import { readProfiles } from '../tables/profiles/profiles';
import { TableReader } from '../tables/table-reader';
import { sampleValues } from '../tables/columns/samples';
import { requirePosition } from '../tables/positions/row-locator';
import { BuildError, type FileFormat, type ImportFault } from './messages';
import { isRoadTable, recogniseOther } from './road-or-data';
import type { DataRole, FilePreview, FileRole, PreviewOptions } from './types';

const SHOWN_ROWS = 20;
/** Road files that places or profiles can pass for. */
const LIKE_TABLES: FileFormat[] = ['edge-table', 'node-table', 'edge-list', 'node-list'];

const isDataRole = (role?: FileRole | null): role is DataRole =>
  role === 'places' || role === 'residents' || role === 'checkins' || role === 'profiles';

/** Before the roads are known, points are in degrees if their file says so or they look it. */
async function pointsWithoutRoads(reading: TableReader): Promise<[PointReader | null, boolean]> {
  const points = pointReader(reading, true);
  if (!points) return [null, true];
  if (mostlyDegrees(samplePoints(reading, points).map(([, at]) => at))) return [points, true];
  const { table, corrections } = reading;
  const stated = await projectionOf(table.name, corrections.crs ?? table.features?.system);
  if (!stated?.isProjected) return [pointReader(reading, false), false];
  const read: PointReader['read'] = (row) => {
    const at = points.read(row);
    return at && stated.toDegrees(at);
  };
  return [{ ...points, read }, true];
}

async function showPositions(
  preview: FilePreview,
  reading: TableReader,
  { extent }: PreviewOptions,
): Promise<void> {
  const [points, geographic] = extent
    ? [await pointsOnMap(reading, extent), extent.geographic]
    : await pointsWithoutRoads(reading);
  preview.geographic = geographic;
  if (!points) return;
  const positions = samplePoints(reading, points).map(([row, at]) => ({
    ...at,
    name: reading.text(row, 'name') || reading.text(row, 'category'),
  }));
  if (extent)
    preview.notices.push(...orientPoints(preview.name, positions, extent, points.inDegrees));
  preview.positions = geographic ? positions.filter(isDegrees) : positions;
}

/** The build would leave such a row out, so it is better to ask first. */
function requireClearCounts(reading: TableReader): void {
  const { table } = reading;
  const column = reading.column('count');
  const unclear = !table.decimalMark && sampleValues(table, column).find(isAmbiguousNumber);
  if (!unclear || reading.isWhole(column)) return;
  throw new BuildError({ code: 'count-unclear', column: table.columns[column], text: unclear });
}

async function showMeanings(
  preview: FilePreview,
  reading: TableReader,
  options: PreviewOptions,
): Promise<void> {
  const levels = new Map<string, string[]>();
  try {
    if (reading.role === 'profiles') {
      // The whole file is read, since an order has to place every value.
      for (const column of (await readProfiles(reading)).columns) {
        if (column.kind !== 'number') levels.set(column.name, column.levels);
      }
    } else {
      preview.needsShop = reading.role === 'checkins' && reading.column('place') < 0;
      if (reading.role === 'places') preview.listKind = guessListKind(reading);
      if (!preview.needsShop) await showPositions(preview, reading, options);
      if (reading.role === 'checkins') reading.userColumn();
      else if (reading.role === 'residents') requireResidents(reading);
      else requirePosition(reading);
      requireClearCounts(reading);
      reading.warnOfUnusedColumns(reading.role === 'residents' ? 'count' : undefined);
    }
  } finally {
    preview.columns = reading.report().columns.map((column) => ({
      ...column,
      ...(levels.has(column.name) && { levels: levels.get(column.name) }),
    }));
  }
}

function showTable(preview: FilePreview, table: AnyTable): void {
  const { hasHeader, sheets, layers, features, notices, columns, sample } = table;
  const format: FileFormat = features?.format ?? (sheets.length > 0 ? 'workbook' : 'text-table');
  Object.assign(preview, { format, hasHeader, sheets, layers, notices, needsNodes: false });
  preview.layer = features?.layer;
  preview.columns = columns.map((name) => ({ name, meaning: 'ignore' }));
  preview.rows = sample
    .slice(0, SHOWN_ROWS)
    .map(({ cells }) => columns.map((_, index) => cells[index] ?? ''));
}

async function fill(preview: FilePreview, file: InputFile, options: PreviewOptions): Promise<void> {
  const source = await openSource(file, options);
  const isRaster = source.format === 'geotiff' && (options.role ?? 'residents') === 'residents';
  const other =
    isDataRole(options.role) && !isRaster ? null : await recogniseOther(source, options);
  Object.assign(preview, other, options.role && { role: options.role });
  const mayBeTable = !other || LIKE_TABLES.includes(other.format);
  if (isRaster) return void (await rasterIn(source));
  if (options.role ? !isDataRole(options.role) : !mayBeTable) return;
  const table = await tableIn(source, { ...options, role: options.role as DataRole | undefined });
  if (other && isRoadTable(table, other.needsNodes ? 'roads' : 'nodes')) return;
  const role = (options.role as DataRole | undefined) ?? guessRole(table);
  showTable(preview, table);
  preview.role = role;
  if (!role) throw new BuildError({ code: 'role-unclear', file: file.name });
  await showMeanings(preview, new TableReader(table, role, options), options);
}

/** What a file seems to hold, for the user to check before building. A fault is given as `problem`. */
export async function previewFile(
  file: InputFile,
  options: PreviewOptions = {},
): Promise<FilePreview> {
  const preview: FilePreview = {
    name: file.name,
    role: options.role ?? null,
    format: 'unknown',
    needsNodes: false,
    needsShop: false,
    problem: null,
    hasHeader: false,
    sheets: [],
    layers: [],
    columns: [],
    rows: [],
    positions: [],
    geographic: true,
    notices: [],
  };
  try {
    await fill(preview, file, options);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    preview.problem = error.fault as ImportFault;
  }
  return preview;
}
