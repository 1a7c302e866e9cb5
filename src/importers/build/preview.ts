import { BadInput } from '../../engine/errors';
import { openRaster } from '../formats/layers';
import { openInput, type OpenedFile } from '../formats/open';
import { type Content, type Format } from '../formats/registry';
import { guessListKind } from '../homes/recognise';
import type { InputFile } from '../input';
import { projectionOf } from '../projection';
import { countBandsOf } from '../residents/bands';
import { requireClearMark } from '../residents/count-columns';
import { isTableOfCounts, placingIn, previewResidents } from '../residents/preview';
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
import { requirePosition } from '../tables/positions/row-locator';
import { BuildError, type ImportFault } from './messages';
import { isRoadTable, peekAtLayer } from './road-or-data';
import { listsStores, showStores } from './stores/recognise';
import type { DataRole, FilePreview, FileRole, PreviewOptions } from './types';

const SHOWN_ROWS = 20;
const DATA: Content[] = ['rows', 'raster'];
const NOT_DATA = ['roads', 'nodes', 'city', 'scenario'] as const;

const isDataRole = (role?: FileRole | null): role is DataRole =>
  role === 'places' || role === 'residents' || role === 'checkins' || role === 'profiles';

/** Before the roads are known, points are in degrees if their file says so or they look it. */
async function pointsWithoutRoads(reader: TableReader): Promise<[PointReader | null, boolean]> {
  const points = pointReader(reader, true);
  if (!points) return [null, true];
  if (mostlyDegrees(samplePoints(reader, points).map(([, at]) => at))) return [points, true];
  const { table, corrections } = reader;
  const stated = await projectionOf(table.name, corrections.crs ?? table.features?.system);
  if (!stated?.isProjected) return [pointReader(reader, false), false];
  const read: PointReader['read'] = (row) => {
    const at = points.read(row);
    return at && stated.toDegrees(at);
  };
  return [{ ...points, read }, true];
}

async function showPositions(
  preview: FilePreview,
  reader: TableReader,
  { extent }: PreviewOptions,
): Promise<void> {
  const [points, geographic] = extent
    ? [await pointsOnMap(reader, extent), extent.geographic]
    : await pointsWithoutRoads(reader);
  preview.geographic = geographic;
  if (!points) return;
  const positions = samplePoints(reader, points).map(([row, at]) => ({
    ...at,
    name: reader.text(row, 'name') || reader.text(row, 'category'),
  }));
  if (extent)
    preview.notices.push(...orientPoints(preview.name, positions, extent, points.inDegrees));
  preview.positions = geographic ? positions.filter(isDegrees) : positions;
}

/** The build would leave such a row out, so it is better to ask first. */
function requireClearCounts(reader: TableReader): void {
  const column = reader.guess.column('count');
  if (column) requireClearMark(reader, column, true);
}

async function showMeanings(
  preview: FilePreview,
  reader: TableReader,
  options: PreviewOptions,
): Promise<void> {
  const levels = new Map<string, string[]>();
  try {
    if (reader.role === 'profiles') {
      // The whole file is read, since an order has to place every value.
      for (const column of (await readProfiles(reader)).columns) {
        if (column.kind !== 'number') levels.set(column.name, column.levels);
      }
    } else {
      preview.needsShop = reader.role === 'checkins' && reader.column('place') < 0;
      if (reader.role === 'places') {
        preview.listsStores = listsStores(reader);
        preview.listKind = guessListKind(reader);
      }
      if (!preview.needsShop) await showPositions(preview, reader, options);
      if (reader.role === 'places') showStores(preview, reader, options);
      if (reader.role === 'checkins') reader.requireUser();
      else if (reader.role === 'residents')
        preview.notices.push(...(await previewResidents(reader, options.partner)));
      else requirePosition(reader);
      if (reader.role === 'residents') return;
      requireClearCounts(reader);
      reader.warnOfUnusedColumns();
    }
  } finally {
    preview.columns = reader.report().columns.map((column) => ({
      ...column,
      ...(levels.has(column.name) && { levels: levels.get(column.name) }),
    }));
  }
}

function showFormat(preview: FilePreview, format: Format): void {
  const { name, holds, layers, hasFixedEncoding } = format;
  const isTable = holds.includes('rows') && !layers;
  preview.format = { name, isTable, hasShapes: Boolean(layers), takesEncoding: !hasFixedEncoding };
  preview.needsNodes = Boolean(format.nodes);
}

/** Shows a file of roads or nodes, a city or a scenario. False if it is none of them. */
async function showOther(
  preview: FilePreview,
  source: OpenedFile,
  options: PreviewOptions,
): Promise<boolean> {
  const { format } = source;
  const role = NOT_DATA.find((each) => format?.holds.includes(each));
  if (!format || !role) return false;
  if (format.layers) {
    const { holdsRoads, ...layers } = await peekAtLayer(source, options);
    if (!holdsRoads && options.role !== 'roads') return false;
    Object.assign(preview, layers);
  }
  showFormat(preview, format);
  preview.role ??= role;
  return true;
}

function showTable(preview: FilePreview, table: AnyTable): void {
  const { hasHeader, sheets, layers, features, notices, columns, sample } = table;
  Object.assign(preview, { hasHeader, sheets, layers, notices });
  preview.layer = features?.layer;
  preview.columns = columns.map((name) => ({ name, meaning: 'ignore' }));
  preview.rows = sample
    .slice(0, SHOWN_ROWS)
    .map(({ cells }) => columns.map((_, index) => cells[index] ?? ''));
}

async function fill(preview: FilePreview, file: InputFile, options: PreviewOptions): Promise<void> {
  const stated = isDataRole(options.role) ? options.role : undefined;
  let source = await openInput(file, stated ? DATA : [...DATA, ...NOT_DATA], options);
  if (source.format?.raster) {
    showFormat(preview, source.format);
    if ((preview.role ??= 'residents') === 'residents')
      return void countBandsOf(file.name, (await openRaster(source)).bands, options);
  }
  const isOther = !stated && (await showOther(preview, source, options));
  if (options.role ? !stated : isOther && !source.format?.resemblesData) return;
  if (!stated && !source.format?.holds.includes('rows'))
    source = await openInput(file, DATA, options);
  const table = await tableIn(source, { ...options, role: stated });
  if (isOther && isRoadTable(table, preview.role)) return;
  const role = stated ?? (isTableOfCounts(table) ? 'residents' : guessRole(table));
  preview.placing = placingIn(table);
  showFormat(preview, source.format!);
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
    format: null,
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
