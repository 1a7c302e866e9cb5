// Two rows for one store count once, and a figure on which they disagree is not believed.
import { straightDistance } from '../../../engine/network/geometry';
import { wordsOf } from '../../../engine/text/fold';
import type { TableReader } from '../table-reader';
import { warnOf } from './figures';
import type { StoreRow } from './types';

/** Two copies of a position differ by their rounding. */
const SAME_SPOT_METRES = 15;

const keyOf = (text = ''): string => wordsOf(text).join('');

function shareSpot({ at: a }: StoreRow, { at: b }: StoreRow, geographic: boolean): boolean {
  if (!geographic || !('x' in a && 'x' in b)) return JSON.stringify(a) === JSON.stringify(b);
  return straightDistance(true, a.x, a.y, b.x, b.y) <= SAME_SPOT_METRES;
}

/** The different values of a fact. A row that leaves it blank disagrees with none. */
const valuesOf = (rows: StoreRow[], fact: (row: StoreRow) => unknown): number =>
  new Set(rows.map(fact).filter((value) => value !== undefined && !Number.isNaN(value))).size;

/** The rows of each store. An id that two different stores have is a faulty row. */
function groupRows(reader: TableReader, rows: StoreRow[], geographic: boolean): StoreRow[][] {
  const groups: StoreRow[][] = [];
  const byId = new Map<string, StoreRow[]>();
  const byName = new Map<string, StoreRow[][]>();
  for (const row of rows) {
    const isHere = ([first]: StoreRow[]): boolean => shareSpot(first, row, geographic);
    const ofId = row.hasId ? byId.get(row.id) : undefined;
    if (ofId && !isHere(ofId) && keyOf(ofId[0].name) !== keyOf(row.name)) {
      reader.reject(row.row, { code: 'id-taken', id: row.id, earlierRow: ofId[0].row });
      continue;
    }
    // A shopping centre may have a "Central" of each chain.
    const name = [row.name || row.id, row.brand, row.owner].map(keyOf).join('\n');
    const namesakes = byName.get(name) ?? byName.set(name, []).get(name)!;
    const group = ofId ?? namesakes.find(isHere) ?? [];
    if (group.push(row) === 1) for (const list of [groups, namesakes]) list.push(group);
    if (row.hasId) byId.set(row.id, group);
  }
  return groups;
}

export function mergeRepeats(
  reader: TableReader,
  rows: StoreRow[],
  geographic: boolean,
): StoreRow[] {
  const unsized: StoreRow[] = [];
  const stores = groupRows(reader, rows, geographic).map((group) => {
    const store = group.find(({ isOurs }) => isOurs) ?? group[0];
    if (group.length === 1) return store;
    for (const { row, name, id } of group.filter((each) => each !== store))
      reader.skip(row, { code: 'same-store' }, { label: name || id });
    const selling = group.filter(({ sales }) => Number.isFinite(sales));
    const sized = group.filter(({ size }) => size! > 0);
    const { sales, months } = selling[0] ?? store;
    const { size, sizeUnit } = sized[0] ?? store;
    const format = group.find((each) => each.format)?.format;
    const merged = { ...store, sales, months, size, sizeUnit, format };
    if (valuesOf(selling, (row) => row.sales) > 1 || valuesOf(selling, (row) => row.months) > 1)
      Object.assign(merged, { sales: undefined, isDisputed: store.isOurs });
    if (valuesOf(sized, (row) => row.size) > 1)
      unsized.push(Object.assign(merged, { size: undefined }));
    return merged;
  });
  const labelled = (list: StoreRow[]): StoreRow[] =>
    list.map((store) => ({ ...store, name: store.name || store.id }));
  warnOf(reader, 'sales-disagree', labelled(stores.filter(({ isDisputed }) => isDisputed)));
  warnOf(reader, 'sizes-disagree', labelled(unsized));
  return stores;
}
