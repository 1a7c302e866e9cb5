import type { Town } from '../../engine/addresses/types';
import type { Point } from '../../engine/network/types';
import type { Scenario } from '../../engine/scenario/scenario';
import type { InputFile } from '../input';
import type { ReadingNotice } from './messages';
import type { Extent } from './orientation';
import { readPlaces } from './places';
import { noticesWithSkipped, openTable, Reading } from './reading';
import type { Corrections } from './types';

type Premises = Scenario['shortlist'][number] & { interpolated?: boolean };

/**
 * Vacant premises with their rents, from CSV, TSV, Excel or GeoJSON. `extent` is the city's network,
 * and `town` finds those that have only an address.
 */
export async function readShortlist(
  file: InputFile,
  extent: Extent,
  { town, ...corrections }: Corrections & { town?: Town } = {},
): Promise<{ shortlist: Premises[]; notices: ReadingNotice[] }> {
  const reading = new Reading(await openTable(file, corrections), 'shortlist', corrections);
  const shortlist = (await readPlaces(reading, extent, town)).map(
    ({ id, name, at, amount, interpolated }) => ({
      id,
      name,
      ...(at as Point),
      ...(amount !== undefined && { rent: amount }),
      ...(interpolated && { interpolated }),
    }),
  );
  reading.requireSome();
  return { shortlist, notices: noticesWithSkipped(reading) };
}
