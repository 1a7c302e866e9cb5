import { BadInput } from '../../engine/errors';
import { isAmbiguousNumber, type InputFile, type Table } from '../input';
import { isDegrees } from '../tables/coordinates';
import { guessRole, sampleValues } from '../tables/guess-columns';
import { RowError } from '../tables/messages';
import { orientPoints } from '../tables/orientation';
import { requirePosition } from '../tables/places';
import { pointReader } from '../tables/positions';
import { readProfiles } from '../tables/profiles';
import { openTable, Reading } from '../tables/reading';
import { BuildError, type FileFormat, type ImportFault } from './messages';
import { isRoadTable, recogniseOther } from './recognise';
import type { DataRole, FilePreview, FileRole, PreviewOptions } from './types';

const SHOWN_ROWS = 20;
/** Road files that places or profiles can pass for. */
const LIKE_TABLES: FileFormat[] = ['edge-table', 'node-table', 'edge-list', 'node-list'];

const isDataRole = (role?: FileRole | null): role is DataRole =>
  role === 'places' || role === 'checkins' || role === 'profiles';

function samplePositions(reading: Reading, geographic: boolean): FilePreview['positions'] {
  const points = pointReader(reading, geographic);
  return reading.table.sample.flatMap((row) => {
    try {
      const point = points?.read(row);
      return point
        ? [{ ...point, name: reading.text(row, 'name') || reading.text(row, 'category') }]
        : [];
    } catch (error) {
      if (error instanceof RowError) return [];
      throw error;
    }
  });
}

function showPositions(preview: FilePreview, reading: Reading, { extent }: PreviewOptions): void {
  const asDegrees = samplePositions(reading, true);
  const fitting = asDegrees.filter(({ x, y }) => isDegrees({ x, y }) || isDegrees({ x: y, y: x }));
  preview.geographic = extent?.geographic ?? fitting.length * 2 >= asDegrees.length;
  const positions = preview.geographic ? asDegrees : samplePositions(reading, false);
  const inDegrees = pointReader(reading, preview.geographic)?.inDegrees ?? false;
  if (extent) preview.notices.push(...orientPoints(preview.name, positions, extent, inDegrees));
  preview.positions = preview.geographic ? positions.filter(isDegrees) : positions;
}

/** The build would leave such a row out, so it is better to ask first. */
function requireClearCounts(reading: Reading): void {
  const { table } = reading;
  const column = reading.column('count');
  const unclear = !table.decimalMark && sampleValues(table, column).find(isAmbiguousNumber);
  if (!unclear) return;
  throw new BuildError({ code: 'count-unclear', column: table.columns[column], text: unclear });
}

async function showMeanings(
  preview: FilePreview,
  reading: Reading,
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
      if (!preview.needsShop) showPositions(preview, reading, options);
      if (reading.role === 'checkins') reading.userColumn();
      else requirePosition(reading);
      requireClearCounts(reading);
    }
  } finally {
    preview.columns = reading.report().columns.map((column) => ({
      ...column,
      ...(levels.has(column.name) && { levels: levels.get(column.name) }),
    }));
  }
}

function showTable(preview: FilePreview, table: Table): void {
  const { hasHeader, sheets, notices, columns, sample } = table;
  const format: FileFormat =
    'geometries' in table ? 'geojson' : sheets.length > 0 ? 'workbook' : 'text-table';
  Object.assign(preview, { format, hasHeader, sheets, notices, needsNodes: false });
  preview.columns = columns.map((name) => ({ name, meaning: 'ignore' }));
  preview.rows = sample
    .slice(0, SHOWN_ROWS)
    .map(({ cells }) => columns.map((_, index) => cells[index] ?? ''));
}

async function fill(preview: FilePreview, file: InputFile, options: PreviewOptions): Promise<void> {
  const other = isDataRole(options.role) ? null : await recogniseOther(file);
  Object.assign(preview, other, options.role && { role: options.role });
  const mayBeTable = !other || LIKE_TABLES.includes(other.format);
  if (options.role ? !isDataRole(options.role) : !mayBeTable) return;
  const table = await openTable(file, options);
  if (other && isRoadTable(table, other.needsNodes ? 'roads' : 'nodes')) return;
  const role = (options.role as DataRole | undefined) ?? guessRole(table);
  showTable(preview, table);
  preview.role = role;
  if (!role) throw new BuildError({ code: 'role-unclear', file: file.name });
  await showMeanings(preview, new Reading(table, role, options), options);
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
