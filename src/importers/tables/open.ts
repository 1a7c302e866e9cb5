import { openInput, type OpenedFile } from '../formats/open';
import { columnKey, type InputFile, type ReadOptions, readTable } from '../input';
import type { LayerOptions } from '../layers/types';
import { isAddressName, looksLikeAddress } from './columns/addresses';
import { isKnownName } from './columns/names';
import { type AnyTable, readFeatureTable } from './features';
import type { Corrections, TableRole } from './types';

/** Which layer of a file to take for each role. */
const PURPOSES: Record<TableRole | 'any', Pick<LayerOptions, 'wanted' | 'usualName'>> = {
  places: { wanted: ['points', 'polygons'], usualName: /pois?(\b|_)|shop|store/i },
  residents: { wanted: ['polygons', 'points'], usualName: /pop|resid|census|grid/i },
  checkins: { wanted: ['none', 'points'], usualName: /check|visit/i },
  profiles: { wanted: ['none', 'points'], usualName: /profile|user|customer/i },
  shortlist: { wanted: ['points', 'polygons'], usualName: /short|premises|vacan/i },
  areas: { wanted: ['polygons'] },
  zones: { wanted: ['polygons'], usualName: /zon|rent|use/i },
  any: { wanted: ['points', 'polygons', 'none'] },
};

export interface TableOptions extends Corrections, ReadOptions {
  role?: TableRole;
}

export async function tableIn(source: OpenedFile, given: TableOptions): Promise<AnyTable> {
  const { role = 'any', onProgress } = given;
  if (source.format?.layers || source.format?.raster)
    return readFeatureTable(source, { ...given, ...PURPOSES[role] }, onProgress);
  const options = { ...given, isKnownName, holdsCommas: isAddressName };
  const first = await readTable(source.file, options);
  // Addresses are all unlike, so the first of a bare list passes for a column's name.
  const startsAsData =
    given.header === undefined &&
    first.columns.some(looksLikeAddress) &&
    !first.columns.some((name) => isKnownName(columnKey(name)));
  const table: AnyTable = {
    ...(startsAsData ? await readTable(source.file, { ...options, header: false }) : first),
    layers: source.choices,
  };
  table.notices.push(...source.notices);
  return table;
}

/** Opens a text table, a workbook or a layer of features, in an archive or not. */
export const openTable = async (file: InputFile, options: TableOptions): Promise<AnyTable> =>
  tableIn(await openInput(file, ['rows', 'raster'], options), options);
