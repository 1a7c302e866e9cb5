// What the import screen shows of a file of residents, alone or beside the file that it joins.
import { median } from '../../engine/customers/statistics';
import { roughCount } from '../tables/cells/counts';
import { countsPeople } from '../tables/columns/counts';
import { guessColumns } from '../tables/columns/guess-columns';
import type { AnyTable } from '../tables/features';
import type { TableReader } from '../tables/table-reader';
import { type GivenFile, openAlone } from '.';
import { joinFiles, type Placing, placingOf } from './join';
import { layoutOf } from './layout';
import { ResidentsError, type ResidentsNotice } from './messages';

/** A list of customers may say how many people each household has. */
const FEWEST_IN_AN_AREA = 20;

export const placingIn = (table: AnyTable): Placing =>
  placingOf({ table, guess: guessColumns(table, 'residents') });

/** Whether a table with no positions counts the people of areas. */
export function isTableOfCounts(table: AnyTable): boolean {
  const guess = guessColumns(table, 'residents');
  if (placingOf({ table, guess }) !== 'none' || guess.has('address')) return false;
  return guess.columns.some(
    ({ words, values }) =>
      countsPeople(words) &&
      median(values.map(roughCount).filter((count) => count > 0)) >= FEWEST_IN_AN_AREA,
  );
}

/** Gives the reader's columns the meanings that a build would, and throws what would stop one. */
export async function previewResidents(
  reader: TableReader,
  partner?: GivenFile,
): Promise<ResidentsNotice[]> {
  if (!partner) return layoutOf(reader).notices;
  const { name: file, reader: other } = await openAlone(partner);
  if (!other) throw new ResidentsError({ code: 'raster-joined', file, other: reader.table.name });
  const { reader: joined, codes, notices } = await joinFiles(reader, other);
  const layout = layoutOf(joined);
  reader.table.columns.forEach((name, index) => {
    const meaning = joined.meanings[joined.table.columns.indexOf(name)];
    reader.meanings[index] = name === codes[0] ? 'code' : meaning;
  });
  return [...notices, ...layout.notices];
}
