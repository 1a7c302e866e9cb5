import type { Town } from '../../../engine/addresses/types';
import type { Point } from '../../../engine/network/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import type { InputFile } from '../../input';
import type { ReadingNotice } from '../messages';
import { openTable } from '../open';
import type { Extent } from '../positions/extent';
import { readPlaces } from './places';
import { TableReader } from '../table-reader';
import type { Corrections } from '../types';

type Premises = Scenario['shortlist'][number] & { interpolated?: boolean };

/**
 * Vacant premises with their rents, from any table or layer.
 * `town` finds those that have only an address.
 */
export async function readShortlist(
  file: InputFile,
  extent: Extent,
  { town, ...corrections }: Corrections & { town?: Town } = {},
): Promise<{ shortlist: Premises[]; notices: ReadingNotice[] }> {
  const table = await openTable(file, { ...corrections, role: 'shortlist' });
  const reader = new TableReader(table, 'shortlist', corrections);
  reader.warnOfUnusedColumns('rent');
  const rows = await readPlaces(reader, extent, town);
  const shortlist = rows.map(({ id, name, at, amount, interpolated }) => ({
    id,
    name,
    ...(at as Point),
    ...(amount !== undefined && { rent: amount }),
    ...(interpolated && { interpolated }),
  }));
  reader.requireSome();
  return { shortlist, notices: reader.noticesWithSkipped() };
}
