import type { Town } from '../../../engine/addresses/types';
import { cleanText, type Row } from '../../input';
import { readRows, withIds } from '../places/places';
import type { Extent } from '../positions/extent';
import type { TableReader } from '../table-reader';
import { warnOf } from './figures';
import { splitMoney } from './money';
import { findSides, type OwnerCells, sideIn } from './owners';
import { mergeRepeats } from './repeats';
import { readMonths, readSales } from './sales';
import { readSizes } from './sizes';
import type { StoreRow } from './types';

/** Every store that is left out matters to its owner, so many are named. */
const EXAMPLES = 200;

export const ownerCells = (reader: TableReader, row: Row): OwnerCells => ({
  owner: reader.text(row, 'owner'),
  hasSales: /[1-9]/.test(splitMoney(reader.cell(row, 'sales')).figure),
});

/** The column of formats, or else of brands, even where that one is used to tell the owners. */
export function formatColumn({ guess }: TableReader): number {
  const owner = guess.column('owner');
  const ofBrands = /\b(brand|chain)\b/.test(owner?.words ?? '') ? owner : undefined;
  return (guess.column('format', 'brand') ?? ofBrands)?.index ?? -1;
}

/** A row for each store, with its figures as they are written. Under `negative`, all are rivals. */
export async function readStores(
  reader: TableReader,
  tag: 'mine' | 'negative',
  extent: Extent,
  town: Town,
): Promise<StoreRow[]> {
  reader.mostExamples = EXAMPLES;
  const written = new Map<number, Row>();
  const places = await readRows(reader, extent, town, (row) => written.set(row.number, row));
  const rows = places.map(({ row }) => written.get(row)!);
  const cells = (meaning: 'sales' | 'months'): string[] =>
    rows.map((row) => reader.cell(row, meaning));
  const owners = rows.map((row) => ownerCells(reader, row));
  const sides = tag === 'mine' ? findSides(reader, owners) : undefined;
  const [sales, months] = [readSales(reader, cells('sales')), readMonths(reader, cells('months'))];
  const sizes = readSizes(
    reader,
    rows.map((row) => ({ size: reader.cell(row, 'size'), unit: reader.cell(row, 'size-unit') })),
  );
  const formats = formatColumn(reader);
  const all = places.map((place, at): StoreRow => ({
    ...place,
    ...sizes[at],
    isOurs: sides?.isOurs(owners[at]) ?? false,
    hasId: place.id !== '',
    hasName: reader.text(rows[at], 'name') !== '',
    owner: owners[at].owner,
    company: sideIn(owners[at].owner, '') === undefined ? owners[at].owner : '',
    format: cleanText(reader.cell(rows[at], formats)) || undefined,
    sales: sales[at],
    months: months[at],
  }));
  const stores = withIds(reader, mergeRepeats(reader, all, extent.geographic));
  const blank = stores.filter(({ owner }) => !owner && sides?.doubtsBlanks);
  warnOf(reader, 'owners-blank', blank);
  return stores;
}
