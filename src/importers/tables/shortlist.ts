import type { Point } from '../../engine/network/types';
import type { Scenario } from '../../engine/scenario/scenario';
import type { InputFile } from '../input';
import type { ReadingNotice } from './messages';
import type { Extent } from './orientation';
import { readPlaces } from './places';
import { noticesWithSkipped, openTable, Reading } from './reading';
import type { Corrections } from './types';

/** Vacant premises with their rents, from CSV, TSV, Excel or GeoJSON. `extent` is the city's network. */
export async function readShortlist(
  file: InputFile,
  extent: Extent,
  corrections: Corrections = {},
): Promise<{ shortlist: Scenario['shortlist']; notices: ReadingNotice[] }> {
  const reading = new Reading(await openTable(file, corrections), 'shortlist', corrections);
  const shortlist = (await readPlaces(reading, extent)).map(({ id, name, at, amount }) => ({
    id,
    name,
    ...(at as Point),
    ...(amount !== undefined && { rent: amount }),
  }));
  reading.requireSome();
  return { shortlist, notices: noticesWithSkipped(reading) };
}
